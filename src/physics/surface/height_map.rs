//! Heights on an even grid.

use crate::base::input::Ignored;
use crate::base::note::NoteKeys;
use crate::base::{Samples, apply, input};
use serde::Serialize;

/// A surface, or a profile if `ny` is 1, in m. Its size is points times step.
#[apply(input!)]
#[input(with(_file: FileKeys, _notes: NoteKeys))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct HeightMap {
    /// The points along x.
    pub nx: usize,
    /// The points along y.
    #[input(default = 1)]
    pub ny: usize,
    /// The step along x.
    #[input(FEATURE_SIZE)]
    pub dx: f64,
    /// The step along y. A profile repeats `dx`, which is also the default.
    #[input(FEATURE_SIZE, default = dx)]
    pub dy: f64,
    /// The heights at `[iy * nx + ix]`, with NaN for a missing point; at most 33,554,432.
    #[input(accepts = "ArrayLike<number | null>")]
    pub heights: Samples,
}

/// So that a file can be passed on as it was read.
#[apply(input!)]
struct FileKeys {
    rq: Option<Ignored>,
    missing: Option<Ignored>,
    format: Option<Ignored>,
    name: Option<Ignored>,
    kind: Option<Ignored>,
    filtered_at: Option<Ignored>,
    stated: Option<Ignored>,
    workbook: Option<Ignored>,
}
