//! Instruments' files, read into heights on an even grid.

mod axis;
mod file;
mod foreign;
mod format;
mod grid;
mod instruments;
mod options;
mod preview;
mod resample;
mod sdf;
mod stand_ins;
mod text;
mod x3p;

pub use file::{FileKind, MAX_POINTS, StatedFigure, SurfaceFile, SurfaceFormat};
pub use format::{read_surface, read_surface_with_progress};
pub use options::{Extremes, Layout, ReadOptions};
pub use preview::{preview_surface, preview_surface_sheet};
