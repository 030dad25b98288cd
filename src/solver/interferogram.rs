//! The interferogram that a solved film would give.

use super::Field;
use crate::base::numerics::random::normal_numbers;
use crate::base::{Declared, Result, Samples, apply, input, output};
use crate::physics::lubricant::{DensityLaw, Fluid, Lubricant};
use crate::physics::optics::{Light, Picture};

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
    /// The seed of the noise.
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
#[apply(output!)]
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
    field.check_whole("field")?;
    let Camera { light, size, .. } = *camera;
    camera.check_limits()?;
    let last = |axis: &[f64]| {
        if axis.len() > 1 { axis[axis.len() - 1].min(-axis[0]) } else { f64::INFINITY }
    };
    let reach = last(&field.x).min(last(&field.y));
    let pixel_size = 2.0 * reach / (size - 1) as f64;
    let grey = (0..size * size).zip(normal_numbers(camera.seed)).map(|(i, noise)| {
        let [x, y] = [i % size, i / size].map(|pixel| pixel as f64 * pixel_size - reach);
        let density = camera.density_law.ratio(field.sample(&field.pressure, x, y).max(0.0));
        let phase =
            light.zero_phase() + field.sample(&field.film, x, y) / light.film_per_radian(density);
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
    field.check_whole("field")?;
    let holds =
        |axis: &[f64], at: f64| axis.len() == 1 || (axis[0]..=axis[axis.len() - 1]).contains(&at);
    let film = |(&x, &y): (&f64, &f64)| {
        if holds(&field.x, x) && holds(&field.y, y) {
            field.sample(&field.film, x, y)
        } else {
            f64::NAN
        }
    };
    Ok(along.iter().zip(across).map(film).collect())
}
