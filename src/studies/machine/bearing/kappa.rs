//! The viscosity ratio κ of ISO 281, as makers' catalogues give it.

use crate::base::{apply, output};
use crate::physics::lubricant::oil::CENTISTOKES;
use crate::physics::lubricant::{GUESSED_DENSITY, Lubricant};
use std::f64::consts::PI;

/// κ and what it is usually taken to mean, in SI.
#[apply(output!)]
#[derive(Copy)]
pub struct ViscosityRatio {
    /// ν/ν₁. It is not capped at 4.
    pub value: f64,
    /// ν: the oil's kinematic viscosity as it runs.
    pub viscosity: f64,
    /// ν₁: that which a bearing of this size needs at this speed.
    pub reference_viscosity: f64,
    /// Whether ν rests on a guessed density.
    pub is_density_guessed: bool,
    /// The band that κ lies in.
    pub band: KappaBand,
    /// The band in a sentence.
    pub meaning: &'static str,
}

/// The usual reading of κ.
#[apply(output!)]
pub enum KappaBand {
    /// Below 0.1, where the method ends.
    TooThin,
    /// Below 1.
    Thin,
    /// From 1 to 4.
    Usual,
    /// Above 4.
    Ample,
}

impl ViscosityRatio {
    /// A bearing at rest has none.
    pub(super) fn new(oil: &Lubricant, pitch_diameter: f64, rotation: f64) -> Option<Self> {
        let (per_minute, size) = (rotation * 30.0 / PI, (1e3 * pitch_diameter).sqrt());
        // 1000 r/min must not fall on the slow side by rounding.
        let by_speed = match per_minute < 1000.0 - 1e-9 {
            true => 45000.0 * per_minute.powf(-0.83),
            false => 4500.0 / per_minute.sqrt(),
        };
        let reference_viscosity =
            Some(CENTISTOKES * by_speed / size).filter(|nu| nu.is_finite())?;
        let density = oil.known_density();
        let viscosity = oil.viscosity / density.unwrap_or(GUESSED_DENSITY);
        let value = viscosity / reference_viscosity;
        let (band, meaning) = match value {
            ..0.1 => (KappaBand::TooThin, "Below 0.1, the oil is too thin for the method to hold."),
            ..1.0 => (KappaBand::Thin, "Below 1, makers advise anti-wear additives."),
            ..=4.0 => (KappaBand::Usual, "Most designs aim at 1 to 4."),
            _ => (KappaBand::Ample, "Above 4, a thicker oil adds friction and no rated life."),
        };
        let is_density_guessed = density.is_none();
        Some(Self { value, viscosity, reference_viscosity, is_density_guessed, band, meaning })
    }
}
