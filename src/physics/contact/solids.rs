//! How the bodies take heat.

use super::{MATERIALS, Material};
use crate::base::error::Result;
use crate::base::input::{Declared, apply, custom_input, input};
use serde::Serialize;

/// The thermal constants of a body, in SI.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Solid {
    /// W/(m·K).
    pub conductivity: f64,
    /// kg/m³.
    pub density: f64,
    /// J/(kg·K).
    pub heat_capacity: f64,
}

custom_input!(Solid, like Described, |input| Ok(match Described::from_input(input)? {
    Described::Named { material } => material.with_heat().solid,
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
    pub fn diffusivity(&self) -> f64 {
        self.conductivity / (self.density * self.heat_capacity)
    }

    /// √(kρc), in W·√s/(m²·K): how readily a surface takes up heat.
    pub fn effusivity(&self) -> f64 {
        (self.conductivity * self.density * self.heat_capacity).sqrt()
    }

    pub(crate) fn validate(&self) -> Result<()> {
        let Self { conductivity, density, heat_capacity } = *self;
        Described::Constants { conductivity, density, heat_capacity }.check_limits()
    }
}

/// A [`Material`] with its thermal constants.
#[derive(Debug, Clone, Copy, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ThermalMaterial {
    /// Its name and elastic constants.
    #[serde(flatten)]
    pub material: &'static Material,
    /// How it takes heat.
    #[serde(flatten)]
    // In TypeScript, `Solid` is the input.
    #[cfg_attr(
        feature = "wasm",
        tsify(type = "{ conductivity: number; density: number; heatCapacity: number }")
    )]
    pub solid: Solid,
    /// Where those values come from.
    pub thermal_source: &'static str,
}

const USUAL: &str = "Typical round values; grades differ";
const HANDBOOK: &str = "Bergman, Lavine, Incropera and DeWitt (2011), Tables A.1 and A.2, at 300 K, \
    from a later use of them; grades differ";

/// In the order of [`MATERIALS`].
const THERMAL: [(Solid, &str); MATERIALS.len()] = [
    (Solid::STEEL, USUAL),
    (Solid::new(1.1, 2500.0, 800.0), USUAL),
    (Solid::new(46.0, 3970.0, 765.0), HANDBOOK),
    (Solid::new(16.0, 2400.0, 691.0), HANDBOOK),
    // Phosphor gear bronze, and alloy 2024-T6.
    (Solid::new(54.0, 8780.0, 355.0), HANDBOOK),
    (Solid::new(177.0, 2770.0, 875.0), HANDBOOK),
];

impl Material {
    /// With its thermal constants. A material that is not among [`MATERIALS`] gets steel's.
    pub fn with_heat(&'static self) -> ThermalMaterial {
        let at = MATERIALS.iter().position(|known| known.id == self.id);
        let (solid, thermal_source) = THERMAL[at.unwrap_or(0)];
        ThermalMaterial { material: self, solid, thermal_source }
    }
}
