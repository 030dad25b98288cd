//! Density against pressure.

use super::free_volume::FreeVolume;
use crate::base::{Declared, Result, apply, input};

/// How density rises with pressure.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub enum DensityLaw {
    /// ρ/ρ₀ = (590 MPa + 1.34 p) / (590 MPa + p), as in Sperka et al. (2018), eq. 6.
    #[default]
    DowsonHigginson,
    /// ρ/ρ₀ = (1 + K₀′ p/K₀)^(1/K₀′): the bulk modulus is K₀ + K₀′ p.
    Murnaghan {
        /// K₀, Pa.
        bulk_modulus: f64,
        /// K₀′.
        bulk_modulus_slope: f64,
    },
    /// Constant density.
    Incompressible,
}

#[apply(input!)]
pub(super) struct Murnaghan {
    #[input(MODULUS > 0)]
    pub bulk_modulus: f64,
    #[input(NUMBER in 1..=100)]
    pub bulk_modulus_slope: f64,
}

const DOWSON_HIGGINSON_PRESSURE: f64 = 5.9e8;
const DOWSON_HIGGINSON_LIMIT: f64 = 1.34;

impl DensityLaw {
    /// ρ/ρ₀ at a pressure in Pa.
    pub fn ratio(&self, pressure: f64) -> f64 {
        match *self {
            Self::DowsonHigginson => {
                (DOWSON_HIGGINSON_PRESSURE + DOWSON_HIGGINSON_LIMIT * pressure)
                    / (DOWSON_HIGGINSON_PRESSURE + pressure)
            }
            Self::Murnaghan { bulk_modulus, bulk_modulus_slope: slope } => {
                (1.0 + slope * pressure / bulk_modulus).powf(1.0 / slope)
            }
            Self::Incompressible => 1.0,
        }
    }

    /// d ln ρ / dp, the inverse of the bulk modulus, in 1/Pa.
    pub fn compressibility(&self, pressure: f64) -> f64 {
        match *self {
            Self::DowsonHigginson => {
                1.0 / (DOWSON_HIGGINSON_PRESSURE / DOWSON_HIGGINSON_LIMIT + pressure)
                    - 1.0 / (DOWSON_HIGGINSON_PRESSURE + pressure)
            }
            Self::Murnaghan { bulk_modulus, bulk_modulus_slope } => {
                1.0 / (bulk_modulus + bulk_modulus_slope * pressure)
            }
            Self::Incompressible => 0.0,
        }
    }

    pub(super) fn validate(&self) -> Result<()> {
        let Self::Murnaghan { bulk_modulus, bulk_modulus_slope } = *self else { return Ok(()) };
        let constants = Murnaghan { bulk_modulus, bulk_modulus_slope };
        constants.check_limits().map_err(|error| error.under("lubricant.murnaghan"))
    }
}

/// A law that anyone can choose, or a named fluid's own.
#[derive(Debug, Clone, Copy)]
pub(super) enum DensityCurve {
    Law(DensityLaw),
    Tait(FreeVolume),
    /// 1 + c₁p/(1 + c₂p).
    Saturating([f64; 2]),
}

impl DensityCurve {
    /// ρ/ρ₀ and d ln ρ / dp.
    #[inline]
    pub fn at(&self, pressure: f64) -> (f64, f64) {
        match *self {
            Self::Law(law) => (law.ratio(pressure), law.compressibility(pressure)),
            Self::Tait(law) => {
                let (volume, slope) = law.volume(pressure);
                (1.0 / volume, -slope / volume)
            }
            Self::Saturating([rise, decay]) => {
                let denominator = 1.0 + decay * pressure;
                let ratio = 1.0 + rise * pressure / denominator;
                (ratio, rise / (denominator * denominator * ratio))
            }
        }
    }

    /// The one among those that anyone can choose which is most like it.
    pub fn nearest_law(&self) -> DensityLaw {
        match *self {
            Self::Law(law) => law,
            Self::Tait(FreeVolume { bulk_modulus, bulk_modulus_slope, .. }) => {
                DensityLaw::Murnaghan { bulk_modulus, bulk_modulus_slope }
            }
            Self::Saturating(_) => DensityLaw::DowsonHigginson,
        }
    }
}
