//! Positions, perhaps rounded, uneven or with some left out, placed on an even axis.

use super::resample::{MAX_SPARSENESS, Resampling};
use crate::base::numerics::quantile::quantile;

/// How far from its place a position may lie without remark, in steps.
const EXACT: f64 = 0.1;
/// The same for positions that were rounded for printing.
const ROUNDED: f64 = 0.6;
/// So many odd steps in an even pattern are rounding, and not gaps.
const PATTERN: usize = 3;
/// So many long steps in a row are a change of step, and not gaps.
const CHANGE: usize = 8;

pub(super) struct Axis {
    pub step: f64,
    /// The place of each position.
    places: Vec<usize>,
    pub is_rounded: bool,
    resampling: Option<Resampling>,
}

impl Axis {
    /// For ascending positions, even or not. The error is the position that is most out of step.
    pub fn new(positions: &[f64]) -> Result<Self, usize> {
        Self::fit(positions).or_else(|worst| {
            let resampling = Resampling::new(positions).ok_or(worst)?;
            let plain = Self::plain(positions.len(), resampling.step);
            Ok(Self { resampling: Some(resampling), ..plain })
        })
    }

    /// One whose positions are its points.
    pub fn plain(points: usize, step: f64) -> Self {
        Self { step, places: (0..points).collect(), is_rounded: false, resampling: None }
    }

    /// Like [`Self::new`], but only for positions that lie on an even axis.
    pub fn fit(positions: &[f64]) -> Result<Self, usize> {
        let plain = Self::plain(positions.len(), 1.0);
        if positions.len() < 2 {
            return Ok(plain);
        }
        let (step, error) = line(positions, &plain.places);
        if step > 0.0 && error <= EXACT * step {
            return Ok(Self { step, ..plain });
        }
        let jumps: Vec<f64> = positions.windows(2).map(|pair| pair[1] - pair[0]).collect();
        let usual = quantile(&mut jumps.clone(), 0.5);
        let odd = jumps.iter().filter(|jump| (*jump - usual).abs() > EXACT * usual).count();
        let repeats = jumps.iter().filter(|jump| **jump == 0.0).count();
        let least = jumps.iter().copied().filter(|jump| *jump > 0.0).fold(f64::INFINITY, f64::min);
        let could_be_rounded =
            step > 0.0 && error <= ROUNDED * step.max(least) && !(1..PATTERN).contains(&repeats);
        match with_gaps(positions, &jumps, usual) {
            Some(axis) if !could_be_rounded || odd < PATTERN => Ok(axis),
            _ if could_be_rounded => Ok(Self { step, is_rounded: true, ..plain }),
            _ => {
                let oddness = |at: &usize| (jumps[*at] - usual).abs();
                let worst = (0..jumps.len()).max_by(|a, b| oddness(a).total_cmp(&oddness(b)));
                Err(1 + worst.unwrap_or(0))
            }
        }
    }

    pub fn points(&self) -> usize {
        let placed = self.places.last().map_or(0, |last| last + 1);
        self.resampling.as_ref().map_or(placed, |resampling| resampling.points)
    }

    pub fn positions(&self) -> usize {
        self.places.len()
    }

    pub fn is_resampled(&self) -> bool {
        self.resampling.is_some()
    }

    pub fn is_plain(&self) -> bool {
        !self.is_resampled() && self.points() == self.positions()
    }

    /// The height at each point, from that at each position.
    pub fn spread(&self, heights: &[f64]) -> Vec<f64> {
        if let Some(resampling) = &self.resampling {
            return resampling.apply(heights);
        }
        let mut placed = vec![f64::NAN; self.points()];
        self.places.iter().zip(heights).for_each(|(&place, &height)| placed[place] = height);
        placed
    }
}

fn with_gaps(positions: &[f64], jumps: &[f64], usual: f64) -> Option<Axis> {
    let most = MAX_SPARSENESS * positions.len() as f64;
    let (mut places, mut place) = (vec![0], 0.0);
    for jump in jumps {
        let steps = (jump / usual).round();
        place += steps;
        places.push((steps >= 1.0 && place <= most).then_some(place as usize)?);
    }
    let (step, error) = line(positions, &places);
    let changes = jumps.split(|jump| *jump < 1.5 * usual).any(|long| long.len() >= CHANGE);
    let is_even = step > 0.0 && error <= 2.0 * EXACT * step && !changes;
    is_even.then_some(Axis { step, places, is_rounded: false, resampling: None })
}

/// The least-squares step, and the largest distance of a position from its place.
fn line(positions: &[f64], places: &[usize]) -> (f64, f64) {
    let count = positions.len() as f64;
    let points = || places.iter().zip(positions).map(|(&i, x)| (i as f64, x - positions[0]));
    let sums = points().fold((0.0, 0.0), |sum, (i, x)| (sum.0 + i, sum.1 + x));
    let centred = || points().map(|(i, x)| (i - sums.0 / count, x - sums.1 / count));
    let step =
        centred().map(|(i, x)| i * x).sum::<f64>() / centred().map(|(i, _)| i * i).sum::<f64>();
    (step, centred().map(|(i, x)| (x - step * i).abs()).fold(0.0, f64::max))
}

/// The step of labels that rise or fall evenly, to within `tolerance` steps.
pub(super) fn even_step(labels: &[f64], tolerance: f64) -> Option<f64> {
    if labels.len() < 2 {
        return None;
    }
    let (step, error) = line(labels, &(0..labels.len()).collect::<Vec<_>>());
    (step.abs() > 0.0 && error <= tolerance * step.abs()).then_some(step)
}

/// The distinct positions in ascending order. Those that differ only by a stage's jitter count as
/// their lowest.
pub(super) fn levels(positions: impl Iterator<Item = f64>) -> Vec<f64> {
    let mut levels: Vec<f64> = positions.filter(|position| !position.is_nan()).collect();
    levels.dedup();
    levels.sort_unstable_by(f64::total_cmp);
    levels.dedup();
    let widest = levels.windows(2).map(|pair| pair[1] - pair[0]).fold(0.0, f64::max);
    let mut merged = levels.clone();
    merged.dedup_by(|next, kept| *next - *kept < 2.0 * EXACT * widest);
    // A wide gap in a fine axis is no step.
    let is_jitter = merged.len() > 2 && merged.windows(2).all(|p| p[1] - p[0] > 0.7 * widest);
    if is_jitter { merged } else { levels }
}
