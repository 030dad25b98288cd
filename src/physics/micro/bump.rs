//! The pressure that presses a transverse bump flat: eqs. 3.47–3.51.

use crate::base::{Declared, Result, apply, input, output};
use std::f64::consts::{LN_10, PI};

/// Venner's bump, A · 10^(−10 (x/ω)²) · cos(2πx/ω), in SI.
#[apply(input!)]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Bump {
    /// A, m.
    #[input(FILM >= 0)]
    pub amplitude: f64,
    /// ω, m.
    #[input(FEATURE_SIZE > 0)]
    pub wavelength: f64,
    /// E′, Pa.
    #[input(MODULUS > 0)]
    pub modulus: f64,
}

/// What it takes to flatten a bump completely.
#[apply(output!)]
#[derive(Copy)]
pub struct BumpPressure {
    /// The rise above the surrounding pressure, on which it does not depend, Pa.
    pub pressure_rise: f64,
    /// The radius of the bump's tip, m; none if it has no height.
    pub radius: Option<f64>,
}

/// The pressure rise under a bump that the contact presses flat.
pub fn bump_pressure(bump: &Bump) -> Result<BumpPressure> {
    bump.check_limits()?;
    let Bump { amplitude, wavelength, modulus } = *bump;
    let curvature = 4.0 * (PI * PI + 5.0 * LN_10) * amplitude / (wavelength * wavelength);
    Ok(BumpPressure {
        pressure_rise: 0.25 * modulus * (amplitude * curvature).sqrt(),
        radius: (amplitude > 0.0).then(|| curvature.recip()),
    })
}
