//! Any number of summits as a few hundred classes, so that a curve's cost does not grow with them.

use super::{Factors, Summits};
use crate::base::numerics::roots::find_root;
use crate::base::numerics::spacing;
use crate::base::{Error, ErrorCode, Result, apply, output};
use crate::physics::surface::{OFFSET_PER_RQ, SPREAD_PER_RQ, USUAL_PRODUCT};

/// Summits that are alike.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Class {
    pub height: f64,
    pub radius: f64,
    /// How many there are on 1 m².
    pub density: f64,
}

pub(super) struct Population {
    pub classes: Vec<Class>,
    /// As given or guessed, unless the summits were measured.
    pub statistics: Option<SummitStatistics>,
    /// Heights of the whole surface, each with its share of the area.
    surface: Vec<(f64, f64)>,
}

/// Greenwood and Williamson's description of a surface, in SI.
#[apply(output!)]
#[derive(Copy)]
pub struct SummitStatistics {
    /// β, the summits' radius.
    pub radius: f64,
    /// How many summits there are on 1 mm².
    pub per_square_millimetre: f64,
    /// σ*, the standard deviation of the summits' heights.
    pub spread: f64,
    /// The summits' mean height.
    pub offset: f64,
    /// The Rq of both surfaces together.
    pub roughness: f64,
}

/// In m: that of the surface which Sloetjes measured.
const GUESSED_RADIUS: f64 = 93e-6;
const HEIGHT_CLASSES: usize = 64;
const RADIUS_CLASSES: usize = 4;
const MAX_SURFACE_HEIGHTS: usize = 2000;

impl Population {
    /// `own_rq` is the contact's.
    pub fn new(summits: &Summits, own_rq: Option<f64>, factors: &Factors) -> Result<Self> {
        let population = match *summits {
            Summits::Gaussian { radius, per_square_millimetre, spread, offset, roughness } => {
                let roughness = roughness.or(own_rq).filter(|rq| *rq > 0.0).ok_or_else(|| {
                    let reason = "A Stribeck curve needs a roughness above zero.";
                    Error::new(ErrorCode::Missing, "roughness", reason)
                })?;
                let (radius, spread) =
                    (radius.unwrap_or(GUESSED_RADIUS), spread.unwrap_or(SPREAD_PER_RQ * roughness));
                Self::gaussian(SummitStatistics {
                    radius,
                    per_square_millimetre: per_square_millimetre
                        .unwrap_or(1e-6 * USUAL_PRODUCT / (radius * spread)),
                    spread,
                    offset: offset.unwrap_or(OFFSET_PER_RQ * roughness),
                    roughness,
                })
            }
            Summits::Measured { area, ref heights, ref radii, ref surface, roughness } => {
                let rq = (surface.iter().map(|z| z * z).sum::<f64>() / surface.len() as f64).sqrt();
                let stretch = roughness.filter(|_| rq > 0.0).map_or(1.0, |both| both / rq);
                // Higher summits of the same width are sharper.
                Self::measured(area, heights, radii, surface)?.scaled(stretch, 1.0 / stretch)
            }
        };
        Ok(population.scaled(factors.roughness, factors.radius))
    }

    fn scaled(mut self, heights: f64, radii: f64) -> Self {
        for class in &mut self.classes {
            class.height *= heights;
            class.radius *= radii;
        }
        self.surface.iter_mut().for_each(|(z, _)| *z *= heights);
        self
    }

    fn gaussian(statistics: SummitStatistics) -> Self {
        let SummitStatistics { radius, per_square_millimetre, spread, offset, roughness } =
            statistics;
        let class = |(z, share)| {
            let density = 1e6 * per_square_millimetre * share;
            Class { height: offset + spread * z, radius, density }
        };
        Self {
            classes: normal(121).map(class).collect(),
            statistics: Some(statistics),
            surface: normal(601).map(|(z, share)| (roughness * z, share)).collect(),
        }
    }

