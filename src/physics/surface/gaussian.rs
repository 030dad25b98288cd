//! A random surface with Gaussian heights, for users who have no measurement.

use super::checks::point_count;
use super::spectrum::{filter_with_periods, period_of};
use super::{HeightMap, Statistics};
use crate::base::error::{Error, Result};
use crate::base::input::{FromInput, Input};
use crate::base::numerics::random::normal_numbers;
use crate::base::units::measure::{FEATURE_SIZE, FILM, NUMBER};
use std::f64::consts::PI;

/// A surface whose autocorrelation is exp(−x²/ℓx² − y²/ℓy²). Everything is SI.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct GaussianSurface {
    /// The root mean square height, which the result has exactly.
    pub rq: f64,
    /// ℓx: the distance at which the autocorrelation is 1/e.
    pub correlation_length: f64,
    /// ℓy, if it differs.
    pub correlation_length_y: Option<f64>,
    /// The points along x.
    pub nx: usize,
    /// The points along y; 1 for a profile.
    pub ny: usize,
    /// The step each way; a quarter of the shorter correlation length by default.
    pub step: Option<f64>,
    /// The same seed gives the same surface.
    pub seed: u32,
}

impl GaussianSurface {
    /// An isotropic surface of 256 × 256 points.
    pub fn new(rq: f64, correlation_length: f64) -> Self {
        let (nx, ny) = (256, 256);
        Self { rq, correlation_length, correlation_length_y: None, nx, ny, step: None, seed: 1 }
    }
}

/// Generates a surface by filtering white noise.
pub fn gaussian_surface(surface: &GaussianSurface) -> Result<HeightMap> {
    let GaussianSurface { nx, ny, .. } = *surface;
    let rq = FILM.non_negative("rq", surface.rq)?;
    let lx = FEATURE_SIZE.positive("correlationLength", surface.correlation_length)?;
    let ly = surface.correlation_length_y.unwrap_or(lx);
    let ly = FEATURE_SIZE.positive("correlationLengthY", ly)?;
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

impl FromInput for GaussianSurface {
    fn from_input(input: &Input) -> Result<Self> {
        let keys = ["rq", "correlationLength", "correlationLengthY", "nx", "ny", "step", "seed"];
        let fields = input.record(&keys)?;
        let usual = Self::new(
            fields.quantity("rq", &FILM)?,
            fields.quantity("correlationLength", &FEATURE_SIZE)?,
        );
        let nx = fields.optional("nx")?.unwrap_or(usual.nx);
        let seed = fields.optional_quantity("seed", &NUMBER)?.unwrap_or(usual.seed.into());
        if f64::from(seed as u32) != seed {
            let reason = format!("It must be a whole number from 0 to {}.", u32::MAX);
            return Err(Error::out_of_range("seed", reason));
        }
        Ok(Self {
            correlation_length_y: fields.optional_quantity("correlationLengthY", &FEATURE_SIZE)?,
            nx,
            ny: fields.optional("ny")?.unwrap_or(nx),
            step: fields.optional_quantity("step", &FEATURE_SIZE)?,
            seed: seed as u32,
            ..usual
        })
    }
}
