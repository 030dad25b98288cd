//! Which corrections to work out, and their inputs.

use crate::base::error::Result;
use crate::base::input::{FromInput, Input};
use crate::base::units::measure::{CONDUCTIVITY, FILM, NUMBER, PER_TEMPERATURE, PRESSURE};

/// The corrections that are wanted, in SI.
#[derive(Debug, Clone, Copy, Default)]
pub struct CorrectionOptions {
    /// Shear heating in the inlet.
    pub heating: Option<Heating>,
    /// Too little oil in the inlet.
    pub starvation: Option<Starvation>,
    /// The hardness of the softer surface, Pa, for the roughness terms of a line contact.
    pub hardness: Option<f64>,
    /// The flooded central film, m; the recommended formula's by default.
    pub central: Option<f64>,
}

/// How the oil takes heat.
#[derive(Debug, Clone, Copy)]
pub struct Heating {
    /// Its thermal conductivity, W/(m·K).
    pub conductivity: f64,
    /// −d ln η/dT, 1/K. An oil from a data sheet has its own.
    pub beta: Option<f64>,
}

/// How much oil arrives.
#[derive(Debug, Clone, Copy)]
pub struct Starvation {
    /// The sum of the layers on both surfaces, m.
    pub oil_layer: f64,
    /// γ: about 3 for a circle, and higher for a wide ellipse.
    pub exponent: f64,
}

impl FromInput for Heating {
    fn from_input(input: &Input) -> Result<Self> {
        let fields = input.record(&["conductivity", "beta"])?;
        Ok(Self {
            conductivity: fields.quantity("conductivity", &CONDUCTIVITY)?,
            beta: fields.optional_quantity("beta", &PER_TEMPERATURE)?,
        })
    }
}

impl FromInput for Starvation {
    fn from_input(input: &Input) -> Result<Self> {
        let fields = input.record(&["oilLayer", "exponent"])?;
        Ok(Self {
            oil_layer: fields.quantity("oilLayer", &FILM)?,
            exponent: fields.optional_quantity("exponent", &NUMBER)?.unwrap_or(3.0),
        })
    }
}

impl FromInput for CorrectionOptions {
    fn from_input(input: &Input) -> Result<Self> {
        let fields = input.record(&["heating", "starvation", "hardness", "central"])?;
        Ok(Self {
            heating: fields.optional("heating")?,
            starvation: fields.optional("starvation")?,
            hardness: fields.optional_quantity("hardness", &PRESSURE)?,
            central: fields.optional_quantity("central", &FILM)?,
        })
    }
}
