//! What all the contacts of a machine element share: materials, finish and oil.

use super::materials::Elasticity;
use crate::base::error::{Error, Result};
use crate::base::input::{apply, input};
use crate::physics::contact::read_roughness;
use crate::physics::contact::{Conditions, Contact, Geometry};
use crate::physics::lubricant::{Fluid, Lubricant};

/// The materials, their finish and the oil between them.
#[apply(input!)]
#[input(with(elasticity: Elasticity))]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Tribosystem {
    /// E′, Pa; see [`reduced_modulus`](crate::contact::reduced_modulus).
    #[input(from = elasticity.modulus()?, MODULUS > 0)]
    pub modulus: f64,
    /// The oil.
    pub lubricant: Lubricant,
    /// The composite Rq of both surfaces, m.
    #[input(FILM >= 0, accepts = "Roughness", read = read_roughness)]
    pub roughness: Option<f64>,
}

/// A tribosystem whose oil has been checked and fitted, once for all its contacts.
pub(super) struct Oiled {
    pub system: Tribosystem,
    pub fluid: Fluid,
}

impl Oiled {
    pub fn new(system: Tribosystem) -> Result<Self> {
        Ok(Self { system, fluid: Fluid::new(&system.lubricant)? })
    }

    /// One contact. Its values are not the user's own, so a fault in them is the `element`'s.
    pub fn contact(
        &self,
        element: &str,
        geometry: Geometry,
        load: f64,
        [u1, u2]: [f64; 2],
    ) -> Result<Conditions> {
        let Tribosystem { modulus, lubricant, roughness } = self.system;
        let contact = Contact { geometry, modulus, load, u1, u2, lubricant, roughness };
        Conditions::in_fluid(contact, self.fluid).map_err(|cause| {
            Error::conflict(element, format!("These sizes give no real contact. {cause}"))
        })
    }
}
