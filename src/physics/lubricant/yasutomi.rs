//! Yasutomi's free-volume law with Bair and Winer's glassy branch, as in Sloetjes' thesis,
//! eqs. 2.11–2.14. The papers print no constants for it, so the user supplies them.

use crate::base::{Declared, Error, Result, apply, input};

/// The constants of ln(η/η_g) = −2.3 C₁ (T − T_g) F / (C₂ + (T − T_g) F), with
/// T_g = T_g0 + A₁ ln(1 + A₂ p) and F = 1 − B₁ ln(1 + B₂ p).
#[apply(input!)]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Yasutomi {
    /// T, K: the inlet.
    #[input(TEMPERATURE > 0)]
    pub temperature: f64,
    /// η_g, Pa·s: the viscosity at the glass transition.
    #[input(VISCOSITY > 0)]
    pub glass_viscosity: f64,
    /// T_g0, K: the glass transition at ambient pressure.
    #[input(TEMPERATURE > 0)]
    pub glass_temperature: f64,
    /// A₁, K.
    #[input(TEMPERATURE_STEP in 5..=1e5)]
    pub a1: f64,
    /// A₂, 1/Pa.
    #[input(PER_PRESSURE > 0)]
    pub a2: f64,
    /// B₁.
    #[input(NUMBER in 0..=100)]
    pub b1: f64,
    /// B₂, 1/Pa.
    #[input(PER_PRESSURE >= 0)]
    pub b2: f64,
    /// C₁.
    #[input(NUMBER in 1..=100)]
    pub c1: f64,
    /// C₂, K.
    #[input(TEMPERATURE_STEP > 0)]
    pub c2: f64,
    /// α_g, 1/Pa: the slope of ln η in the glass. Without it, the slope at the transition goes on.
    #[input(ALPHA > 0)]
    pub glass_alpha: Option<f64>,
}

impl Yasutomi {
    /// The viscosity at ambient pressure, Pa·s.
    pub(crate) fn ambient_viscosity(&self) -> f64 {
        self.glass_viscosity * self.liquid(0.0).0.exp()
    }

    /// −d ln η/dT at ambient pressure.
    pub(super) fn beta(&self) -> f64 {
        2.3 * self.c1 * self.c2 / (self.c2 + self.temperature - self.glass_temperature).powi(2)
    }

    /// The lowest pressure at which η reaches η_g: where T_g meets T, or F vanishes.
    pub(super) fn glass_pressure(&self) -> f64 {
        let by_temperature = ((self.temperature - self.glass_temperature) / self.a1).exp_m1();
        (by_temperature / self.a2).min((1.0 / self.b1).exp_m1() / self.b2)
    }

    /// ln(η/η_g) and its slope against pressure.
    pub(super) fn log_viscosity(&self, pressure: f64, glass_pressure: f64) -> (f64, f64) {
        if pressure <= glass_pressure {
            return self.liquid(pressure);
        }
        let slope = self.glass_alpha.unwrap_or_else(|| self.liquid(glass_pressure).1);
        (slope * (pressure - glass_pressure), slope)
    }

    fn liquid(&self, p: f64) -> (f64, f64) {
        let above_glass =
            self.temperature - self.glass_temperature - self.a1 * (self.a2 * p).ln_1p();
        let expansion = 1.0 - self.b1 * (self.b2 * p).ln_1p();
        let free = above_glass * expansion;
        let free_slope = -expansion * self.a1 * self.a2 / (1.0 + self.a2 * p)
            - above_glass * self.b1 * self.b2 / (1.0 + self.b2 * p);
        let scale = -2.3 * self.c1 / (self.c2 + free);
        (scale * free, scale * free_slope * self.c2 / (self.c2 + free))
    }

    pub(super) fn validate(&self) -> Result<()> {
        self.check_limits().map_err(|error| error.under("lubricant.yasutomi"))?;
        if self.temperature <= self.glass_temperature {
            let reason = "It must be above the glass temperature, or the oil is a solid.";
            return Err(Error::conflict("lubricant.yasutomi.temperature", reason));
        }
        Ok(())
    }
}
