//! Heights on an even grid.

use crate::base::Samples;
use serde::Serialize;

/// A surface, or a profile if `ny` is 1, in m. Its size is points times step.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct HeightMap {
    /// The points along x.
    pub nx: usize,
    /// The points along y.
    pub ny: usize,
    /// The step along x.
    pub dx: f64,
    /// The step along y. A profile repeats `dx`.
    pub dy: f64,
    /// The heights at `[iy * nx + ix]`, with NaN for a missing point.
    pub heights: Samples,
}
