//! Filtering a surface that has gaps, and the Gaussian cut-offs.

use super::form::Fitted;
use super::regression::remove_waviness;
use super::{AnalysisOptions, Form};
use crate::base::units::measure::FEATURE_SIZE;
use crate::base::{Error, Result};
use crate::physics::surface::HeightMap;
use crate::physics::surface::spectrum::{self, Gain};

const SMOOTHING_SWEEPS: usize = 4;

/// The filtered surface about its mean. Gaps are bridged for the transform, and stay gaps.
pub(super) fn filtered(map: &HeightMap, gain: Gain) -> HeightMap {
    let heights = if map.heights.iter().any(|height| height.is_nan()) {
        let mut heights = spectrum::filter(&bridged(map.clone()), gain);
        let pairs = heights.0.iter_mut().zip(map.heights.iter());
        pairs.filter(|pair| pair.1.is_nan()).for_each(|(new, old)| *new = *old);
        heights
    } else {
        spectrum::filter(map, gain)
    };
    let mut result = HeightMap { heights, ..*map };
    result.centre();
    result
}

/// Keeps the waves between the options' cut-offs, about their mean. Returns the height of the
/// filter's own mean line, which lies a little off that.
pub(super) fn apply_cutoffs(map: &mut HeightMap, options: &AnalysisOptions) -> Result<f64> {
    let (long, short) = (options.cutoff, options.short_cutoff);
    let shortest_wave = 2.0 * if map.ny == 1 { map.dx } else { map.dx.max(map.dy) };
    if long.is_some_and(|long| long < shortest_wave) {
        let least = FEATURE_SIZE.show(shortest_wave);
        let reason = format!("It must be at least two steps, {least}, or nothing is left.");
        return Err(Error::out_of_range("cutoff", reason));
    }
    if short.zip(long).is_some_and(|(short, long)| short >= long) {
        return Err(Error::conflict("shortCutoff", "It must be shorter than the long cut-off."));
    }
    if long.or(short).is_none() {
        return Ok(0.0);
    }
    // The regression follows a parabola exactly, but not the steep ends of a circle.
    let curve = Fitted::new(map, Form::Roller);
    map.change_each(|ix, iy, z| z - curve.height(ix, iy));
    let mean = long.map_or(0.0, |cutoff| {
        remove_waviness(map, cutoff);
        map.centre()
    });
    if let Some(cutoff) = short {
        *map = filtered(map, &|x, y| (-cutoff * cutoff * (x.powi(-2) + y.powi(-2))).exp2());
    }
    if long.is_none() {
        map.change_each(|ix, iy, z| z + curve.height(ix, iy));
    }
    map.centre();
    Ok(-mean)
}

/// Stretches a membrane over the gaps: each starts from a map of half the size, and is then drawn
/// towards its neighbours. At least one point must be measured.
pub(super) fn bridged(mut map: HeightMap) -> HeightMap {
    let HeightMap { nx, ny, .. } = map;
    let gaps: Vec<usize> = (0..nx * ny).filter(|&i| map.heights[i].is_nan()).collect();
    if gaps.is_empty() {
        return map;
    }
    let coarse = bridged(halved(&map));
    let z = &mut map.heights.0;
    for &i in &gaps {
        z[i] = coarse.heights[i / nx / 2 * coarse.nx + i % nx / 2];
    }
    for _ in 0..SMOOTHING_SWEEPS {
        for &i in &gaps {
            let (ix, iy) = (i % nx, i / nx);
            let along = z[i - usize::from(ix > 0)] + z[i + usize::from(ix + 1 < nx)];
            let across = z[i - nx * usize::from(iy > 0)] + z[i + nx * usize::from(iy + 1 < ny)];
            z[i] = 0.25 * (along + across);
        }
    }
    map
}

/// The mean of the measured points in each block of 2 × 2; NaN where there is none.
fn halved(map: &HeightMap) -> HeightMap {
    let (nx, ny) = (map.nx.div_ceil(2), map.ny.div_ceil(2));
    let mut blocks = vec![[0.0; 2]; nx * ny];
    map.for_each_measured(|ix, iy, z| {
        let [sum, count] = &mut blocks[iy as usize / 2 * nx + ix as usize / 2];
        (*sum, *count) = (*sum + z, *count + 1.0);
    });
    let heights = blocks.iter().map(|[sum, count]| sum / count).collect();
    HeightMap { nx, ny, dx: 2.0 * map.dx, dy: 2.0 * map.dy, heights }
}
