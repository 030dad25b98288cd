//! The forms that the named fluids' laws take.

use crate::physics::lubricant::free_volume::FreeVolume;
use crate::physics::lubricant::oil::ZERO_CELSIUS;
use crate::physics::lubricant::roelands::{self, GUESSED_BETA};
use crate::physics::lubricant::viscosity::ViscosityCurve;
use crate::physics::lubricant::{ShearLaw, Thinning, Yasutomi};

/// Viscosity against pressure and temperature, in SI.
#[derive(Debug, Clone, Copy)]
pub(super) enum ViscosityLaw {
    /// Doolittle's free volume, which was measured at one temperature.
    Doolittle { temperature: f64, viscosity: f64, law: FreeVolume },
    /// Its temperature is replaced by the one that is asked for.
    Yasutomi(Yasutomi),
    /// log₁₀ η₀ = −4.2 + G₀ t^−S₀ and z = z₀ + z₁ log₁₀ t, with t = 1 + T/135 °C.
    Roelands { g0: f64, s0: f64, z: [f64; 2], pressure: f64 },
    /// η = K exp(C/(D + T)) exp(p/(a₁ + a₂T + (b₁ + b₂T) p)).
    Arana { k: f64, c: f64, d: f64, a: [f64; 2], b: [f64; 2] },
}

impl ViscosityLaw {
    /// The viscosity at ambient pressure, and its rise with pressure.
    pub fn isotherm(&self, temperature: f64) -> (f64, ViscosityCurve) {
        match *self {
            Self::Doolittle { temperature: measured, viscosity, law } => {
                let sigma = roelands::sigma(viscosity);
                let scale = roelands::warming(sigma, GUESSED_BETA, measured, temperature);
                let curve = ViscosityCurve::FreeVolume { law, scale, stretch: 1.0 };
                (viscosity * (sigma * (scale - 1.0)).exp(), curve)
            }
            Self::Yasutomi(law) => {
                let law = Yasutomi { temperature, ..law };
                (law.ambient_viscosity(), ViscosityCurve::yasutomi(law, 1.0))
            }
            Self::Roelands { g0, s0, z, pressure } => {
                let t = 1.0 + (temperature - ZERO_CELSIUS) / 135.0;
                let viscosity = 10_f64.powf(g0 * t.powf(-s0) - 4.2);
                let (sigma, z) = (roelands::sigma(viscosity), z[0] + z[1] * t.log10());
                (viscosity, ViscosityCurve::Roelands { sigma, z, pressure })
            }
            Self::Arana { k, c, d, a, b } => {
                // Both have a pole near 207 K, where the oils have long been solid.
                let temperature = temperature.max(212.0);
                let [offset, growth] = [a, b].map(|[first, second]| first + second * temperature);
                let curve = ViscosityCurve::Rational { offset, growth, stretch: 1.0 };
                (k * (c / (d + temperature)).exp(), curve)
            }
        }
    }
}

/// The thermal constants that a fluid's source gives, in SI.
#[derive(Debug, Clone, Copy)]
pub(crate) struct OwnHeat {
    pub density15: Option<f64>,
    pub heat_capacity: Option<f64>,
    /// At ambient pressure, and the rate at which it decays with pressure.
    pub expansivity: Option<[f64; 2]>,
    /// k₀, c₁ and c₂ of k = k₀ (1 + c₁p/(1 + c₂p)).
    pub conductivity: [f64; 3],
    /// Whether that conductivity is a like oil's.
    pub is_conductivity_borrowed: bool,
}

/// How a fluid's source says that it takes shear.
#[derive(Debug, Clone, Copy)]
pub(crate) enum OwnShear {
    Unknown,
    /// The Eyring stress, Pa.
    Eyring(f64),
    Carreau(Thinning),
    /// Λ of the limiting stress Λp. The Eyring stress is 2Λ/α.
    Limited(f64),
}

impl OwnShear {
    pub fn law(&self) -> Option<ShearLaw> {
        match self {
            Self::Unknown => None,
            Self::Eyring(_) | Self::Limited(_) => Some(ShearLaw::Eyring),
            Self::Carreau(_) => Some(ShearLaw::Carreau),
        }
    }
}
