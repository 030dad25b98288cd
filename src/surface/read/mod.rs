//! Instruments' files, read into heights on an even grid.

mod file;
mod format;
mod options;
mod preview;
mod sdf;
mod text;
mod x3p;

pub use file::{MAX_POINTS, SurfaceFile, SurfaceFormat};
pub use format::{read_surface, read_surface_with_progress};
pub use options::{Layout, ReadOptions};
pub use preview::{PreviewRow, preview_surface};
