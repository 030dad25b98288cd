//! What all the contacts of a machine element share: materials, finish and oil.

use crate::base::error::{Error, Result};
use crate::base::input::{FromInput, Input, Record};
use crate::base::units::measure::{FILM, MODULUS};
use crate::physics::contact::{Body, Conditions, Contact, Geometry, reduced_modulus};
use crate::physics::lubricant::{Fluid, Lubricant};

/// The materials, their finish and the oil between them.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Tribosystem {
    /// E′, Pa; see [`reduced_modulus`].
    pub modulus: f64,
    /// The oil.
    pub lubricant: Lubricant,
    /// The composite Rq of both surfaces, m.
    pub roughness: Option<f64>,
}

impl Tribosystem {
    /// Its keys, which stand among those of the machine element.
    pub(super) const KEYS: &[&str] = &["modulus", "bodies", "lubricant", "roughness"];

    pub(super) fn read(fields: &Record) -> Result<Self> {
        let material = |input: &Input| {
            input.record(&["material", "modulus", "poisson"])?;
            Body::from_input(input)
        };
        let modulus = match fields.get("bodies") {
            Some(bodies) => {
                fields.forbid(&["modulus"], "Give either bodies or modulus.")?;
                reduced_modulus(&bodies.pair(material)?)?
            }
            None => fields.quantity("modulus", &MODULUS)?,
        };
        Ok(Self {
            modulus,
            lubricant: fields.read("lubricant")?,
            roughness: fields.optional_quantity("roughness", &FILM)?,
        })
    }

    pub(super) fn validate(&self) -> Result<()> {
        MODULUS.positive("modulus", self.modulus)?;
        self.roughness.map(|rq| FILM.non_negative("roughness", rq)).transpose()?;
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
