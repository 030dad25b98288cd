//! Many contacts at once.

pub mod batch;
pub mod design;
pub mod grades;
pub mod inlet_overlay;
mod limit;
pub mod machine;
pub mod maps;
pub mod measurement;
pub(crate) mod ridge;
mod source;
pub mod stribeck;
pub mod subsurface;

pub use source::{Source, Theory};
