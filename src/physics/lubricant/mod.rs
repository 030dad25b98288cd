//! The oil: how its viscosity and density change with pressure, and how it takes shear.

mod density;
mod description;
mod fluid;
mod free_volume;
mod input;
mod named;
pub mod oil;
mod origin;
mod roelands;
mod shear;
mod shear_constants;
mod thermal;
mod viscosity;
mod yasutomi;

pub use density::DensityLaw;
pub use description::{AlphaKind, Lubricant, PressureLaw};
pub use fluid::Fluid;
pub use named::{FLUIDS, FluidAt, NamedFluid};
pub use origin::{OilData, OilOrigin};
pub use roelands::{Roelands, RoelandsTemperature};
pub use shear::ShearLaw;
pub use shear_constants::{LinearInPressure, PartialThinning, ShearConstants, Thinning};
pub use yasutomi::Yasutomi;

pub(crate) use named::OwnShear;
pub(crate) use roelands::GUESSED_BETA;
pub(crate) use shear::eyring_stress;
pub(crate) use thermal::{GUESSED_CONDUCTIVITY, GUESSED_DENSITY, Warming};
