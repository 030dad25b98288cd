//! How the bodies take heat.

use super::Material;
use crate::base::{Declared, Result, apply, custom_input, input};
use serde::Serialize;

/// The thermal constants of a body, in SI.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Solid {
    /// W/(m·K).
    pub conductivity: f64,
    /// kg/m³.
    pub density: f64,
    /// J/(kg·K).
    pub heat_capacity: f64,
}

custom_input!(Solid, like Described, |input| Ok(match Described::from_input(input)? {
    Described::Named { material } => material.solid,
    Described::Constants { conductivity, density, heat_capacity } => {
        Solid::new(conductivity, density, heat_capacity)
    }
}));

/// How a body takes heat.
#[apply(input!)]
enum Described {
    Named {
        material: &'static Material,
    },
    #[input(else = "Give either material, or conductivity, density and heatCapacity.")]
    Constants {
        #[input(SOLID_CONDUCTIVITY > 0)]
        conductivity: f64,
        #[input(SOLID_DENSITY > 0)]
        density: f64,
        #[input(HEAT_CAPACITY > 0)]
        heat_capacity: f64,
    },
}

impl Solid {
    /// Steel.
    pub const STEEL: Self = Self::new(46.0, 7850.0, 470.0);

    /// From the conductivity, density and specific heat capacity.
    pub const fn new(conductivity: f64, density: f64, heat_capacity: f64) -> Self {
        Self { conductivity, density, heat_capacity }
    }

    /// k/ρc, in m²/s.
    pub(crate) fn diffusivity(&self) -> f64 {
        self.conductivity / (self.density * self.heat_capacity)
    }

    /// √(kρc), in W·√s/(m²·K): how readily a surface takes up heat.
    pub(crate) fn effusivity(&self) -> f64 {
        (self.conductivity * self.density * self.heat_capacity).sqrt()
    }

    pub(crate) fn validate(&self) -> Result<()> {
        let Self { conductivity, density, heat_capacity } = *self;
        Described::Constants { conductivity, density, heat_capacity }.check_limits()
    }
}
