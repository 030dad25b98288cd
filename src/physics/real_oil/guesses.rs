//! Constants set by their ids, and how wrong each guess may be: about as far as it is from one end
//! of the usual values.

use super::{Constant, RealOil};
use crate::base::units::Measure;
use crate::base::units::measure::{NUMBER, TEMPERATURE_STEP};
use crate::physics::contact::Solid;
use crate::physics::lubricant::LinearInPressure;

/// In K. With its viscosity given, an oil's temperature matters little.
const TEMPERATURE: f64 = 30.0;
pub(crate) const BETA_UNCERTAINTY: f64 = 0.4;

impl RealOil {
    /// With a guessed constant moved by its uncertainty; and that, as a share or a step.
    pub(crate) fn with_varied(self, constant: &Constant) -> (Self, f64, &'static Measure) {
        let by = match constant.id {
            "heat.temperature" => {
                let moved = self.with_constant(constant.id, constant.value + TEMPERATURE);
                return (moved, TEMPERATURE, &TEMPERATURE_STEP);
            }
            "heat.beta" => BETA_UNCERTAINTY,
            "heat.conductivity" | "shear.carreau.n" | "shear.habchi.n" => -0.25,
            "heat.heatCapacity" => -0.15,
            "heat.density" => 0.1,
            "heat.expansivity" => 0.25,
            "shear.limitingStress.slope" => -0.33,
            _ => -0.5,
        };
        (self.with_constant(constant.id, constant.value * (1.0 + by)), by.abs(), &NUMBER)
    }

    /// With the value of one [`Constant`] given.
    pub(crate) fn with_constant(self, id: &str, value: f64) -> Self {
        let (mut heat, mut shear) = (self.heat.unwrap_or_default(), self.shear.unwrap_or_default());
        let (mut carreau, mut habchi) =
            (shear.carreau.unwrap_or_default(), shear.habchi.unwrap_or_default());
        let (mut slope, mut conductivity) = (None, None);
        *match id {
            "heat.temperature" => &mut heat.temperature,
            "heat.beta" => &mut heat.beta,
            "heat.conductivity" => &mut heat.conductivity,
            "heat.heatCapacity" => &mut heat.heat_capacity,
            "heat.density" => &mut heat.density,
            "heat.expansivity" => &mut heat.expansivity,
            "heat.solids" => &mut conductivity,
            "shear.eyringStress" => &mut shear.eyring_stress,
            "shear.carreau.stress" => &mut carreau.stress,
            "shear.carreau.a" => &mut carreau.a,
            "shear.carreau.n" => &mut carreau.n,
            "shear.habchi.stress" => &mut habchi.stress,
            "shear.habchi.a" => &mut habchi.a,
            "shear.habchi.n" => &mut habchi.n,
            _ => &mut slope,
        } = Some(value);
        (shear.carreau, shear.habchi) = (Some(carreau), Some(habchi));
        let limit = slope.map(|slope| LinearInPressure { ambient: 0.0, slope });
        shear.limiting_stress = limit.or(shear.limiting_stress);
        let solid = conductivity.map(|conductivity| Solid { conductivity, ..Solid::STEEL });
        Self { heat: self.heat.and(Some(heat)), shear: self.shear.and(Some(shear)), ..self }
            .between([solid; 2])
    }
}
