//! The constants of the shear laws.

use crate::base::{Error, Result, apply, input};
use serde::Serialize;

/// The constants of every shear law, all known.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct ShearConstants {
    /// Eyring's τ₀, Pa.
    pub eyring_stress: f64,
    /// Carreau's law.
    pub carreau: Thinning,
    /// η∞/η of Carreau's law: its second Newtonian plateau.
    pub carreau_plateau: f64,
    /// The stress-based law of Habchi et al.
    pub habchi: Thinning,
    /// τ_L = τ_L0 + ζp.
    pub limiting_stress: LinearInPressure,
    /// Elsharkawy and Hamrock's n: how sharply the stress turns to its limit.
    pub limit_exponent: f64,
    /// G = G₀ + ϑp. Without it, Tabor's estimate of 30 τ_L stands in.
    pub shear_modulus: Option<LinearInPressure>,
}

/// A bend from Newtonian flow to a power law.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Thinning {
    /// G, Pa: the stress at the bend.
    pub stress: f64,
    /// How sharp the bend is.
    pub a: f64,
    /// Past the bend, stress rises as this power of the shear rate.
    pub n: f64,
}

/// A stress or modulus that rises in proportion to pressure, from an offset.
#[apply(input!)]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
pub struct LinearInPressure {
    /// At ambient pressure, Pa.
    #[input(PRESSURE >= 0, default = 0.0)]
    pub ambient: f64,
    /// The rise for each Pa of pressure.
    #[input(NUMBER >= 0)]
    pub slope: f64,
}

const TABOR_RATIO: f64 = 30.0;

impl Default for ShearConstants {
    /// The guesses. Greenwood (2020), §7.2, quotes Carreau's a and n for squalane, all of Habchi's constants
    /// for Shell T9, and greatest friction coefficients of 0.05 to 0.1.
    fn default() -> Self {
        Self {
            eyring_stress: 5e6,
            carreau: Thinning { stress: 7e6, a: 2.0, n: 0.463 },
            carreau_plateau: 0.0,
            habchi: Thinning { stress: 7e6, a: 5.0, n: 0.35 },
            limiting_stress: LinearInPressure { ambient: 0.0, slope: 0.075 },
            limit_exponent: 2.0,
            shear_modulus: None,
        }
    }
}

impl ShearConstants {
    /// G at a pressure, both in Pa.
    pub(crate) fn shear_modulus_at(&self, pressure: f64) -> f64 {
        match self.shear_modulus {
            Some(modulus) => modulus.at(pressure),
            None => TABOR_RATIO * self.limiting_stress.at(pressure),
        }
    }

    /// Checks what the declared limits cannot.
    pub(crate) fn validate(&self) -> Result<()> {
        self.limiting_stress.validate("limitingStress")?;
        self.shear_modulus.map_or(Ok(()), |modulus| modulus.validate("shearModulus"))
    }
}

/// A bend of sharpness `a`, at `stress`, from Newtonian flow to a power law of index `n`.
#[apply(input!)]
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize)]
pub struct PartialThinning {
    /// G, Pa.
    #[input(PRESSURE > 0)]
    pub stress: Option<f64>,
    /// How sharp the bend is.
    #[input(NUMBER in 0.1..=100)]
    pub a: Option<f64>,
    /// The index of the power law.
    #[input(NUMBER in 0.01..=1)]
    pub n: Option<f64>,
}

impl From<Thinning> for PartialThinning {
    fn from(Thinning { stress, a, n }: Thinning) -> Self {
        Self { stress: Some(stress), a: Some(a), n: Some(n) }
    }
}

impl LinearInPressure {
    /// The value at a pressure, Pa.
    pub fn at(&self, pressure: f64) -> f64 {
        self.ambient + self.slope * pressure
    }

    fn validate(&self, name: &str) -> Result<()> {
        if self.ambient == 0.0 && self.slope == 0.0 {
            let reason = "It and the value at ambient pressure cannot both be zero.";
            return Err(Error::conflict("slope", reason).under(name));
        }
        Ok(())
    }
}
