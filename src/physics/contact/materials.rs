//! Elastic constants of common materials.

use crate::base::input::custom_input;
use serde::Serialize;

/// A material that a body can be made of by name.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Material {
    /// The name in inputs.
    pub id: &'static str,
    /// The name for people.
    pub name: &'static str,
    /// Young's modulus, Pa.
    pub modulus: f64,
    /// Poisson's ratio.
    pub poisson: f64,
    /// Where the values come from.
    pub source: &'static str,
}

const fn material(
    id: &'static str,
    name: &'static str,
    gigapascals: f64,
    poisson: f64,
    source: &'static str,
) -> Material {
    Material { id, name, modulus: gigapascals * 1e9, poisson, source }
}

const TYPICAL: &str = "Typical round values; grades differ";

/// The materials known by name.
pub const MATERIALS: &[Material] = &[
    material("steel", "Steel", 210.0, 0.3, "Wheeler et al. (2016)"),
    material("glass", "Glass", 81.0, 0.209, "Sperka et al. (2018), Table 2"),
    material("sapphire", "Sapphire", 405.0, 0.25, "Sperka et al. (2018), Table 2"),
    material("silicon-nitride", "Silicon nitride", 310.0, 0.27, TYPICAL),
    material("bronze", "Bronze", 110.0, 0.34, TYPICAL),
    material("aluminium", "Aluminium", 70.0, 0.33, TYPICAL),
];

custom_input!(&'static Material, "string", |id| id.one_of(MATERIALS, |material| material.id));
