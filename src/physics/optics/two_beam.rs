//! Two-beam interference: the relative intensity is cos(4πnh/λ + φ₀). Gyimah et al., eqs. 3–6.

use crate::base::units::measure::ANY_NUMBER;
use crate::base::{Declared, Error, Result, apply, input, output};
use crate::physics::lubricant::DensityLaw;
use std::f64::consts::PI;

/// The light, the oil's optics and the rig's phase.
#[apply(input!)]
#[derive(Debug, Clone, Copy)]
pub struct Light {
    /// λ in vacuum, m.
    #[input(FILM in 100e-9..=20e-6)]
    pub wavelength: f64,
    /// The oil's, at ambient pressure.
    #[input(NUMBER in 1..=2)]
    pub refractive_index: f64,
    /// Ī₀: the relative intensity at zero film, from −1 (darkest) to 1 (brightest).
    #[input(ANY_NUMBER in -1..=1, default = -1.0)]
    pub zero_film_level: f64,
}

impl Light {
    pub(crate) fn zero_phase(&self) -> f64 {
        self.zero_film_level.acos()
    }

    /// The index of the compressed oil, for which (n² − 1)/((n² + 2)ρ) is the same (Lorentz-Lorenz).
    fn index_at(&self, density_ratio: f64) -> f64 {
        let square = self.refractive_index.powi(2);
        // The relation has a pole at 1, which only an impossible compression reaches.
        let refraction = (density_ratio * (square - 1.0) / (square + 2.0)).min(0.9);
        ((1.0 + 2.0 * refraction) / (1.0 - refraction)).sqrt()
    }

    /// The film that adds one radian, m.
    pub(crate) fn film_per_radian(&self, density_ratio: f64) -> f64 {
        self.wavelength / (4.0 * PI * self.index_at(density_ratio))
    }

    pub(super) fn film(&self, phase: f64, density_ratio: f64) -> f64 {
        (phase - self.zero_phase()) * self.film_per_radian(density_ratio)
    }
}

/// The phase of a relative intensity in a half fringe. For odd orders the paper's eq. 4 has the
/// wrong sign on φ₀, which would make the film jump between orders.
pub(super) fn phase(level: f64, order: usize) -> f64 {
    let angle = level.clamp(-1.0, 1.0).acos();
    order as f64 * PI + if order.is_multiple_of(2) { angle } else { PI - angle }
}

/// One grey value, with what is needed to read it.
#[apply(input!)]
#[derive(Debug, Clone, Copy)]
pub struct GreyValue {
    /// The grey value.
    #[input(ANY_NUMBER)]
    pub intensity: f64,
    /// The half fringe that it lies in: the whole number of π in the phase.
    #[input(PLAIN in 0..=1000)]
    pub order: usize,
    /// The grey value of a dark fringe.
    #[input(NUMBER)]
    pub min: f64,
    /// The grey value of a bright fringe.
    #[input(NUMBER)]
    pub max: f64,
    /// The grey value of zero film.
    #[input(ANY_NUMBER)]
    pub zero_film_intensity: f64,
    /// λ in vacuum, m.
    #[input(FILM in 100e-9..=20e-6)]
    pub wavelength: f64,
    /// The oil's, at ambient pressure.
    #[input(NUMBER in 1..=2)]
    pub refractive_index: f64,
    /// The oil's pressure, Pa, to correct the index for, with Dowson and Higginson's density.
    #[input(PRESSURE >= 0, default = 0.0)]
    pub pressure: f64,
}

/// The film behind a grey value.
#[apply(output!)]
#[derive(Copy)]
pub struct FringeFilm {
    /// The film, m.
    pub film: f64,
    /// Ī, from −1 to 1.
    pub relative_intensity: f64,
    /// The index that was used.
    pub refractive_index: f64,
}

/// The film behind one grey value, by the relative intensity method.
///
/// ```
/// use oilfilm::optics::{GreyValue, fringe_film};
/// let first_bright = GreyValue {
///     intensity: 200.0, order: 1, min: 40.0, max: 200.0, zero_film_intensity: 40.0,
///     wavelength: 600e-9, refractive_index: 1.5, pressure: 0.0,
/// };
/// assert!((fringe_film(&first_bright)?.film - 100e-9).abs() < 1e-15);
/// # Ok::<(), oilfilm::Error>(())
/// ```
pub fn fringe_film(grey: &GreyValue) -> Result<FringeFilm> {
    let GreyValue { min, max, wavelength, refractive_index, .. } = *grey;
    grey.check_limits()?;
    if max <= min {
        return Err(Error::conflict("max", "A bright fringe must be brighter than a dark one."));
    }
    let level = |field, intensity: f64| {
        // Rounding may carry a value that was computed at an extreme just past it.
        let is_at_end = [min, max].iter().any(|end| (intensity - end).abs() < 1e-12 * (max - min));
        if !is_at_end {
            ANY_NUMBER.within(field, intensity, min, max)?;
        }
        Ok(((2.0 * intensity - max - min) / (max - min)).clamp(-1.0, 1.0))
    };
    let relative_intensity = level("intensity", grey.intensity)?;
    let zero_film_level = level("zeroFilmIntensity", grey.zero_film_intensity)?;
    let light = Light { wavelength, refractive_index, zero_film_level };
    let density = DensityLaw::default().ratio(grey.pressure);
    let film = light.film(phase(relative_intensity, grey.order), density);
    if film < -1e-13 {
        let reason =
            "In order 0, a grey value brighter than that of zero film would be a negative film.";
        return Err(Error::conflict("order", reason));
    }
    Ok(FringeFilm {
        film: film.max(0.0),
        relative_intensity,
        refractive_index: light.index_at(density),
    })
}
