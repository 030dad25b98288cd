//! A table of speeds and films, as a rig or a spreadsheet saves it.

mod columns;
mod file;
mod layout;
mod options;
mod values;

pub use file::{MAX_BYTES, MeasurementFile, preview_measurements, read_measurements};
pub use options::TableOptions;
