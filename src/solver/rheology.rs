//! The oil as a table of the reduced pressure q(P) = −∫ₚ^∞ (ρ/η) dP.
//!
//! In q the flow term of the Reynolds equation is linear, which is what makes Newton's method
//! behave. Integrating down from high pressure avoids cancellation where η is huge.

use crate::base::numerics::roots::find_root;
use crate::physics::lubricant::Fluid;

const INTERVALS: usize = 1024;
/// Past this ln(η/η₀), the oil does not flow under pressure at all.
const SOLID: f64 = 45.0;
/// Nearer to that than this ρ/η, the table's end is felt.
const LEAST_TABULATED: f64 = 1e-16;
/// A ln(η/η₀) whose exponential can still be squared.
const GREATEST_THICKENING: f64 = 230.0;
/// No solution comes near this P.
const MAX_PRESSURE: f64 = 40.0;

/// The oil at one pressure, relative to ambient.
#[derive(Clone, Copy, Default)]
pub(super) struct Oil {
    pub reduced_pressure: f64,
    pub density: f64,
    /// ρ/η, the slope of the reduced pressure.
    pub fluidity: f32,
    /// dρ/dP.
    pub density_slope: f32,
}

pub(super) struct Rheology {
    fluid: Fluid,
    pressure_unit: f64,
    step: f64,
    /// The coefficients of a Hermite cubic in each interval.
    cubics: Vec<[f64; 4]>,
    /// ρ/η past the table.
    last_fluidity: f64,
}

impl Rheology {
    pub fn new(fluid: &Fluid, pressure_unit: f64) -> Self {
        let thickening = |p: f64| fluid.log_viscosity_ratio(p * pressure_unit);
        let fluidity = |p: f64| fluid.density_ratio(p * pressure_unit) * (-thickening(p)).exp();
        let solid = find_root(-30.0, MAX_PRESSURE.ln(), 1e-3, |ln_p| {
            thickening(ln_p.exp()).min(1e3) - SOLID
        });
        let end = solid.map_or(MAX_PRESSURE, f64::exp);
        let step = end / INTERVALS as f64;

        let mut cubics = vec![[0.0; 4]; INTERVALS];
        let (mut q, mut upper) = (0.0, step * fluidity(end));
        for (index, cubic) in cubics.iter_mut().enumerate().rev() {
            let [lower, middle] = [0.0, 0.5].map(|t| step * fluidity((index as f64 + t) * step));
            let rise = (lower + 4.0 * middle + upper) / 6.0;
            q -= rise;
            *cubic = [q, lower, 3.0 * rise - 2.0 * lower - upper, lower + upper - 2.0 * rise];
            upper = lower;
        }
        let last_fluidity = if solid.is_some() { 0.0 } else { fluidity(end) };
        Self { fluid: *fluid, pressure_unit, step, cubics, last_fluidity }
    }

    #[inline]
    pub fn at(&self, pressure: f64) -> Oil {
        let place = pressure / self.step;
        let (reduced_pressure, fluidity) = match self.cubics.get(place as usize) {
            Some([a, b, c, d]) => {
                let t = place - (place as usize) as f64;
                (a + t * (b + t * (c + t * d)), (b + t * (2.0 * c + t * 3.0 * d)) / self.step)
            }
            None => {
                (self.last_fluidity * (place - INTERVALS as f64) * self.step, self.last_fluidity)
            }
        };
        let (density, compressibility) = self.fluid.compression(pressure * self.pressure_unit);
        let density_slope = (density * compressibility * self.pressure_unit) as f32;
        Oil { reduced_pressure, density, fluidity: fluidity.max(0.0) as f32, density_slope }
    }

    /// The oil at every node.
    pub fn tabulate(&self, pressures: &[f64], oils: &mut [Oil]) {
        let ambient = self.at(0.0);
        for (oil, &p) in oils.iter_mut().zip(pressures) {
            *oil = if p == 0.0 { ambient } else { self.at(p) };
        }
    }

    /// The mean of ρ/η between two pressures, as the reduced pressure has it.
    #[inline]
    pub fn mean_fluidity(&self, pressures: [f64; 2], oils: [Oil; 2]) -> f64 {
        let rise = pressures[1] - pressures[0];
        let mean = if rise.abs() > 1e-6 {
            (oils[1].reduced_pressure - oils[0].reduced_pressure) / rise
        } else {
            0.5 * f64::from(oils[0].fluidity + oils[1].fluidity)
        };
        if mean > LEAST_TABULATED {
            return mean;
        }
        let pascals = 0.5 * (pressures[0] + pressures[1]) * self.pressure_unit;
        let thickening = self.fluid.log_viscosity_ratio(pascals).min(GREATEST_THICKENING);
        self.fluid.density_ratio(pascals) * (-thickening).exp()
    }

    /// d ln η / dP.
    pub fn stiffening(&self, pressure: f64) -> f64 {
        self.fluid.local_alpha(pressure * self.pressure_unit) * self.pressure_unit
    }
}
