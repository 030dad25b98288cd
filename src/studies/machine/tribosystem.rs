//! What all the contacts of a machine element share: materials, finish and oil.

use super::Materials;
use crate::base::{Error, Result};
use crate::physics::contact::{Conditions, Contact, Geometry};
use crate::physics::lubricant::{Fluid, Lubricant};

pub(super) struct Tribosystem {
    modulus: f64,
    lubricant: Lubricant,
    roughness: Option<f64>,
    /// The oil, checked and fitted once for all contacts.
    pub fluid: Fluid,
}

impl Tribosystem {
    pub fn new(materials: Materials, lubricant: Lubricant, roughness: Option<f64>) -> Result<Self> {
        Ok(Self {
            modulus: materials.modulus,
            lubricant,
            roughness,
            fluid: Fluid::new(&lubricant)?,
        })
    }

    /// One contact. Its values are not the user's own, so a fault in them is the `element`'s.
    pub fn contact(
        &self,
        element: &str,
        geometry: Geometry,
        load: f64,
        [u1, u2]: [f64; 2],
    ) -> Result<Conditions> {
        let Self { modulus, lubricant, roughness, fluid } = *self;
        let contact = Contact { geometry, modulus, load, u1, u2, lubricant, roughness };
        Conditions::in_fluid(contact, fluid).map_err(|cause| {
            Error::conflict(element, format!("These sizes give no real contact. {cause}"))
        })
    }
}
