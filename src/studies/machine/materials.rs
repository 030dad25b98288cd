//! What the two parts of a machine element are made of.

use crate::base::{Result, apply, input};
use crate::physics::contact::{BodyMaterial, MATERIALS, Solid, reduced_modulus};

/// The materials of both parts: steel, unless `bodies` or `modulus` is given.
#[apply(input!)]
#[input(with(given: Option<Elasticity>))]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Materials {
    /// E′, Pa; see [`reduced_modulus`].
    #[input(from = given.as_ref().unwrap_or(&STEEL).modulus()?, MODULUS > 0)]
    pub modulus: f64,
    /// How each takes heat.
    #[input(from = given.as_ref().unwrap_or(&STEEL).solids())]
    pub solids: [Solid; 2],
}

impl Materials {
    /// Two parts with this E′, which take heat as steel does.
    pub fn new(modulus: f64) -> Self {
        Self { modulus, solids: [Solid::STEEL; 2] }
    }
}

impl Default for Materials {
    fn default() -> Self {
        Self::new(STEEL.modulus().expect("steel's constants are in range"))
    }
}

const STEEL: Elasticity =
    Elasticity::Materials([const { BodyMaterial::Named { material: &MATERIALS[0] } }; 2]);

#[apply(input!)]
pub(super) enum Elasticity {
    Materials(#[input(bodies)] [BodyMaterial; 2]),
    /// E′.
    #[input(else = "Give either bodies or modulus.")]
    Reduced(#[input(modulus: MODULUS)] f64),
}

impl Elasticity {
    pub fn modulus(&self) -> Result<f64> {
        match self {
            Self::Materials(both) => reduced_modulus(&both.each_ref().map(BodyMaterial::flat)),
            Self::Reduced(modulus) => Ok(*modulus),
        }
    }

    fn solids(&self) -> [Solid; 2] {
        match self {
            Self::Materials(both) => both.each_ref().map(BodyMaterial::solid),
            Self::Reduced(_) => [Solid::STEEL; 2],
        }
    }
}
