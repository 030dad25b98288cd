//! What every layer stands on. It knows no tribology.

pub mod error;
pub mod input;
pub mod note;
pub mod noted;
pub mod numerics;
pub mod output;
pub mod progress;
mod samples;
pub mod units;

pub use samples::Samples;
