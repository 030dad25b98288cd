//! What outweighs the error of any formula or of the solver.

use super::Heating;
use crate::base::error::Result;
use crate::base::input::Declared;
use crate::base::note::Noted;
use crate::physics::contact::{Conditions, Contact, InletHeating};
use serde::Serialize;

/// Published estimates of α differ by 40 to 50 %, and the film goes as about its square root.
const ESTIMATED_ALPHA: f64 = 0.2;

/// How far a contact's real film may be from the calculated one.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Doubts {
    /// The loss to inlet heating; none at rest.
    pub heating: Option<InletHeating>,
    /// The film's relative doubt from α, if α is an estimate.
    pub from_alpha: Option<f64>,
    /// Both doubts, as the notes of other results word them.
    pub notes: Vec<String>,
}

/// Screens a contact for inlet heating, as every answer does, and for an estimated α. `heating`
/// replaces the guesses of β and the oil's conductivity.
///
/// ```
/// use oilfilm::{Contact, Geometry, Lubricant, corrections::doubts};
/// let fast_ball = Contact {
///     geometry: Geometry::Point { rx: 0.0127, ry: 0.0127 },
///     modulus: 231e9, load: 50.0, u1: 33.0, u2: 27.0,
///     lubricant: Lubricant::new(0.04, 20e-9), roughness: None,
/// };
/// assert!(doubts(&fast_ball, None)?.heating.is_some_and(|heat| heat.factor < 0.5));
/// # Ok::<(), oilfilm::Error>(())
/// ```
pub fn doubts(contact: &Contact, heating: Option<Heating>) -> Result<Noted<Doubts>> {
    let conditions = Conditions::new(contact)?;
    heating.check_limits().map_err(|error| error.under("heating"))?;
    let (beta, conductivity) = heating.map(|given| (given.beta, given.conductivity)).unzip();
    let heating = InletHeating::with(&conditions, beta.flatten(), conductivity);
    let is_estimated = contact.lubricant.data_sheet.is_some_and(|sheet| sheet.alpha.is_none());
    let from_alpha = is_estimated.then_some(ESTIMATED_ALPHA);
    let notes =
        heating.and_then(InletHeating::note).into_iter().chain(contact.lubricant.cautions());
    Ok(Noted::new(notes.collect(), |notes| Doubts { heating, from_alpha, notes }))
}
