//! The stress below the surface of an elastic half-space, in the plane through the centre line.

mod answer;
mod footprint;
mod plane;

pub use answer::{Peak, StressField, Subsurface};

pub(crate) use answer::subsurface;
pub(crate) use footprint::Footprint;
