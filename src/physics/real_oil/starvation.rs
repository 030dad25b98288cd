//! A film can be no thicker than the oil that arrives.

use super::Supply;
use crate::physics::contact::Conditions;

/// Chevalier's γ for a circle, and the most that we take for a line.
const CIRCLE: f64 = 3.0;
const LINE: f64 = 20.0;

impl Supply {
    /// The starved central film over the flooded one, by Chevalier's formula.
    pub(crate) fn share(self, conditions: &Conditions, flooded: f64) -> f64 {
        // Our own rule, fitted to the solver: a wide contact loses less oil to its sides.
        let width = conditions.hertz.ellipticity.map_or(f64::INFINITY, |k| k.max(1.0));
        let exponent = self.exponent.unwrap_or((CIRCLE * width.powf(0.6)).min(LINE));
        let ratio = self.oil_layer / conditions.oil_passed(flooded);
        let (less, more) = (ratio.min(1.0), ratio.max(1.0));
        // r/(1 + r^γ)^(1/γ), in a form that cannot overflow.
        less / (1.0 + (less / more).powf(exponent)).powf(1.0 / exponent)
    }
}

impl Conditions {
    /// The layer of uncompressed oil that makes this central film, in m.
    pub(crate) fn oil_passed(&self, central: f64) -> f64 {
        central * self.fluid.density_ratio(self.hertz.max_pressure)
    }
}
