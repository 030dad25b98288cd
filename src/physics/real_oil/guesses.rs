//! How wrong each guess may be: about as far as it is from one end of the usual values.

use super::{Constant, RealOil};
use crate::base::units::Measure;
use crate::base::units::measure::{NUMBER, TEMPERATURE_STEP};
use crate::physics::contact::Solid;
use crate::physics::lubricant::LinearInPressure;

/// In K. With its viscosity given, an oil's temperature matters little.
const TEMPERATURE: f64 = 30.0;
pub(crate) const BETA_DOUBT: f64 = 0.4;

impl RealOil {
    /// The same with a guessed constant moved by its doubt; and that doubt, as a share or a step.
    pub(crate) fn with_doubted(self, constant: &Constant) -> (Self, f64, &'static Measure) {
        let (mut heat, mut shear) = (self.heat.unwrap_or_default(), self.shear.unwrap_or_default());
        let (mut carreau, mut habchi) =
            (shear.carreau.unwrap_or_default(), shear.habchi.unwrap_or_default());
        let (mut slope, mut conductivity) = (None, None);
        let (slot, by) = match constant.id {
            "heat.temperature" => (&mut heat.temperature, TEMPERATURE / constant.value),
            "heat.beta" => (&mut heat.beta, BETA_DOUBT),
            "heat.conductivity" => (&mut heat.conductivity, -0.25),
            "heat.heatCapacity" => (&mut heat.heat_capacity, -0.15),
            "heat.density" => (&mut heat.density, 0.1),
            "heat.expansivity" => (&mut heat.expansivity, 0.25),
            "heat.solids" => (&mut conductivity, -0.5),
            "shear.eyringStress" => (&mut shear.eyring_stress, -0.5),
            "shear.carreau.stress" => (&mut carreau.stress, -0.5),
            "shear.carreau.a" => (&mut carreau.a, -0.5),
            "shear.carreau.n" => (&mut carreau.n, -0.25),
            "shear.habchi.stress" => (&mut habchi.stress, -0.5),
            "shear.habchi.a" => (&mut habchi.a, -0.5),
            "shear.habchi.n" => (&mut habchi.n, -0.25),
            _ => (&mut slope, -0.33),
        };
        *slot = Some(constant.value * (1.0 + by));
        (shear.carreau, shear.habchi) = (Some(carreau), Some(habchi));
        let solid = conductivity.map(|conductivity| Solid { conductivity, ..Solid::STEEL });
        heat.solids = heat.solids.map(|given| given.or(solid));
        let limit = slope.map(|slope| LinearInPressure { ambient: 0.0, slope });
        shear.limiting_stress = limit.or(shear.limiting_stress);
        let oil =
            Self { heat: self.heat.and(Some(heat)), shear: self.shear.and(Some(shear)), ..self };
        match constant.id {
            "heat.temperature" => (oil, TEMPERATURE, &TEMPERATURE_STEP),
            _ => (oil, by.abs(), &NUMBER),
        }
    }
}
