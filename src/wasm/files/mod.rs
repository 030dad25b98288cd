//! The readers of files. A page loads them as an engine of their own, once a file is opened.

mod picture;
mod rigs;
mod surface;
mod tables;
