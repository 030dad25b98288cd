//! What heating, starvation and roughness do to the smooth, flooded, isothermal film. Each is a
//! published factor of its own.

mod doubts;
mod factors;
mod heating;
mod roughness;

pub use doubts::{Doubts, doubts};
pub use factors::{CorrectionOptions, Corrections, Factor, corrections};
