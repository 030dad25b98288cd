//! A lubricant that has been checked, with its laws fitted.

use super::density::DensityCurve;
use super::viscosity::ViscosityCurve;
use super::{DensityLaw, Lubricant, PressureLaw};
use crate::base::Result;
use crate::base::units::measure::{ALPHA, VISCOSITY};

/// An oil's properties at any pressure.
///
/// ```
/// use oilfilm::lubricant::{Fluid, Lubricant};
/// let fluid = Fluid::new(&Lubricant::new(0.04, 20e-9))?;
/// assert!((fluid.alpha_star / 20e-9 - 1.0).abs() < 1e-9);
/// assert!(fluid.alpha_initial > fluid.alpha_film);
/// # Ok::<(), oilfilm::Error>(())
/// ```
#[derive(Debug, Clone, Copy)]
pub struct Fluid {
    /// η₀ at the inlet temperature, Pa·s.
    pub viscosity: f64,
    /// α as it was given, 1/Pa.
    pub alpha: f64,
    /// α₀, 1/Pa.
    pub alpha_initial: f64,
    /// α*, 1/Pa.
    pub alpha_star: f64,
    /// α_film of Bair et al. (2006), 1/Pa.
    pub alpha_film: f64,
    /// How density rises with pressure. For a named fluid it is the law that is most like its own,
    /// which [`Self::density_ratio`] follows.
    pub density: DensityLaw,
    pub(super) curve: ViscosityCurve,
    compression: DensityCurve,
}

impl Fluid {
    /// Checks a lubricant and fits its pressure law.
    pub fn new(lubricant: &Lubricant) -> Result<Self> {
        let viscosity = VISCOSITY.positive("lubricant.viscosity", lubricant.viscosity)?;
        let alpha = ALPHA.non_negative("lubricant.alpha", lubricant.alpha)?;
        lubricant.density_law.validate()?;
        let stretched = |own: ViscosityCurve| match alpha {
            0.0 => ViscosityCurve::Barus { alpha },
            _ => own.stretched(alpha / own.coefficient(lubricant.alpha_kind)),
        };
        let named = lubricant.named();
        let (viscosity, curve) = match (named, lubricant.pressure_law) {
            (Some((fluid, temperature)), _) => {
                (viscosity, stretched(fluid.isotherm(temperature).1))
            }
            (None, PressureLaw::Barus) => (viscosity, ViscosityCurve::Barus { alpha }),
            (None, PressureLaw::Roelands(law)) => {
                law.fit(viscosity, alpha, lubricant.alpha_kind)?
            }
            (None, PressureLaw::Yasutomi(law)) => {
                law.validate()?;
                (viscosity, stretched(ViscosityCurve::yasutomi(law, 1.0)))
            }
        };
        let compression = match (named, lubricant.density_law) {
            (Some((fluid, _)), DensityLaw::DowsonHigginson) => fluid.density,
            (_, law) => DensityCurve::Law(law),
        };
        let alpha_star = curve.alpha_star_from(0.0);
        Ok(Self {
            viscosity,
            alpha,
            alpha_initial: curve.slope(0.0),
            alpha_star,
            alpha_film: curve.alpha_film(alpha_star),
            density: compression.nearest_law(),
            curve,
            compression,
        })
    }

    /// ρ/ρ₀ at a pressure in Pa.
    pub fn density_ratio(&self, pressure: f64) -> f64 {
        self.compression.at(pressure).0
    }

    /// That ratio, and d ln ρ / dp in 1/Pa.
    #[inline]
    pub(crate) fn compression(&self, pressure: f64) -> (f64, f64) {
        self.compression.at(pressure)
    }

    /// ln(η/η₀) at a pressure in Pa. The logarithm stays finite where η would not.
    pub fn log_viscosity_ratio(&self, pressure: f64) -> f64 {
        self.curve.log_ratio(pressure)
    }

    /// d ln η / dp at a pressure, 1/Pa.
    pub fn local_alpha(&self, pressure: f64) -> f64 {
        self.curve.slope(pressure)
    }

    /// α* of this oil when it is already at a pressure: 1 / ∫ₚ^∞ η(p)/η dp′, in 1/Pa.
    pub fn alpha_star_from(&self, pressure: f64) -> f64 {
        self.curve.alpha_star_from(pressure)
    }
}
