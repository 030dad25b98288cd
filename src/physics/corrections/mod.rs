//! What heating, starvation and roughness do to the smooth, flooded, isothermal film. Each is a
//! factor of its own, and none is applied to a film anywhere else.

mod doubts;
mod factors;
mod heating;
mod options;
mod roughness;
mod starvation;

pub use doubts::{Doubts, doubts};
pub use factors::{Corrections, Factor, corrections};
pub use options::{CorrectionOptions, Heating, Starvation};
