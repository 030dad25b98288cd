//! Writers of the files that Oilfilm reads, for the tests, the fuzzing and the benchmark.

#![allow(dead_code, reason = "each of the three uses a part")]

pub mod makers;
pub mod rig;
pub mod text;
pub mod workbook;
mod zip;

pub use zip::zip;
