//! The interferogram that a solved film would give.

use super::Field;
use crate::base::Samples;
use crate::base::error::{Error, Result};
use crate::base::input::{FromInput, Input};
use crate::base::numerics::interpolation::{lerp, locate};
use crate::base::numerics::random::normal_numbers;
use crate::base::units::measure::NUMBER;
use crate::physics::lubricant::{DensityLaw, Lubricant};
use crate::physics::optics::{Light, Picture, check_between};
use serde::Serialize;

/// How a simulated picture is taken.
#[derive(Debug, Clone, Copy)]
pub struct Camera {
    /// The light.
    pub light: Light,
    /// The pixels along each side, 16 to 2048.
    pub size: usize,
    /// The standard deviation of the noise, in grey values.
    pub noise: f64,
    /// How much brighter one corner is than the opposite one, as a share of the mean.
    pub gradient: f64,
    /// For the noise.
    pub seed: u32,
    /// The law by which pressure raises the refractive index.
    pub density_law: DensityLaw,
}

impl Camera {
    /// A perfect one, which ignores the oil's compression.
    pub fn new(light: Light) -> Self {
        Self {
            light,
            size: 480,
            noise: 0.0,
            gradient: 0.0,
            seed: 1,
            density_law: DensityLaw::Incompressible,
        }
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
    light.check()?;
    check_between("size", size as f64, 16.0, 2048.0)?;
    check_between("noise", camera.noise, 0.0, 50.0)?;
    check_between("gradient", camera.gradient, 0.0, 1.0)?;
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

impl FromInput for Field {
    fn from_input(input: &Input) -> Result<Self> {
        let keys = ["x", "y", "film", "pressure"];
        let fields = input.record(&keys)?;
        let [x, y, film, pressure] = keys.map(|key| fields.read(key));
        Ok(Self { x: x?, y: y?, film: film?, pressure: pressure? })
    }
}

impl FromInput for Camera {
    fn from_input(input: &Input) -> Result<Self> {
        let fields = input.record(
            &[&Light::KEYS[..], &["size", "noise", "gradient", "seed", "compressedOil"]].concat(),
        )?;
        let usual = Self::new(Light::read(&fields)?);
        let oil: Option<Lubricant> = fields.optional("compressedOil")?;
        oil.as_ref().map(crate::physics::lubricant::Fluid::new).transpose()?;
        Ok(Self {
            size: fields.optional("size")?.unwrap_or(usual.size),
            noise: fields.optional_quantity("noise", &NUMBER)?.unwrap_or(0.0),
            gradient: fields.optional_quantity("gradient", &NUMBER)?.unwrap_or(0.0),
            seed: fields.optional::<usize>("seed")?.map_or(usual.seed, |seed| seed as u32),
            density_law: oil.map_or(usual.density_law, |oil| oil.density_law),
            ..usual
        })
    }
}
