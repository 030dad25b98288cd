//! A camera's file to its colours, or to greys that are proportional to the light.

mod calibration;
mod clipping;
mod colour;
mod column;
mod icc;
mod options;
mod raster;
mod reading;
mod statement;
mod transfer;

pub use calibration::{CalibrationFile, CalibrationOptions, read_calibration};
pub use options::{Channel, PictureOptions};
pub use raster::Rgba;
pub use reading::{CurveOrigin, PictureFile, read_colours, read_picture};
pub use transfer::Transfer;
