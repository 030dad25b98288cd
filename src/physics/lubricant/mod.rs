//! The oil: how its viscosity and density change with pressure, and how it takes shear.

mod density;
mod description;
mod fluid;
mod input;
pub mod oil;
mod roelands;
mod shear;
mod shear_constants;
mod viscosity;
mod yasutomi;

pub use density::DensityLaw;
pub use description::{AlphaKind, Lubricant, PressureLaw};
pub use fluid::Fluid;
pub use roelands::{Roelands, RoelandsTemperature};
pub use shear::ShearLaw;
pub use shear_constants::{LinearInPressure, ShearConstants, Thinning};
pub use yasutomi::Yasutomi;

pub(crate) use shear::eyring_stress;
#[cfg(feature = "wasm")]
pub(crate) use shear_constants::Amendment;
