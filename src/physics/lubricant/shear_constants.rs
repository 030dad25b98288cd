//! The constants of the shear laws.

use crate::base::error::{Error, Result};
use crate::base::input::Record;
use crate::base::units::measure::{NUMBER, PRESSURE};

/// The constants of every shear law. The defaults belong to no one oil: they are guesses.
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
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct LinearInPressure {
    /// At ambient pressure, Pa.
    pub ambient: f64,
    /// The rise for each Pa of pressure.
    pub slope: f64,
}

const TABOR_RATIO: f64 = 30.0;

impl Default for ShearConstants {
    /// Greenwood (2020), §7.2, quotes Carreau's a and n for squalane, all of Habchi's constants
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
    pub fn shear_modulus_at(&self, pressure: f64) -> f64 {
        match self.shear_modulus {
            Some(modulus) => modulus.at(pressure),
            None => TABOR_RATIO * self.limiting_stress.at(pressure),
        }
    }

    pub(crate) fn validate(&self) -> Result<()> {
        PRESSURE.positive("eyringStress", self.eyring_stress)?;
        self.carreau.validate("carreau")?;
        NUMBER.within("carreauPlateau", self.carreau_plateau, 0.0, 1.0)?;
        self.habchi.validate("habchi")?;
        self.limiting_stress.validate("limitingStress")?;
        NUMBER.within("limitExponent", self.limit_exponent, 0.5, 100.0)?;
        self.shear_modulus.map_or(Ok(()), |modulus| modulus.validate("shearModulus"))
    }

    /// Reads the constants from among other options.
    pub(crate) fn read(fields: &Record) -> Result<Self> {
        let default = Self::default();
        let number = |key| fields.optional_quantity(key, &NUMBER);
        Ok(Self {
            eyring_stress: (fields.optional_quantity("eyringStress", &PRESSURE)?)
                .unwrap_or(default.eyring_stress),
            carreau: default.carreau.amended(fields, "carreau")?,
            carreau_plateau: number("carreauPlateau")?.unwrap_or(default.carreau_plateau),
            habchi: default.habchi.amended(fields, "habchi")?,
            limiting_stress: LinearInPressure::read(fields, "limitingStress")?
                .unwrap_or(default.limiting_stress),
            limit_exponent: number("limitExponent")?.unwrap_or(default.limit_exponent),
            shear_modulus: LinearInPressure::read(fields, "shearModulus")?,
        })
    }
}

impl Thinning {
    fn validate(&self, name: &str) -> Result<()> {
        PRESSURE.positive(&format!("{name}.stress"), self.stress)?;
        NUMBER.within(&format!("{name}.a"), self.a, 0.1, 100.0)?;
        NUMBER.within(&format!("{name}.n"), self.n, 0.01, 1.0).map(drop)
    }

    fn amended(self, fields: &Record, key: &str) -> Result<Self> {
        let Some(input) = fields.get(key) else { return Ok(self) };
        let given = input.record(&["stress", "a", "n"])?;
        Ok(Self {
            stress: given.optional_quantity("stress", &PRESSURE)?.unwrap_or(self.stress),
            a: given.optional_quantity("a", &NUMBER)?.unwrap_or(self.a),
            n: given.optional_quantity("n", &NUMBER)?.unwrap_or(self.n),
        })
    }
}

impl LinearInPressure {
    /// The value at a pressure, Pa.
    pub fn at(&self, pressure: f64) -> f64 {
        self.ambient + self.slope * pressure
    }

    fn validate(&self, name: &str) -> Result<()> {
        let slope = format!("{name}.slope");
        PRESSURE.non_negative(&format!("{name}.ambient"), self.ambient)?;
        NUMBER.non_negative(&slope, self.slope)?;
        if self.ambient == 0.0 && self.slope == 0.0 {
            let reason = "It and the value at ambient pressure cannot both be zero.";
            return Err(Error::conflict(&slope, reason));
        }
        Ok(())
    }

    fn read(fields: &Record, key: &str) -> Result<Option<Self>> {
        let Some(input) = fields.get(key) else { return Ok(None) };
        let given = input.record(&["ambient", "slope"])?;
        Ok(Some(Self {
            ambient: given.optional_quantity("ambient", &PRESSURE)?.unwrap_or(0.0),
            slope: given.quantity("slope", &NUMBER)?,
        }))
    }
}
