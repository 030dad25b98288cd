//! A fitted pressure-viscosity law, and the coefficients that sum it up.

use super::free_volume::FreeVolume;
use super::{AlphaKind, Yasutomi};
use crate::base::numerics::quadrature::integrate;

/// ln(η/η₀) against pressure, with every constant known.
#[derive(Debug, Clone, Copy)]
pub(super) enum ViscosityCurve {
    Barus {
        alpha: f64,
    },
    Roelands {
        sigma: f64,
        z: f64,
        pressure: f64,
    },
    /// `stretch` scales the pressure axis, which scales every kind of α alike.
    Yasutomi {
        law: Yasutomi,
        glass_pressure: f64,
        ambient: f64,
        stretch: f64,
    },
    /// `scale` multiplies ln(η/η₀).
    FreeVolume {
        law: FreeVolume,
        scale: f64,
        stretch: f64,
    },
    /// p/(offset + growth · p).
    Rational {
        offset: f64,
        growth: f64,
        stretch: f64,
    },
}

/// A rational law levels off or has a pole. From here, in Pa, it goes on along its tangent.
const RATIONAL_LIMIT: f64 = 5e9;

/// Past this rise in ln η, the fluidity no longer adds to its integral.
const NEGLIGIBLE_RISE: f64 = 32.0;

impl ViscosityCurve {
    pub fn yasutomi(law: Yasutomi, stretch: f64) -> Self {
        let glass_pressure = law.glass_pressure();
        let ambient = law.log_viscosity(0.0, glass_pressure).0;
        Self::Yasutomi { law, glass_pressure, ambient, stretch }
    }

    /// The same law with every kind of α multiplied by a factor above 0.
    pub fn stretched(mut self, factor: f64) -> Self {
        match &mut self {
            Self::Barus { alpha } => *alpha *= factor,
            Self::Roelands { pressure, .. } => *pressure /= factor,
            Self::Yasutomi { stretch, .. }
            | Self::FreeVolume { stretch, .. }
            | Self::Rational { stretch, .. } => *stretch *= factor,
        }
        self
    }

    /// ln(η/η₀).
    pub fn log_ratio(&self, p: f64) -> f64 {
        match *self {
            Self::Barus { alpha } => alpha * p,
            Self::Roelands { sigma, z, pressure } => sigma * (z * (p / pressure).ln_1p()).exp_m1(),
            Self::Yasutomi { law, glass_pressure, ambient, stretch } => {
                law.log_viscosity(stretch * p, glass_pressure).0 - ambient
            }
            Self::FreeVolume { law, scale, stretch } => scale * law.log_viscosity(stretch * p).0,
            Self::Rational { offset, growth, stretch } => rational(offset, growth, stretch * p).0,
        }
    }

    /// d ln η / dp.
    pub fn slope(&self, p: f64) -> f64 {
        match *self {
            Self::Barus { alpha } => alpha,
            Self::Roelands { sigma, z, pressure } => {
                sigma * z / pressure * (1.0 + p / pressure).powf(z - 1.0)
            }
            Self::Yasutomi { law, glass_pressure, stretch, .. } => {
                stretch * law.log_viscosity(stretch * p, glass_pressure).1
            }
            Self::FreeVolume { law, scale, stretch } => {
                scale * stretch * law.log_viscosity(stretch * p).1
            }
            Self::Rational { offset, growth, stretch } => {
                stretch * rational(offset, growth, stretch * p).1
            }
        }
    }

    pub fn coefficient(&self, kind: AlphaKind) -> f64 {
        match kind {
            AlphaKind::Asymptotic => self.alpha_star_from(0.0),
            AlphaKind::Initial => self.slope(0.0),
        }
    }

    /// Blok's coefficient for an oil that starts at pressure `p`: 1 / ∫ₚ^∞ η(p)/η dp′.
    pub fn alpha_star_from(&self, p: f64) -> f64 {
        match *self {
            Self::Barus { alpha } => alpha,
            _ => 1.0 / self.fluidity_integral(p, f64::INFINITY),
        }
    }

    /// Bair's coefficient: (1 − e⁻³) / ∫ η₀/η dp from 0 to 3/α*.
    pub fn alpha_film(&self, alpha_star: f64) -> f64 {
        match *self {
            Self::Barus { alpha } => alpha,
            _ => -(-3f64).exp_m1() / self.fluidity_integral(0.0, 3.0 / alpha_star),
        }
    }

    /// ∫ η(from)/η dp, in panels that follow the local rate of decay.
    fn fluidity_integral(&self, from: f64, to: f64) -> f64 {
        let start = self.log_ratio(from);
        let (mut p, mut rise, mut sum) = (from, 0.0, 0.0);
        // A very weak law decays only at astronomical pressures; the cap ends that search.
        for _ in 0..400 {
            let end = to.min(self.panel_limit(p)).min(p + (2.0 + rise) / self.slope(p));
            if end <= p || !end.is_finite() {
                break;
            }
            sum += integrate(p, end, 1, |p| (start - self.log_ratio(p)).exp());
            (p, rise) = (end, self.log_ratio(end) - start);
            if rise > NEGLIGIBLE_RISE && (-rise).exp() * p < 1e-12 * sum {
                break;
            }
        }
        // Where the law is too steep for f64 to resolve a panel, it is locally exponential.
        if sum > 0.0 { sum } else { 1.0 / self.slope(from) }
    }

    /// How far one panel may reach from `p` before the law bends too much or has a kink.
    fn panel_limit(&self, p: f64) -> f64 {
        match *self {
            Self::Barus { .. } => f64::INFINITY,
            Self::Roelands { z, pressure, .. } => p + (p + pressure) / z.max(1.0),
            Self::Yasutomi { law, glass_pressure, stretch, .. } => {
                let kink = glass_pressure / stretch;
                let bend = 2.0 * p + 1.0 / (law.a2.max(law.b2) * stretch);
                if p < kink { bend.min(kink) } else { f64::INFINITY }
            }
            Self::FreeVolume { stretch, .. } | Self::Rational { stretch, .. } => {
                2.0 * p + 1e8 / stretch
            }
        }
    }
}

/// The value and the slope. A falling denominator is followed until it has halved.
fn rational(offset: f64, growth: f64, p: f64) -> (f64, f64) {
    let limit =
        if growth < 0.0 { RATIONAL_LIMIT.min(-0.5 * offset / growth) } else { RATIONAL_LIMIT };
    let within = p.min(limit);
    let denominator = offset + growth * within;
    let slope = offset / (denominator * denominator);
    (within / denominator + slope * (p - within), slope)
}
