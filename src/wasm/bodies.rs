//! What a contact's bodies say of their heat. A [`Contact`] keeps only their modulus, so that is
//! taken from the object that it was read from.

use super::convert::Argument;
use crate::contact::{Contact, Material};
use crate::real_oil::RealOil;
use crate::{
    batch, design, film, measurement, micro, solver, stress, stribeck, traction, waviness,
};

/// Options that hold the effects.
pub trait HasEffects {
    fn effects(&mut self) -> &mut RealOil;
}

impl HasEffects for RealOil {
    fn effects(&mut self) -> &mut RealOil {
        self
    }
}

macro_rules! has_effects {
    ($($options:ty),*) => {$(
        impl HasEffects for $options {
            fn effects(&mut self) -> &mut RealOil {
                &mut self.oil
            }
        }
    )*};
}

has_effects! {
    batch::BatchOptions, design::Question, film::SweepOptions, measurement::ComparisonOptions,
    measurement::SimulatedSweep, super::micro::AsperityPlace, micro::Ridge, solver::PassageOptions,
    solver::SimulateOptions, stress::StressOptions, stribeck::StribeckOptions,
    traction::TractionOptions, waviness::Feature
}

impl Argument {
    /// Reads a contact beside its options. An error in the contact comes first.
    pub fn beside<T: HasEffects>(&self, options: crate::Result<T>) -> crate::Result<(Contact, T)> {
        let (contact, mut options) = (self.read()?, options?);
        self.lend_bodies(options.effects());
        Ok((contact, options))
    }

    /// Where the effects name no solid, they get the material that this contact's body names.
    pub fn lend_bodies(&self, effects: &mut RealOil) {
        let material = |body| self.get("bodies").get(body).get("material").read::<&Material>();
        *effects = effects.between(["0", "1"].map(|body| Some(material(body).ok()?.solid)));
    }
}
