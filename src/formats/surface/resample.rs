//! Heights at uneven positions, interpolated to an even step.

use crate::base::numerics::interpolation::locate;

/// With more points on the grid than this for each in the file, those are scattered.
pub(super) const MAX_SPARSENESS: f64 = 20.0;
/// A jump this many times those around it is a hole, and is not bridged.
const HOLE: f64 = 4.0;
const NEIGHBOURS: usize = 4;

pub(super) struct Resampling {
    pub step: f64,
    pub points: usize,
    positions: Vec<f64>,
    is_hole: Vec<bool>,
}

impl Resampling {
    /// For rising positions. None if one repeats, or if they are mostly holes.
    pub fn new(positions: &[f64]) -> Option<Self> {
        let jumps: Vec<f64> = positions.windows(2).map(|pair| pair[1] - pair[0]).collect();
        let is_hole: Vec<bool> = (0..jumps.len())
            .map(|at| {
                let around = at.saturating_sub(NEIGHBOURS)..jumps.len().min(at + NEIGHBOURS + 1);
                let alike = jumps[around.clone()].iter().filter(|jump| HOLE * **jump >= jumps[at]);
                2 * alike.count() <= around.len()
            })
            .collect();
        let mut bridged: Vec<f64> =
            jumps.iter().zip(&is_hole).filter(|pair| !pair.1).map(|pair| *pair.0).collect();
        bridged.sort_unstable_by(f64::total_cmp);
        bridged.first().filter(|least| **least > 0.0)?;
        // Fine enough for the finest tenth, unless that would multiply the points.
        let mean = bridged.iter().sum::<f64>() / bridged.len() as f64;
        let span = positions[jumps.len()] - positions[0];
        let steps = (span / bridged[bridged.len() / 10].max(0.25 * mean)).round();
        (steps <= MAX_SPARSENESS * positions.len() as f64).then(|| Self {
            step: span / steps,
            points: steps as usize + 1,
            positions: positions.to_vec(),
            is_hole,
        })
    }

    /// By cubic pieces: straight ones would cut every peak, and lower Rq.
    pub fn apply(&self, heights: &[f64]) -> Vec<f64> {
        let x = &self.positions;
        let chord = |at: usize| {
            let is_known = self.is_hole.get(at) == Some(&false);
            if is_known { (heights[at + 1] - heights[at]) / (x[at + 1] - x[at]) } else { f64::NAN }
        };
        let slope = |at: usize, own: f64| match [chord(at.wrapping_sub(1)), chord(at)] {
            [before, after] if (before + after).is_nan() => own,
            _ => (heights[at + 1] - heights[at - 1]) / (x[at + 1] - x[at - 1]),
        };
        let height = |index: usize| {
            let (at, t) = locate(x, x[0] + index as f64 * self.step);
            let (width, own) = (x[at + 1] - x[at], chord(at));
            // Beside a gap, the nearest point stands in for up to half a step.
            if own.is_nan() {
                let is_near = t.min(1.0 - t) * width <= 0.5 * self.step;
                return if is_near { heights[at + usize::from(t > 0.5)] } else { f64::NAN };
            }
            let bend = (1.0 - t) * (slope(at, own) - own) - t * (slope(at + 1, own) - own);
            heights[at] + t * width * (own + (1.0 - t) * bend)
        };
        (0..self.points).map(height).collect()
    }
}
