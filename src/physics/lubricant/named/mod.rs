//! Fluids whose laws were measured, and that are known by name.

mod catalogue;
mod fluid;
mod laws;

pub use catalogue::FLUIDS;
pub use fluid::{FluidAt, NamedFluid};

pub(crate) use laws::{OwnHeat, OwnShear};
