//! A solution's film and pressure, as they are handed out and taken back.

use crate::base::numerics::interpolation::{lerp, locate};
use crate::base::{Error, Result, Samples, apply, input};
use serde::Serialize;

/// Values at `[iy * x.len() + ix]`. A line has one row.
#[apply(input!)]
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Field {
    /// The nodes along the motion.
    pub x: Samples,
    /// The nodes across it.
    pub y: Samples,
    /// The film.
    pub film: Samples,
    /// The pressure.
    pub pressure: Samples,
}

impl Field {
    /// Values on its nodes, interpolated to a place.
    pub(crate) fn sample(&self, values: &[f64], x: f64, y: f64) -> f64 {
        let (column, along) = locate(&self.x, x);
        let in_row = |row: usize| {
            let at = row * self.x.len() + column;
            lerp(values[at], values[at + 1], along)
        };
        if self.y.len() == 1 {
            return in_row(0);
        }
        let (row, across) = locate(&self.y, y);
        lerp(in_row(row), in_row(row + 1), across)
    }

    /// Whether its axes rise, and it has a finite value at every node.
    pub(super) fn is_grid(&self) -> bool {
        let Self { x, y, film, pressure } = self;
        let rises = |axis: &&Samples| axis.is_sorted_by(|a, b| a < b);
        let fits = |values: &&Samples| Some(values.len()) == x.len().checked_mul(y.len());
        let is_finite =
            [x, y, film, pressure].iter().all(|values| values.iter().all(|v| v.abs() < 1e15));
        x.len() > 1
            && !y.is_empty()
            && [x, y].iter().all(rises)
            && [film, pressure].iter().all(fits)
            && is_finite
    }

    /// Refuses what cannot be a solution's, as the input at `key`.
    pub(crate) fn check_whole(&self, key: &str) -> Result<()> {
        let spans_zero = |axis: &[f64]| axis[0] < 0.0 && axis[axis.len() - 1] > 0.0;
        (self.is_grid() && spans_zero(&self.x) && (self.y.len() == 1 || spans_zero(&self.y)))
            .then_some(())
            .ok_or_else(|| Error::conflict(key, "Expected the `details.field` of a solution."))
    }
}
