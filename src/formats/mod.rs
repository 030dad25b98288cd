//! From the bytes of a file to data.

pub mod films;
pub mod picture;
pub mod surface;
pub mod table;
