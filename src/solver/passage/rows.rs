//! The rows of a grid for roughness: close at the side lobes, and wherever the relief varies.

use crate::base::numerics::interpolation::{lerp, locate};
use crate::solver::grid::Axis;
use crate::solver::layout::Layout;

/// The smooth contact's rows are sampled this many times finer than on its coarsest grid.
const SAMPLING: usize = 64;
/// Past the relief, each row lies this much further from the last.
const GROWTH: f64 = 0.35;

/// A family of rows, in which doubling halves every gap.
pub(super) struct Rows {
    /// Rising places, and how many rows of the first grid lie before each.
    places: Vec<f64>,
    counts: Vec<f64>,
    core: f64,
    is_half: bool,
}

impl Rows {
    /// On the first grid they are as close as the smooth contact's at `refinement`, and at most
    /// `spacing` apart up to `reach` from the centre line. None for a line.
    pub fn new(
        layout: &Layout,
        refinement: f64,
        [spacing, reach]: [f64; 2],
        is_half: bool,
    ) -> Option<Self> {
        let (places, core) = layout.rows(SAMPLING)?;
        let mut counts = vec![0.0];
        for pair in places.windows(2) {
            let past = (0.5 * (pair[0] + pair[1]) - reach.min(core)).max(0.0);
            let by_relief = (pair[1] - pair[0]) / (spacing + past * (GROWTH + past / core));
            counts.push(counts[counts.len() - 1] + by_relief.hypot(refinement / SAMPLING as f64));
        }
        Some(Self { places, counts, core, is_half })
    }

    /// With `parts` rows for each of the first grid's.
    pub fn axis(&self, parts: usize) -> Axis {
        let total = self.counts[self.counts.len() - 1];
        let rows = total.ceil() as usize * parts;
        let place = |row: usize| {
            let (at, along) = locate(&self.counts, total * row as f64 / rows as f64);
            lerp(self.places[at], self.places[at + 1], along)
        };
        let mirrored = (1..if self.is_half { 1 } else { rows + 1 }).rev().map(|row| -place(row));
        let nodes: Vec<f64> = mirrored.chain((0..=rows).map(place)).collect();
        let [first, end] =
            [-self.core, self.core].map(|edge| nodes.partition_point(|y| *y <= edge));
        Axis::new(nodes, first..end)
    }
}
