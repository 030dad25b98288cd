//! A solution's film and pressure, as they are handed out and taken back.

use crate::base::Samples;
use crate::base::error::{Error, Result};
use crate::base::input::{apply, input};
use crate::base::numerics::interpolation::{lerp, locate};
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

    /// Refuses what cannot be a solution's, as the input at `key`.
    pub(crate) fn check_whole(&self, key: &str) -> Result<()> {
        let Self { x, y, film, pressure } = self;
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
            .ok_or_else(|| Error::conflict(key, "Expected the `details.field` of a solution."))
    }
}
