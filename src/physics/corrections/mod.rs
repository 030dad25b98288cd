//! What heating, starvation and roughness do to the smooth, flooded, isothermal film. Each is a
//! published factor of its own.

mod doubts;
mod factors;
mod heating;
mod options;
mod roughness;
mod starvation;

pub use doubts::{Doubts, doubts};
pub use factors::{Corrections, Factor, corrections};
pub use options::{CorrectionOptions, Heating, Starvation};

pub(crate) use starvation::starved_share;
