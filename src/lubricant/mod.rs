//! The oil: how its viscosity and density change with pressure.

mod density;
mod description;
mod fluid;
mod roelands;
mod viscosity;
mod yasutomi;

pub use density::DensityLaw;
pub use description::{AlphaKind, Lubricant, PressureLaw};
pub use fluid::Fluid;
pub use roelands::{Roelands, RoelandsTemperature};
pub use yasutomi::Yasutomi;
