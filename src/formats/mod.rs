//! From the bytes of a file to data.

mod archive;
mod binary;
mod fault;
pub mod films;
pub mod picture;
pub mod rig;
pub mod surface;
pub mod table;
pub mod workbook;
mod xml;
