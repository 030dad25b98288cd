//! A camera's file to greys that are proportional to the light.

mod clipping;
mod colour;
mod column;
mod icc;
mod options;
mod raster;
mod reading;
mod statement;
mod transfer;

pub use options::{Channel, PictureOptions};
pub use raster::Rgba;
pub use reading::{CurveOrigin, PictureFile, read_picture};
pub use transfer::Transfer;
