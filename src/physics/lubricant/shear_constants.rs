//! The constants of the shear laws.

use crate::base::error::{Error, Result};
use crate::base::input::{FromInput, Input, apply, input};

/// The constants of every shear law. The defaults belong to no one oil: they are guesses.
#[apply(input!)]
#[input(usual())]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct ShearConstants {
    /// Eyring's τ₀, Pa.
    #[input(PRESSURE > 0, default = 5e6)]
    pub eyring_stress: f64,
    /// Carreau's law: 7 MPa, 2 and 0.463 by default.
    #[input(default = CARREAU, accepts = "Thinning", read = |given, _| CARREAU.amended(given))]
    pub carreau: Thinning,
    /// η∞/η of Carreau's law: its second Newtonian plateau.
    #[input(NUMBER in 0..=1, default = 0.0)]
    pub carreau_plateau: f64,
    /// The stress-based law of Habchi et al.: 7 MPa, 5 and 0.35 by default.
    #[input(default = HABCHI, accepts = "Thinning", read = |given, _| HABCHI.amended(given))]
    pub habchi: Thinning,
    /// τ_L = τ_L0 + ζp: 0.075 p by default.
    #[input(default = LinearInPressure { ambient: 0.0, slope: 0.075 })]
    pub limiting_stress: LinearInPressure,
    /// Elsharkawy and Hamrock's n: how sharply the stress turns to its limit.
    #[input(NUMBER in 0.5..=100, default = 2.0)]
    pub limit_exponent: f64,
    /// G = G₀ + ϑp. Without it, Tabor's estimate of 30 τ_L stands in.
    #[input(default = None)]
    pub shear_modulus: Option<LinearInPressure>,
}

/// A bend from Newtonian flow to a power law.
#[apply(input!)]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Thinning {
    /// G, Pa: the stress at the bend.
    #[input(PRESSURE > 0)]
    pub stress: f64,
    /// How sharp the bend is.
    #[input(NUMBER in 0.1..=100)]
    pub a: f64,
    /// Past the bend, stress rises as this power of the shear rate.
    #[input(NUMBER in 0.01..=1)]
    pub n: f64,
}

/// A stress or modulus that rises in proportion to pressure, from an offset.
#[apply(input!)]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct LinearInPressure {
    /// At ambient pressure, Pa.
    #[input(PRESSURE >= 0, default = 0.0)]
    pub ambient: f64,
    /// The rise for each Pa of pressure.
    #[input(NUMBER >= 0)]
    pub slope: f64,
}

const CARREAU: Thinning = Thinning { stress: 7e6, a: 2.0, n: 0.463 };
const HABCHI: Thinning = Thinning { stress: 7e6, a: 5.0, n: 0.35 };
const TABOR_RATIO: f64 = 30.0;

impl Default for ShearConstants {
    /// Greenwood (2020), §7.2, quotes Carreau's a and n for squalane, all of Habchi's constants
    /// for Shell T9, and greatest friction coefficients of 0.05 to 0.1.
    fn default() -> Self {
        Self::usual()
    }
}

impl ShearConstants {
    /// G at a pressure, both in Pa.
    pub fn shear_modulus_at(&self, pressure: f64) -> f64 {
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
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[non_exhaustive]
pub struct PartialThinning {
    /// G, Pa.
    #[input(PRESSURE)]
    pub stress: Option<f64>,
    /// How sharp the bend is.
    #[input(NUMBER)]
    pub a: Option<f64>,
    /// The index of the power law.
    #[input(NUMBER)]
    pub n: Option<f64>,
}

impl From<Thinning> for PartialThinning {
    fn from(Thinning { stress, a, n }: Thinning) -> Self {
        Self { stress: Some(stress), a: Some(a), n: Some(n) }
    }
}

impl Thinning {
    /// With those constants replaced that are given.
    pub(crate) fn with(self, PartialThinning { stress, a, n }: PartialThinning) -> Self {
        Self {
            stress: stress.unwrap_or(self.stress),
            a: a.unwrap_or(self.a),
            n: n.unwrap_or(self.n),
        }
    }

    fn amended(self, input: &Input) -> Result<Self> {
        Ok(self.with(PartialThinning::from_input(input)?))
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
