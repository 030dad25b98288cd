//! Instruments' files, read into heights on an even grid.

mod axis;
mod file;
mod foreign;
mod format;
mod grid;
mod instruments;
mod options;
mod preview;
mod reading;
mod resample;
mod sdf;
mod stand_ins;
mod text;
mod x3p;

pub use file::{MAX_POINTS, SurfaceFile, SurfaceFormat};
pub use format::{read_surface, read_surface_file, read_surface_with_progress};
pub use options::{Extremes, Layout, ReadOptions, SurfaceOptions};
pub use preview::{preview_surface, preview_surface_sheet};
pub use reading::{FileKind, StatedFigure, SurfaceReading};
