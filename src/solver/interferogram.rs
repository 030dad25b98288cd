//! The interferogram that a solved film would give.

use super::Field;
use crate::base::Samples;
use crate::base::error::{Error, Result};
use crate::base::input::{Declared, apply, input};
use crate::base::numerics::interpolation::{lerp, locate};
use crate::base::numerics::random::normal_numbers;
use crate::physics::lubricant::{DensityLaw, Fluid, Lubricant};
use crate::physics::optics::{Light, Picture};
use serde::Serialize;

/// How a simulated picture is taken.
#[apply(input!)]
#[input(with(oil: Compression), usual(light: Light))]
#[derive(Debug, Clone, Copy)]
pub struct Camera {
    /// The light.
    #[input(flatten)]
    pub light: Light,
    /// The pixels along each side.
    #[input(PLAIN in 16..=2048, default = 480)]
    pub size: usize,
    /// The standard deviation of the noise, in grey values.
    #[input(PLAIN in 0..=50, default = 0.0)]
    pub noise: f64,
    /// How much brighter one corner is than the opposite one, as a share of the mean.
    #[input(PLAIN in 0..=1, default = 0.0)]
    pub gradient: f64,
    /// For the noise.
    #[input(default = 1, read = |seed, _| Ok(seed.count()? as u32))]
    pub seed: u32,
    /// The law by which pressure raises the refractive index.
    #[input(from = oil.law()?, default = DensityLaw::Incompressible)]
    pub density_law: DensityLaw,
}

impl Camera {
    /// A perfect one, which ignores the oil's compression.
    pub fn new(light: Light) -> Self {
        Self::usual(light)
    }
}

#[apply(input!)]
struct Compression {
    /// The oil whose density law raises the refractive index.
    compressed_oil: Option<Lubricant>,
}

impl Compression {
    fn law(&self) -> Result<DensityLaw> {
        let oil = self.compressed_oil.as_ref().map(Fluid::new).transpose()?;
        Ok(oil.map_or(DensityLaw::Incompressible, |oil| oil.density))
    }
}

/// An 8-bit picture with the contact's centre in the middle, and the oil flowing to the right.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Interferogram {
    /// The grey values.
    pub picture: Picture,
    /// The size of a pixel on the contact, m.
    pub pixel_size: f64,
}

const MEAN_GREY: f64 = 120.0;
const CONTRAST: f64 = 0.7;

/// The interferogram of the solver's film.
pub fn interferogram(field: &Field, camera: &Camera) -> Result<Interferogram> {
    check(field)?;
    let Camera { light, size, .. } = *camera;
    camera.check_limits()?;
    let last = |axis: &[f64]| {
        if axis.len() > 1 { axis[axis.len() - 1].min(-axis[0]) } else { f64::INFINITY }
    };
    let reach = last(&field.x).min(last(&field.y));
    let pixel_size = 2.0 * reach / (size - 1) as f64;
    let grey = (0..size * size).zip(normal_numbers(camera.seed)).map(|(i, noise)| {
        let [x, y] = [i % size, i / size].map(|pixel| pixel as f64 * pixel_size - reach);
        let density = camera.density_law.ratio(sample(field, &field.pressure, x, y).max(0.0));
        let phase =
            light.zero_phase() + sample(field, &field.film, x, y) / light.film_per_radian(density);
        let mean = MEAN_GREY * (1.0 + camera.gradient * (x + y) / (4.0 * reach));
        (mean * (1.0 + CONTRAST * phase.cos()) + camera.noise * noise).round().clamp(0.0, 255.0)
    });
    Ok(Interferogram {
        picture: Picture { width: size, height: size, grey: grey.collect() },
        pixel_size,
    })
}

/// The solver's film at places along and across the flow; NaN outside its field.
pub fn film_section(field: &Field, along: &[f64], across: &[f64]) -> Result<Samples> {
    check(field)?;
    let holds =
        |axis: &[f64], at: f64| axis.len() == 1 || (axis[0]..=axis[axis.len() - 1]).contains(&at);
    let film = |(&x, &y): (&f64, &f64)| {
        if holds(&field.x, x) && holds(&field.y, y) {
            sample(field, &field.film, x, y)
        } else {
            f64::NAN
        }
    };
    Ok(along.iter().zip(across).map(film).collect())
}

fn sample(field: &Field, values: &[f64], x: f64, y: f64) -> f64 {
    let (column, along) = locate(&field.x, x);
    let in_row = |row: usize| {
        let at = row * field.x.len() + column;
        lerp(values[at], values[at + 1], along)
    };
    if field.y.len() == 1 {
        return in_row(0);
    }
    let (row, across) = locate(&field.y, y);
    lerp(in_row(row), in_row(row + 1), across)
}

fn check(Field { x, y, film, pressure }: &Field) -> Result<()> {
    let spans_zero = |axis: &[f64]| {
        axis.len() > 1
            && axis.is_sorted_by(|a, b| a < b)
            && axis[0] < 0.0
            && axis[axis.len() - 1] > 0.0
    };
    let is_grid = spans_zero(x) && (y.len() == 1 || spans_zero(y));
    let fits = |values: &&Samples| Some(values.len()) == x.len().checked_mul(y.len());
    let is_finite =
        [x, y, film, pressure].iter().all(|values| values.iter().all(|v| v.abs() < 1e15));
    let is_whole = is_grid && [film, pressure].iter().all(fits) && is_finite;
    is_whole
        .then_some(())
        .ok_or_else(|| Error::conflict("field", "Expected the `details.field` of a solution."))
}
