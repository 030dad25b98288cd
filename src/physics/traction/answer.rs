//! The friction of one contact.

use super::sheared_film::ShearedFilm;
use super::{TractionOptions, maxwell, notes};
use crate::base::{Noted, Notes, Result, Samples, apply, has_notes, output};
use crate::physics::contact::Contact;
use crate::physics::lubricant::ShearLaw;
use crate::physics::real_oil::{Constant, Thinner};

/// The friction of a full film, in SI.
#[apply(output!)]
pub struct Traction {
    /// The friction coefficient.
    pub friction: f64,
    /// The friction force.
    pub force: f64,
    /// The power lost to sliding.
    pub power: f64,
    /// The rise from the inlet to mid-film, at the centre. An isothermal film has none.
    pub temperature_rise: Option<f64>,
    /// The friction coefficient by Jacod's master curve for an isothermal Eyring oil.
    pub master_curve: f64,
    /// The Deborah number. From about 1 upward, the oil is elastic at small strains.
    pub deborah: f64,
    /// The film that is sheared.
    pub film: f64,
    /// |u₁ − u₂|.
    pub sliding_speed: f64,
    /// The sliding speed over the mean speed.
    pub slide_roll_ratio: f64,
    /// The sliding speed over the film.
    pub shear_rate: f64,
    /// The friction force over the area of contact.
    pub mean_stress: f64,
    /// The Hertz pressure.
    pub max_pressure: f64,
    /// The viscosity at that pressure, before any thinning or heating.
    pub max_viscosity: f64,
    /// −d ln η/dT at the mean pressure, by which heat softens the film.
    pub loaded_beta: f64,
    /// The shear law that applies.
    pub law: ShearLaw,
    /// The constants that the effects rest on, with their origins.
    pub constants: Vec<Constant>,
    /// Every law in this film, without the elastic term.
    pub laws: Vec<LawFriction>,
    /// The stress along the centre line.
    pub profile: StressProfile,
    /// What to know about this answer.
    pub notes: Notes,
}

has_notes!(Traction);

/// One law's friction coefficient.
#[apply(output!)]
#[derive(Copy)]
pub struct LawFriction {
    /// The law.
    pub law: ShearLaw,
    /// The friction coefficient without heating.
    pub isothermal: f64,
    /// The friction coefficient with heating.
    pub thermal: f64,
}

/// Shear stresses along the motion, in SI.
#[apply(output!)]
pub struct StressProfile {
    /// The distances from the centre; the inlet is negative.
    pub position: Samples,
    /// The shear stress in steady flow.
    pub viscous: Samples,
    /// The shear stress with the elastic term, if it was asked for.
    pub elastic: Option<Samples>,
    /// The limiting shear stress, whether or not it applies.
    pub limit: Samples,
}

/// The friction coefficient of a contact, its power loss and the heating of its film.
///
/// ```
/// use oilfilm::traction::{TractionOptions, traction};
/// use oilfilm::{Contact, Geometry, Lubricant};
/// let ball = Contact {
///     geometry: Geometry::Point { rx: 0.0127, ry: 0.0127 },
///     modulus: 231e9,
///     load: 50.0,
///     u1: 1.05,
///     u2: 0.95,
///     lubricant: Lubricant::new(0.04, 20e-9),
///     roughness: None,
/// };
/// assert!(traction(&ball, &TractionOptions::default())?.friction < 0.1);
/// # Ok::<(), oilfilm::Error>(())
/// ```
pub fn traction(contact: &Contact, options: &TractionOptions) -> Result<Noted<Traction>> {
    let (film, constants) = ShearedFilm::new(contact, options)?;
    let hertz = &film.conditions.hertz;
    let friction = film.friction();
    let by_law = |law, is_heated| {
        let thinner = Thinner { law, ..film.thinner };
        ShearedFilm { thinner, is_heated, is_elastic: false, ..film }.friction()
    };
    let compare =
        |(_, law)| LawFriction { law, isothermal: by_law(law, false), thermal: by_law(law, true) };
    Ok(Noted::new(Traction {
        friction,
        force: friction * contact.load,
        power: friction * contact.load * film.sliding_speed,
        temperature_rise: film.is_heated.then(|| film.central_flow().temperature_rise),
        master_curve: film.master_curve(),
        deborah: film.deborah_number(),
        film: film.thickness,
        sliding_speed: film.sliding_speed,
        slide_roll_ratio: film.sliding_speed / film.conditions.speed,
        shear_rate: film.shear_rate(),
        mean_stress: friction * hertz.mean_pressure,
        max_pressure: hertz.max_pressure,
        max_viscosity: film.viscosity(hertz.max_pressure),
        loaded_beta: film.beta,
        law: film.thinner.law,
        constants,
        laws: ShearLaw::ALL.map(compare).into(),
        profile: profile(&film),
        notes: notes::notes(&film, friction),
    }))
}

fn profile(film: &ShearedFilm) -> StressProfile {
    let hertz = &film.conditions.hertz;
    let pressures = || maxwell::angles().map(|angle| hertz.max_pressure * angle.sin());
    StressProfile {
        position: maxwell::angles().map(|angle| -hertz.a * angle.cos()).collect(),
        viscous: pressures().map(|pressure| film.flow(pressure).stress).collect(),
        elastic: film.is_elastic.then(|| Samples(film.elastic_stresses(1.0))),
        limit: pressures().map(|p| film.thinner.constants.limiting_stress.at(p)).collect(),
    }
}
