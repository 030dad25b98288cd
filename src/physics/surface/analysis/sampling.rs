//! A profile's sampling lengths, and what is measured along them.

use crate::base::{apply, output};
use crate::physics::surface::HeightMap;

/// ISO 4288's cut-offs for a profile that is not periodic, each with the greatest Ra that it suits.
const USUAL: [(f64, f64); 5] =
    [(0.08e-3, 0.02e-6), (0.25e-3, 0.1e-6), (0.8e-3, 2e-6), (2.5e-3, 10e-6), (8e-3, f64::INFINITY)];
/// Instruments record a few points less than their sampling lengths need.
const SHORTFALL: f64 = 0.02;
/// A usual length with fewer points than this was not meant.
const LEAST_POINTS: f64 = 10.0;
/// A peak or a valley counts from these shares of Rz and of the sampling length.
const LEAST_HEIGHT: f64 = 0.1;
const LEAST_WIDTH: f64 = 0.01;

/// As many whole sampling lengths as fit, in the middle of a profile. Rz, Rp and Rv are means over them.
#[apply(output!)]
#[derive(Copy, PartialEq)]
pub struct Sampling {
    /// The cut-off; without one, the `usual_cutoff`. A shorter profile is one sampling length.
    pub length: f64,
    /// How many there are.
    pub count: usize,
    /// Whether there is a cut-off. Ra, Rq, Rsk and Rku are then means too; else of the whole profile.
    pub is_filtered: bool,
    /// The cut-off that ISO 4288 gives for this Ra.
    pub usual_cutoff: f64,
}

impl Sampling {
    pub(super) fn new(map: &HeightMap, cutoff: Option<f64>, ra: f64) -> Self {
        let usual_cutoff = USUAL.iter().find(|usual| ra <= usual.1).map_or(0.0, |usual| usual.0);
        let whole = map.nx as f64 * map.dx;
        let usual = if usual_cutoff < LEAST_POINTS * map.dx { whole } else { usual_cutoff };
        let length = cutoff.unwrap_or(usual).max(map.dx);
        let count = (whole / length + SHORTFALL) as usize;
        let length = if count == 0 { whole } else { length };
        Self { length, count: count.max(1), is_filtered: cutoff.is_some(), usual_cutoff }
    }

    pub(super) fn pieces<'a>(&self, map: &'a HeightMap) -> impl Iterator<Item = &'a [f64]> {
        let points = (self.length / map.dx).min(map.nx as f64 / self.count as f64);
        let start = 0.5 * (map.nx as f64 - points * self.count as f64);
        let edge =
            move |index: usize| ((start + points * index as f64).round() as usize).min(map.nx);
        (0..self.count).map(move |index| &map.heights[edge(index)..edge(index + 1)])
    }
}

/// One sampling length, measured from the mean line of the whole profile.
pub(super) struct Section {
    pub ra: f64,
    pub rq: f64,
    /// Not finite, if it is flat.
    pub skewness: f64,
    pub kurtosis: f64,
    pub top: f64,
    pub bottom: f64,
}

impl Section {
    /// None if every point is missing.
    pub fn new(heights: &[f64], mean_line: f64) -> Option<Self> {
        let measured = || heights.iter().filter(|z| !z.is_nan()).map(|z| z - mean_line);
        let (top, bottom) = (measured().reduce(f64::max)?, measured().reduce(f64::min)?);
        let count = measured().count() as f64;
        let mean = |of: fn(f64) -> f64| measured().map(of).sum::<f64>() / count;
        let rq = mean(|z| z * z).sqrt();
        let (skewness, kurtosis) =
            (mean(|z| z.powi(3)) / rq.powi(3), mean(|z| z.powi(4)) / rq.powi(4));
        Some(Self { ra: mean(f64::abs), rq, skewness, kurtosis, top, bottom })
    }
}

/// RSm: the mean distance from one crossing of the mean line to the next in the same direction. Peaks
/// and valleys that are too low or too narrow belong to their neighbours, and no element spans a gap.
pub(super) fn mean_spacing(map: &HeightMap, mean_line: f64, rz: f64, length: f64) -> Option<f64> {
    let (mut sum, mut elements) = (0.0, 0);
    for run in map.heights.split(|z| z.is_nan()) {
        let (mut crossings, mut start, mut was_peak) = (Vec::new(), 0, None);
        for part in run.chunk_by(|a, b| (*a > mean_line) == (*b > mean_line)) {
            let is_peak = part[0] > mean_line;
            let counts = part.iter().any(|z| (z - mean_line).abs() >= LEAST_HEIGHT * rz)
                && part.len() as f64 * map.dx >= LEAST_WIDTH * length;
            if counts && was_peak.replace(is_peak) == Some(!is_peak) {
                let (before, after) = (run[start - 1] - mean_line, part[0] - mean_line);
                crossings.push(start as f64 - after / (after - before));
            }
            start += part.len();
        }
        sum += crossings.windows(3).map(|three| three[2] - three[0]).sum::<f64>();
        elements += crossings.len().saturating_sub(2);
    }
    (elements > 0).then(|| map.dx * sum / elements as f64)
}
