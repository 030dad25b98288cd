//! What outweighs the error of any formula or of the solver.

use crate::base::{Note, Noted, Notes, Result, apply, has_notes, output};
use crate::physics::contact::{Conditions, Contact, InletHeating};
use crate::physics::real_oil::{Effects, Origin, RealOil};

/// Published estimates of α differ by 40 to 50 %, and the film goes as about its square root.
const ESTIMATED_ALPHA: f64 = 0.2;

/// How far a contact's real film may be from the calculated one.
#[apply(output!)]
pub struct Doubts {
    /// What heat takes from the film, or would if it were on; none at rest.
    pub heating: Option<InletHeating>,
    /// The loss to heat as an answer without heat words it, if it is notable.
    #[cfg_attr(feature = "wasm", tsify(type = "string | null"))]
    pub heating_note: Option<Note>,
    /// The film's relative uncertainty from α, if α is an estimate.
    pub from_alpha: Option<f64>,
    /// What the notes of other results say of the oil, such as that its α is an estimate.
    pub oil_notes: Notes,
    /// The note on heating, then those on the oil.
    pub notes: Notes,
}

has_notes!(Doubts);

/// Screens a contact for what an ideal film leaves out: the loss to heat, and an estimated α.
///
/// ```
/// use oilfilm::{Contact, Geometry, Lubricant, corrections::doubts};
/// let fast_ball = Contact {
///     geometry: Geometry::Point { rx: 0.0127, ry: 0.0127 },
///     modulus: 231e9, load: 50.0, u1: 33.0, u2: 27.0,
///     lubricant: Lubricant::new(0.04, 20e-9), roughness: None,
/// };
/// // `simulate` leaves 0.66 of the ideal central film.
/// let heating = doubts(&fast_ball, &Default::default())?.heating;
/// assert!(heating.is_some_and(|heat| (heat.factor - 0.66).abs() < 0.03));
/// # Ok::<(), oilfilm::Error>(())
/// ```
pub fn doubts(contact: &Contact, oil: &RealOil) -> Result<Noted<Doubts>> {
    let conditions = Conditions::new(contact)?;
    let effects = Effects::new(&conditions, oil)?;
    let beta = effects.constants.iter().find(|constant| constant.id == "heat.beta");
    let heating = effects.loss_to_heat(&conditions).map(|loss| InletHeating {
        is_beta_guessed: beta.map_or(loss.is_beta_guessed, |beta| beta.origin == Origin::Guess),
        ..loss
    });
    let from_alpha = contact.lubricant.is_alpha_estimated().then_some(ESTIMATED_ALPHA);
    let (heating_note, oil_notes) = (heating.and_then(InletHeating::note), conditions.oil_notes());
    let notes = heating_note.iter().chain(&oil_notes).cloned().collect();
    Ok(Noted::new(Doubts { heating, heating_note, from_alpha, oil_notes, notes }))
}
