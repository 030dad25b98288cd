//! Points with positions, placed on an even grid.

use super::axis::{Axis, levels};
use super::file::point_count;
use super::resample::MAX_SPARSENESS;
use crate::base::Severity::{Caution, Info};
use crate::base::{Note, Result};

/// Heights at `[iy * nx + ix]`, with the axes that they lie on.
pub(super) struct Grid {
    pub axes: [Axis; 2],
    pub heights: Vec<f64>,
}

/// Why points form no grid.
pub(super) enum Misfit {
    Scattered,
    /// This point, from 0, is where an earlier one is.
    Repeated(usize),
}

impl Grid {
    /// From points in any order.
    pub fn of_points(
        positions: impl Iterator<Item = [f64; 2]> + Clone,
        heights: &[f64],
    ) -> Result<std::result::Result<Self, Misfit>> {
        let [xs, ys] = [0, 1].map(|axis| levels(positions.clone().map(|point| point[axis])));
        let (Ok(x), Ok(y)) = (Axis::new(&xs), Axis::new(&ys)) else {
            return Ok(Err(Misfit::Scattered));
        };
        // Any few points lie on some uneven grid, so they must fill most of it.
        let (cells, sparseness) = match x.is_resampled() || y.is_resampled() {
            true => (xs.len() as f64 * ys.len() as f64, 2.0),
            false => (x.points() as f64 * y.points() as f64, MAX_SPARSENESS),
        };
        let is_slanted_line = xs.len().min(ys.len()) == heights.len();
        if is_slanted_line || cells > sparseness * heights.len() as f64 {
            return Ok(Err(Misfit::Scattered));
        }
        let mut placed = vec![f64::NAN; point_count(xs.len(), ys.len())?];
        let mut is_taken = vec![false; placed.len()];
        let level = |levels: &[f64], position: f64| levels.partition_point(|l| *l <= position) - 1;
        for (point, [at_x, at_y]) in positions.enumerate() {
            let index = level(&ys, at_y) * xs.len() + level(&xs, at_x);
            if std::mem::replace(&mut is_taken[index], true) {
                return Ok(Err(Misfit::Repeated(point)));
            }
            placed[index] = heights[point];
        }
        Self::new([x, y], placed).map(Ok)
    }

    /// From one height for each pair of the axes' positions.
    pub fn new(axes: [Axis; 2], mut heights: Vec<f64>) -> Result<Self> {
        let [x, y] = &axes;
        let nx = x.points();
        let total = point_count(nx, y.points())?;
        if !x.is_plain() {
            point_count(nx, y.positions())?;
            heights = heights.chunks(x.positions()).flat_map(|row| x.spread(row)).collect();
        }
        if !y.is_plain() {
            let mut spread = vec![f64::NAN; total];
            for ix in 0..nx {
                let column: Vec<f64> = heights[ix..].iter().copied().step_by(nx).collect();
                spread[ix..]
                    .iter_mut()
                    .step_by(nx)
                    .zip(y.spread(&column))
                    .for_each(|(a, b)| *a = b);
            }
            heights = spread;
        }
        Ok(Self { axes, heights })
    }

    pub fn notes(&self) -> Vec<Note> {
        let checks = [
            (
                self.axes.iter().any(|axis| axis.is_rounded),
                Info,
                "rounded-positions",
                "The positions are rounded or a little uneven. An even step is fitted.",
            ),
            (
                self.axes.iter().any(Axis::is_resampled),
                Caution,
                "resampled",
                "The positions are uneven, so the heights are resampled to an even step. Slopes and \
                 summits are less sure where the file's points are sparse.",
            ),
        ];
        Note::among(&checks)
    }
}
