//! Everything about one asperity's film.

use super::eyring::{EyringFilm, under_tip};
use super::notes::notes;
use super::{Asperity, LocalRegime};
use crate::base::{HasNotes, Note, Noted, Notes, Result, apply, output};
use crate::physics::contact::Regime;

/// The micro contact under an asperity, in SI. Its pressures add to the surrounding one.
#[apply(output!)]
pub struct AsperityFilm {
    /// h₀, the film under the tip.
    pub film: f64,
    /// Whether oil lifts the tip. If not, `film` is the undeformed gap, or 0 where the tip touches.
    pub is_lifted: bool,
    /// The gap that a rigid tip would leave; 0 if it would touch.
    pub undeformed_gap: f64,
    /// How far the tip gives way.
    pub flattening: f64,
    /// The half-width or radius of the flat.
    pub half_width: f64,
    /// The load on a sphere or cone.
    pub load: Option<f64>,
    /// The load on a cylinder or wedge, N/m.
    pub load_per_length: Option<f64>,
    /// The pressure at the centre; for a sharp tip, where that is unbounded, the mean.
    pub max_pressure: f64,
    /// The mean pressure over the flat.
    pub mean_pressure: f64,
    /// `max_pressure` and the surrounding pressure together.
    pub total_pressure: f64,
    /// The viscosity at the surrounding pressure; none if it is past the range of numbers.
    pub local_viscosity: Option<f64>,
    /// α* from the surrounding pressure upward.
    pub local_alpha: f64,
    /// The regime and its limits; none unless the tip is flattened and slides.
    pub local: Option<LocalRegime>,
    /// Whether that regime is the model's own.
    pub in_range: Option<bool>,
    /// A cone's film with the constant as Sloetjes' thesis prints it.
    pub printed_cone_film: Option<f64>,
    /// The flooded, isoviscous Eyring film under a ridge of the same radius, if τ₀ was given and a
    /// round tip slides.
    pub eyring: Option<EyringFilm>,
    /// What to know about this answer.
    pub notes: Notes,
}

impl HasNotes for AsperityFilm {
    fn notes(&self) -> &[Note] {
        &self.notes
    }

    fn part_notes(&self) -> Vec<(String, &[Note])> {
        Vec::from_iter(self.eyring.as_ref().map(|film| ("eyring".into(), film.notes())))
    }
}

/// The film under a sliding asperity, and the micro contact that carries it.
///
/// ```
/// use oilfilm::{Lubricant, micro::{Asperity, AsperityShape}};
/// let peak = Asperity {
///     shape: AsperityShape::Sphere,
///     amplitude: 300e-9,
///     radius: Some(100e-6),
///     slope: None,
///     surrounding_film: 200e-9,
///     surrounding_pressure: 100e6,
///     sliding_speed: 1.0,
///     modulus: 226e9,
///     lubricant: Lubricant::new(0.04, 20e-9),
///     starved: true,
///     eyring_stress: None,
/// };
/// // It is taller than the film is thick, yet does not touch.
/// assert!(oilfilm::asperity_film(&peak)?.film > 50e-9);
/// # Ok::<(), oilfilm::Error>(())
/// ```
pub fn asperity_film(asperity: &Asperity) -> Result<Noted<AsperityFilm>> {
    let (summit, inflow, lift) = asperity.solved()?;
    let contact = summit.contact(lift.flattening, asperity.modulus);
    let is_sliding = inflow.sliding_speed > 0.0;
    let local = (is_sliding && contact.load > 0.0)
        .then(|| summit.local_groups(lift.flattening, asperity.modulus, &inflow).describe());
    let eyring_stress = asperity.eyring_stress.filter(|_| is_sliding && summit.shape.is_round());
    let eyring =
        eyring_stress.and_then(|stress| under_tip(&summit, &inflow, asperity.modulus, stress));
    let result = AsperityFilm {
        film: lift.film,
        is_lifted: lift.is_lifted,
        undeformed_gap: (inflow.film - summit.amplitude).max(0.0),
        flattening: lift.flattening,
        half_width: contact.half_width,
        load: (!summit.shape.is_ridge()).then_some(contact.load),
        load_per_length: summit.shape.is_ridge().then_some(contact.load),
        max_pressure: contact.max_pressure,
        mean_pressure: contact.mean_pressure,
        total_pressure: contact.max_pressure + asperity.surrounding_pressure,
        local_viscosity: Some(inflow.log_viscosity.exp()).filter(|value| value.is_finite()),
        local_alpha: inflow.alpha,
        in_range: local.as_ref().map(|local| local.regime == Regime::ElasticPiezoviscous),
        local,
        printed_cone_film: summit.printed_cone_film(&inflow, asperity.starved),
        eyring,
        notes: Vec::new(),
    };
    Ok(Noted::new(AsperityFilm { notes: notes(asperity, &summit, &result), ..result }))
}
