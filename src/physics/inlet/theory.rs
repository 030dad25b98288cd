//! The inlet theory of one contact, in SI.

use super::extension::{self, OffsetFlat};
use super::profile::{FlatProfile, Scales};
use super::{ertel, rigid};
use crate::base::Severity::Warning;
use crate::base::{Error, Note, Noted, Notes, Result, apply, has_notes, output};
use crate::physics::contact::{Conditions, Contact, Geometry, Hertz, InletHeating, Regime};
use std::f64::consts::PI;

/// Greenwood's extension of Ertel's theory, for a contact's [`equivalent_roller`].
#[apply(output!)]
pub struct InletTheory {
    /// The parallel film h*.
    pub central: f64,
    /// The film at the exit constriction.
    pub minimum: f64,
    /// h* of the rigid roller at constant viscosity.
    pub martin: f64,
    /// h* of the rigid roller whose peak pressure is infinite.
    pub gatcombe: f64,
    /// h* with the centred flat.
    pub ertel: f64,
    /// h* with Crook's approximation to that.
    pub crook: f64,
    /// Ertel's G_E, on the Hertz half-width.
    pub load_number: f64,
    /// H_K of h*.
    pub kapitza_film: f64,
    /// μ = d/b: how far upstream the flat lies, over its half-width.
    pub offset: f64,
    /// The flat's half-width b.
    pub flat_half_width: f64,
    /// The roller's Hertz pressure, which is the contact's too.
    pub hertz_pressure: f64,
    /// Kapitza's factor on the inlet's pressure; 1 for a line.
    pub side_leakage: f64,
    /// h* with that factor: a guide to the central film of a point contact.
    pub central_with_leakage: f64,
    /// The film and pressures. There are none where the load is so far out that μ is extrapolated.
    pub profile: Option<FlatProfile>,
    /// Where the theory stops holding.
    pub notes: Notes,
}

has_notes!(InletTheory);

/// The line contact with the same Rx, E′, speeds, oil and Hertz pressure, and so the same P and S.
/// A line contact is its own. A contact at rest, or with α = 0, is refused.
pub fn equivalent_roller(contact: &Contact) -> Result<Conditions> {
    let conditions = Conditions::new(contact)?;
    if conditions.is_at_rest() {
        let reason = "The mean surface speed is zero, so no oil is drawn into the inlet.";
        return Err(Error::out_of_range("u1", reason));
    }
    if conditions.fluid.alpha == 0.0 {
        let reason = "Inlet theory needs an oil that thickens with pressure. Give an α above 0.";
        return Err(Error::out_of_range("lubricant.alpha", reason));
    }
    if let Geometry::Line { .. } = contact.geometry {
        return Ok(conditions);
    }
    let Hertz { rx, b, max_pressure, modulus, .. } = conditions.hertz;
    let length = 2.0 * b;
    let load = 2.0 * PI * rx * length * max_pressure * max_pressure / modulus;
    Ok(conditions.on_roller(length, load))
}

/// The film of a contact by the inlet theories.
pub fn inlet_theory(contact: &Contact) -> Result<Noted<InletTheory>> {
    let roller = equivalent_roller(contact)?;
    let Conditions { groups, hertz, .. } = roller;
    let (load_number, scale) = (ertel::load_number(&groups), groups.kapitza_scale);
    let kapitza_film = extension::kapitza_film(load_number);
    let (central, offset) = (scale * kapitza_film, extension::offset(load_number));
    let scales = Scales {
        half_width: hertz.a,
        film: central,
        hertz_pressure: hertz.max_pressure,
        oil_pressure: 1.0 / roller.fluid.alpha,
    };
    // Leakage scales the reduced pressure, as a lower speed would.
    let side_leakage = rigid::side_leakage_factor(contact.geometry.radius_ratio());
    let leaking = side_leakage.cbrt().powi(2) * extension::kapitza_film(load_number / side_leakage);
    let heating = InletHeating::of(&roller).and_then(InletHeating::note);
    let notes = heating.into_iter().chain(regime_note(&roller)).collect();
    Ok(Noted::new(InletTheory {
        central,
        minimum: central * extension::minimum_ratio(load_number),
        martin: rigid::martin_film(&roller),
        gatcombe: scale * rigid::gatcombe_film() * *rigid::REYNOLDS_RATIO,
        ertel: scale * ertel::kapitza_film(load_number),
        crook: scale * ertel::CROOK.kapitza_film(load_number),
        load_number,
        kapitza_film,
        offset,
        flat_half_width: hertz.a / (1.0 + 2.0 * offset).sqrt(),
        hertz_pressure: hertz.max_pressure,
        side_leakage,
        central_with_leakage: scale * leaking,
        profile: OffsetFlat::new(offset).map(|flat| FlatProfile::new(&flat, &scales)),
        notes,
    }))
}

fn regime_note(roller: &Conditions) -> Option<Note> {
    let regime = roller.regime().filter(|regime| !regime.is_piezoviscous()).map(Regime::name)?;
    let text = format!(
        "This roller is {regime}: the thickening of the oil does not govern its film, as the \
        theory assumes. The real film is thicker."
    );
    Some(Note::new(Warning, "other-regime", text))
}
