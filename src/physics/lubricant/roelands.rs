//! Roelands' law, as in Sloetjes' thesis, eq. 2.10:
//! ln(η/η∞) = ln(η₀/η∞) · ((135 + T₀)/(135 + T))^S₀ · (1 + p/p₀)^z, with T in °C.

use super::AlphaKind;
use super::viscosity::ViscosityCurve;
use crate::base::numerics::roots::find_rising_root;
use crate::base::{Declared, Error, Result, apply, input};

/// −ln(η∞ / 1 Pa·s): η∞ is 6.315e-5 Pa·s.
const LOG_POLE_VISCOSITY: f64 = 9.67;
/// −135 °C, where the law's viscosity is infinite.
const POLE_TEMPERATURE: f64 = 273.15 - 135.0;

/// −d ln η/dT where nothing tells it, in 1/K: that of a mineral VG 68 near 60 °C, by ASTM D341.
pub(crate) const GUESSED_BETA: f64 = 0.04;

/// ln(η/η∞). A fluid that is thinner than the law allows is taken to thin as one just within it.
pub(super) fn sigma(viscosity: f64) -> f64 {
    (viscosity.ln() + LOG_POLE_VISCOSITY).max(0.1)
}

/// The factor on ln(η/η∞), at any pressure, of an oil that is taken from one temperature, where it
/// has this σ and β, to another.
pub(super) fn warming(sigma: f64, beta: f64, from: f64, to: f64) -> f64 {
    let above_pole = from - POLE_TEMPERATURE;
    (above_pole / (to - POLE_TEMPERATURE).max(1.0)).powf(beta * above_pole / sigma)
}

/// The constants of Roelands' law other than z, which is fitted to α.
#[apply(input!)]
#[input(usual())]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Roelands {
    /// p₀, Pa: 196 MPa in Sperka et al. (2018), 198 MPa in Sloetjes' thesis.
    #[input(PRESSURE > 0, default = 196e6)]
    pub pressure: f64,
    /// Set when the viscosity was measured at another temperature than the inlet's.
    #[input(flatten, default = None)]
    pub temperature: Option<RoelandsTemperature>,
}

/// The temperature term of Roelands' law.
#[apply(input!)]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct RoelandsTemperature {
    /// T₀, K: where the given viscosity holds.
    #[input(TEMPERATURE in 173.15..=773.15, key = "referenceTemperature")]
    pub reference: f64,
    /// T, K: the inlet.
    #[input(TEMPERATURE in 173.15..=773.15, key = "inletTemperature")]
    pub inlet: f64,
    /// S₀, the temperature-viscosity index.
    #[input(NUMBER in 0..=5)]
    pub s0: f64,
}

impl Default for Roelands {
    fn default() -> Self {
        Self::usual()
    }
}

impl Roelands {
    /// The viscosity at the inlet, and the curve whose coefficient of the given kind is `alpha`.
    pub(super) fn fit(
        &self,
        viscosity: f64,
        alpha: f64,
        kind: AlphaKind,
    ) -> Result<(f64, ViscosityCurve)> {
        self.check_limits().map_err(|error| error.under("lubricant.roelands"))?;
        let pressure = self.pressure;
        if alpha == 0.0 && self.temperature.is_none() {
            return Ok((viscosity, ViscosityCurve::Barus { alpha }));
        }
        let reference_sigma = viscosity.ln() + LOG_POLE_VISCOSITY;
        let sigma = reference_sigma * self.temperature.map_or(1.0, |t| t.factor());
        if sigma < 0.1 {
            let reason = "Roelands' law needs a viscosity above 0.07 mPa·s. Use Barus' law.";
            return Err(Error::out_of_range("lubricant.viscosity", reason));
        }
        if sigma > 50.0 && self.temperature.is_some() {
            let reason = "At this temperature Roelands' law makes the oil a solid.";
            return Err(Error::out_of_range("lubricant.roelands.inletTemperature", reason));
        }
        let inlet_viscosity = viscosity * (sigma - reference_sigma).exp();
        if alpha == 0.0 {
            return Ok((inlet_viscosity, ViscosityCurve::Barus { alpha }));
        }

        let curve = |z: f64| ViscosityCurve::Roelands { sigma, z, pressure };
        let initial_z = alpha * pressure / sigma;
        let z = match kind {
            AlphaKind::Initial => Some(initial_z),
            AlphaKind::Asymptotic => find_rising_root(initial_z.ln(), 0.2, 1e-11, |log_z| {
                let z = log_z.exp();
                let quick = quick_alpha_star(sigma, z, pressure);
                (quick.unwrap_or_else(|| curve(z).alpha_star_from(0.0)) / alpha).ln()
            })
            .map(f64::exp),
        };
        let reason = "Roelands' law cannot be fitted to this coefficient. Use Barus' law.";
        let z = z.ok_or_else(|| Error::out_of_range("lubricant.alpha", reason))?;
        Ok((inlet_viscosity, curve(z)))
    }
}

/// 1/α* is (p₀/z) e^σ σ^(−1/z) Γ(1/z, σ). For a usual oil, Legendre's continued fraction gives that
/// to twelve digits, and far sooner than a quadrature.
fn quick_alpha_star(sigma: f64, z: f64, pressure: f64) -> Option<f64> {
    let order = 1.0 / z;
    let level = |below: f64, n: f64| sigma + 2.0 * n - 1.0 - order - n * (n - order) / below;
    (sigma > order.max(3.0))
        .then(|| (1..=30).rev().map(f64::from).fold(f64::INFINITY, level) * z / pressure)
}

impl RoelandsTemperature {
    /// −d ln η/dT at the inlet, of an oil with this viscosity at the reference temperature.
    pub(super) fn beta(&self, viscosity: f64) -> f64 {
        let sigma = (viscosity.ln() + LOG_POLE_VISCOSITY) * self.factor();
        self.s0 * sigma / (self.inlet - POLE_TEMPERATURE)
    }

    fn factor(&self) -> f64 {
        ((self.reference - POLE_TEMPERATURE) / (self.inlet - POLE_TEMPERATURE)).powf(self.s0)
    }
}
