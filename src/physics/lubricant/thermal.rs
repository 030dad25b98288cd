//! How heat thins an oil, at any pressure.

use super::viscosity::ViscosityCurve;
use super::{Fluid, Lubricant, NamedFluid, PressureLaw, Yasutomi, roelands};

/// In W/(m·K): quoted values run from 0.1 to 0.165.
pub(crate) const GUESSED_CONDUCTIVITY: f64 = 0.14;
/// In kg/m³: a mineral oil's.
pub(crate) const GUESSED_DENSITY: f64 = 870.0;

/// An oil's viscosity away from the inlet's temperature.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Warming {
    fluid: Fluid,
    /// The inlet's.
    temperature: f64,
    law: Law,
}

#[derive(Debug, Clone, Copy)]
enum Law {
    /// Roelands' temperature term, which suits any pressure law, with this β at the inlet.
    Roelands(f64),
    Yasutomi(Yasutomi),
    Named(&'static NamedFluid),
}

impl Warming {
    /// By the oil's own law, if it has one and `may_be_own`; else through this β.
    pub fn new(
        lubricant: &Lubricant,
        fluid: Fluid,
        [temperature, beta]: [f64; 2],
        may_be_own: bool,
    ) -> Self {
        let law = match (lubricant.named(), lubricant.pressure_law) {
            (Some((named, _)), _) if may_be_own && named.knows_temperature() => Law::Named(named),
            (_, PressureLaw::Yasutomi(law)) if may_be_own => Law::Yasutomi(law),
            _ => Law::Roelands(beta),
        };
        Self { fluid, temperature, law }
    }

    /// ln(η/η at the inlet's temperature) after a rise in temperature, at each of some pressures.
    pub fn softening(&self, rise: f64, pressures: &[f64]) -> Vec<f64> {
        let (from, to) = (self.temperature, self.temperature + rise);
        let [cold, warm] = match self.law {
            Law::Roelands(beta) => {
                let sigma = roelands::sigma(self.fluid.viscosity);
                let change = roelands::warming(sigma, beta, from, to) - 1.0;
                let at = |p: &f64| change * (sigma + self.fluid.log_viscosity_ratio(*p));
                return pressures.iter().map(at).collect();
            }
            Law::Yasutomi(law) => [from, to].map(|temperature| {
                // Colder than this, the law has no liquid to start from.
                let temperature = temperature.max(law.glass_temperature.min(from));
                let law = Yasutomi { temperature, ..law };
                (law.ambient_viscosity(), ViscosityCurve::yasutomi(law, 1.0))
            }),
            Law::Named(named) => [from, to].map(|temperature| named.isotherm(temperature)),
        };
        // The fluid may be its law stretched to another α.
        let stretch = self.fluid.alpha_initial / cold.1.slope(0.0);
        let ambient = (warm.0 / cold.0).ln();
        let at = |p: &f64| ambient + warm.1.log_ratio(stretch * p) - cold.1.log_ratio(stretch * p);
        pressures.iter().map(at).collect()
    }
}
