//! A random surface with Gaussian heights, for users who have no measurement.

use super::checks::point_count;
use super::spectrum::{filter_with_periods, period_of};
use super::{HeightMap, Statistics};
use crate::base::numerics::random::normal_numbers;
use crate::base::units::measure::FILM;
use crate::base::{Declared, Error, Result, apply, input};
use crate::physics::contact::read_roughness;
use std::f64::consts::PI;

/// A surface whose autocorrelation is exp(−x²/ℓx² − y²/ℓy²). Everything is SI.
#[apply(input!)]
#[input(usual(rq: f64, correlation_length: f64))]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct GaussianSurface {
    /// The root mean square height, which the result has exactly.
    #[input(FILM >= 0, accepts = "Roughness", read = read_roughness)]
    pub rq: f64,
    /// ℓx: the distance at which the autocorrelation is 1/e.
    #[input(FEATURE_SIZE > 0)]
    pub correlation_length: f64,
    /// ℓy, if it differs.
    #[input(FEATURE_SIZE > 0, default = None)]
    pub correlation_length_y: Option<f64>,
    /// The points along x.
    #[input(default = 256)]
    pub nx: usize,
    /// The points along y: `nx` by default, and 1 for a profile.
    #[input(default = nx)]
    pub ny: usize,
    /// The step each way; a quarter of the shorter correlation length by default.
    #[input(FEATURE_SIZE, default = None)]
    pub step: Option<f64>,
    /// The same seed gives the same surface.
    #[input(default = 1)]
    pub seed: u32,
}

impl GaussianSurface {
    /// An isotropic surface of 256 × 256 points.
    pub fn new(rq: f64, correlation_length: f64) -> Self {
        Self::usual(rq, correlation_length)
    }
}

/// Generates a surface by filtering white noise.
pub fn gaussian_surface(surface: &GaussianSurface) -> Result<HeightMap> {
    // The step is held to the finer limits of a height.
    GaussianSurface { step: None, ..*surface }.check_limits()?;
    let GaussianSurface { rq, correlation_length: lx, nx, ny, .. } = *surface;
    let ly = surface.correlation_length_y.unwrap_or(lx);
    let shortest = if ny == 1 { lx } else { lx.min(ly) };
    let step = FILM.positive("step", surface.step.unwrap_or(shortest / 4.0))?;
    point_count(nx, ny)?;
    if nx < 2 {
        return Err(Error::out_of_range("nx", "It must be at least 2."));
    }
    if shortest > 0.5 * step * nx as f64 {
        let reason = "The surface must be at least two correlation lengths long. \
            Take a longer step or more points.";
        return Err(Error::conflict("step", reason));
    }

    let periods = [nx, ny].map(period_of);
    let (columns, rows) = (periods[0], ny.next_power_of_two());
    let heights = normal_numbers(surface.seed).take(columns * rows).collect();
    let noise = HeightMap { nx: columns, ny: rows, dx: step, dy: step, heights };
    // The root of the power spectrum, which is the Fourier transform of the autocorrelation.
    let gain = |x: f64, y: f64| (-0.5 * PI * PI * ((lx / x).powi(2) + (ly / y).powi(2))).exp();
    let mut heights = filter_with_periods(&noise, periods, &gain);
    for row in 1..ny {
        heights.0.copy_within(row * columns..row * columns + nx, row * nx);
    }
    heights.0.truncate(nx * ny);

    let mut map = HeightMap { nx, ny, heights, ..noise };
    map.centre();
    let found = Statistics::new(&map).rq;
    let scale = if found > 0.0 { rq / found } else { 0.0 };
    map.heights.0.iter_mut().for_each(|height| *height *= scale);
    Ok(map)
}
