//! What all the contacts of a machine element share: materials, finish and oil.

use crate::base::error::{Error, Result};
use crate::base::input::{apply, input};
use crate::physics::contact::{BodyMaterial, Conditions, Contact, Geometry, reduced_modulus};
use crate::physics::lubricant::{Fluid, Lubricant};

/// The materials, their finish and the oil between them.
#[apply(input!)]
#[input(with(elasticity: Elasticity))]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Tribosystem {
    /// E′, Pa; see [`reduced_modulus`].
    #[input(from = elasticity.modulus()?, MODULUS > 0)]
    pub modulus: f64,
    /// The oil.
    pub lubricant: Lubricant,
    /// The composite Rq of both surfaces, m.
    #[input(FILM >= 0)]
    pub roughness: Option<f64>,
}

#[apply(input!)]
enum Elasticity {
    Materials(#[input(bodies)] [BodyMaterial; 2]),
    /// E′.
    #[input(else = "Give either bodies or modulus.")]
    Reduced(#[input(modulus: MODULUS)] f64),
}

impl Elasticity {
    fn modulus(&self) -> Result<f64> {
        match self {
            Self::Materials(both) => reduced_modulus(&both.each_ref().map(BodyMaterial::flat)),
            Self::Reduced(modulus) => Ok(*modulus),
        }
    }
}

impl Tribosystem {
    /// Checks the oil, which has no declared limits.
    pub(super) fn validate(&self) -> Result<()> {
        Fluid::new(&self.lubricant).map(drop)
    }

    /// One contact. Its values are not the user's own, so a fault in them is the `element`'s.
    pub(super) fn contact(
        &self,
        element: &str,
        geometry: Geometry,
        load: f64,
        [u1, u2]: [f64; 2],
    ) -> Result<Conditions> {
        let Self { modulus, lubricant, roughness } = *self;
        Conditions::new(&Contact { geometry, modulus, load, u1, u2, lubricant, roughness }).map_err(
            |cause| Error::conflict(element, format!("These sizes give no real contact. {cause}")),
        )
    }
}