    fn measured(area: f64, heights: &[f64], radii: &[f64], surface: &[f64]) -> Result<Self> {
        let require = |holds: bool, field: &str, reason: &str| {
            holds
                .then_some(())
                .ok_or_else(|| Error::out_of_range(&format!("summits.{field}"), reason))
        };
        let are_heights = |list: &[f64]| !list.is_empty() && list.iter().all(|z| z.abs() <= 10.0);
        let expected = "Expected one or more heights, each within 10 m of the mean plane.";
        require((1e-20..=1e6).contains(&area), "area", "It must be from 1e-20 to 1e6 m².")?;
        require(are_heights(heights), "heights", expected)?;
        require(are_heights(surface), "surface", expected)?;
        let are_radii =
            radii.len() == heights.len() && radii.iter().all(|r| (1e-12..=1e12).contains(r));
        require(are_radii, "radii", "Expected a positive radius for each height.")?;

        let (low, high) = extremes(heights.iter().copied());
        let (sharpest, bluntest) = extremes(radii.iter().copied());
        let bin = |place: f64, count: usize| ((place * count as f64) as usize).min(count - 1);
        let mut sums = vec![Class::default(); HEIGHT_CLASSES * RADIUS_CLASSES];
        for (&height, &radius) in heights.iter().zip(radii) {
            // With no spread the place is NaN, which falls in the first bin.
            let row = bin((height - low) / (high - low), HEIGHT_CLASSES);
            let column = bin((radius / sharpest).ln() / (bluntest / sharpest).ln(), RADIUS_CLASSES);
            let sum = &mut sums[row * RADIUS_CLASSES + column];
            // A summit's load goes as √β, so that is what is averaged.
            (sum.height, sum.radius) = (sum.height + height, sum.radius + radius.sqrt());
            sum.density += 1.0;
        }
        let mean = |Class { height, radius, density: count }| Class {
            height: height / count,
            radius: (radius / count).powi(2),
            density: count / area,
        };
        let mut sorted = surface.to_vec();
        sorted.sort_by(f64::total_cmp);
        let slice = |part: &[f64]| {
            (part.iter().sum::<f64>() / part.len() as f64, part.len() as f64 / sorted.len() as f64)
        };
        Ok(Self {
            classes: sums.into_iter().filter(|sum| sum.density > 0.0).map(mean).collect(),
            statistics: None,
            surface: sorted.chunks(sorted.len().div_ceil(MAX_SURFACE_HEIGHTS)).map(slice).collect(),
        })
    }

    /// n β σ*, of the summits' density, mean radius and spread of heights.
    pub fn product(&self) -> f64 {
        let total = |of: &dyn Fn(&Class) -> f64| -> f64 {
            self.classes.iter().map(|class| class.density * of(class)).sum()
        };
        let density = total(&|_| 1.0);
        let mean = total(&|class| class.height) / density;
        let variance = total(&|class| (class.height - mean).powi(2)) / density;
        total(&|class| class.radius) * variance.sqrt()
    }

    /// The height of the smooth surface over the mean plane that leaves room for this mean film.
    pub fn separation(&self, film: f64) -> f64 {
        let (low, high) = extremes(self.surface.iter().map(|point| point.0));
        let excess = |s: f64| {
            self.surface.iter().map(|(z, share)| share * (s - z).max(0.0)).sum::<f64>() - film
        };
        let top = high + 2.0 * film;
        find_root(low, top, 1e-13 * (top - low), excess).unwrap_or(top)
    }
}

fn extremes(values: impl Iterator<Item = f64>) -> (f64, f64) {
    values.fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), x| (low.min(x), high.max(x)))
}

/// Even steps over six standard deviations each way, with their probabilities.
fn normal(count: usize) -> impl Iterator<Item = (f64, f64)> {
    let weight = 12.0 / (count - 1) as f64 / std::f64::consts::TAU.sqrt();
    spacing::linear(-6.0, 6.0, count).map(move |z| (z, weight * (-0.5 * z * z).exp()))
}
