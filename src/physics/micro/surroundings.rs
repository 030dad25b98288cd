//! What an asperity meets at a place in the main contact.

use crate::base::units::measure::NUMBER;
use crate::base::{Error, Result, apply, output};
use crate::physics::contact::{Conditions, Contact};
use crate::physics::real_oil::{Effects, RealOil};

/// The inputs of an [`Asperity`](super::Asperity) that follow from a contact, in SI.
#[apply(output!)]
#[derive(Copy)]
pub struct Surroundings {
    /// The real central film, by the instant estimate.
    pub surrounding_film: f64,
    /// The Hertz pressure at that place.
    pub surrounding_pressure: f64,
    /// |u₁ − u₂|.
    pub sliding_speed: f64,
    /// E′.
    pub modulus: f64,
}

/// The surroundings at `position`: 0 at the centre of the Hertz contact, and ±1 at its edge.
pub fn asperity_surroundings(contact: &Contact, position: f64) -> Result<Surroundings> {
    asperity_surroundings_with(contact, position, &RealOil::default())
}

/// Like [`asperity_surroundings`], with other effects than heat and shear thinning.
pub fn asperity_surroundings_with(
    contact: &Contact,
    position: f64,
    oil: &RealOil,
) -> Result<Surroundings> {
    let conditions = Conditions::new(contact)?;
    let effects = Effects::new(&conditions, oil)?;
    let position = NUMBER.within("position", position, -1.0, 1.0)?;
    if conditions.is_at_rest() {
        let reason = "The mean surface speed is zero, so there is no film around the asperity.";
        return Err(Error::out_of_range("u1", reason));
    }
    Ok(Surroundings {
        surrounding_film: effects.estimate(&conditions).real.central,
        surrounding_pressure: conditions.hertz.max_pressure * (1.0 - position * position).sqrt(),
        sliding_speed: conditions.sliding_speed(),
        modulus: contact.modulus,
    })
}
