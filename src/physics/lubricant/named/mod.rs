//! Fluids whose laws were measured, and that are known by name.
//!
//! A [`Lubricant`](super::Lubricant) cannot gain a field, so it carries a named fluid as that
//! fluid's data sheet. Wherever the sheet is met again, the fluid's own laws replace the general
//! ones, and every function that takes a lubricant takes these too.

mod catalogue;
mod fluid;
mod laws;

pub use catalogue::FLUIDS;
pub use fluid::NamedFluid;

pub(crate) use fluid::FluidAt;
pub(crate) use laws::{OwnHeat, OwnShear};
