//! A lubricated contact: its geometry, Hertz's solution, its dimensionless groups and its regime.

pub(crate) mod asymptotes;
mod bodies;
mod conditions;
mod description;
mod finish;
#[doc(hidden)] // For `scripts/fit`.
pub mod fit;
mod flash;
mod groups;
mod heating;
mod hertz;
mod materials;
mod parameters;
mod regime;
mod solids;

pub use bodies::{Body, reduced_modulus};
pub use conditions::{Conditions, Shape};
pub use description::{Contact, Geometry};
pub use finish::Finish;
pub use groups::Groups;
pub use heating::InletHeating;
pub use hertz::{Hertz, hertz};
pub use materials::{MATERIALS, Material};
pub use parameters::{Parameters, parameters};
pub use regime::Regime;
pub use solids::Solid;

pub(crate) use bodies::BodyMaterial;
pub(crate) use finish::read_roughness;
#[cfg(feature = "wasm")]
pub(crate) use finish::roughness_of;
pub(crate) use heating::published_factors;
