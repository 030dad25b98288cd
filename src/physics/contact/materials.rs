//! Elastic and thermal constants of common materials.

use super::Solid;
use crate::base::custom_input;
use serde::Serialize;

/// A material that a body can be made of by name.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Material {
    /// The name in inputs.
    pub id: &'static str,
    /// The name for people.
    pub name: &'static str,
    /// Young's modulus, Pa.
    pub modulus: f64,
    /// Poisson's ratio.
    pub poisson: f64,
    /// Where the elastic constants come from.
    pub source: &'static str,
    /// How it takes heat.
    #[serde(flatten)]
    #[cfg_attr(
        feature = "wasm",
        tsify(type = "{ conductivity: number; density: number; heatCapacity: number }")
    )]
    pub solid: Solid,
    /// Where the thermal constants come from.
    pub thermal_source: &'static str,
}

const fn material(
    [id, name]: [&'static str; 2],
    (gigapascals, poisson, source): (f64, f64, &'static str),
    (solid, thermal_source): (Solid, &'static str),
) -> Material {
    Material { id, name, modulus: gigapascals * 1e9, poisson, source, solid, thermal_source }
}

const TYPICAL: &str = "Typical round values; grades differ";
const WHEELER: &str = "Wheeler et al. (2016)";
const SPERKA: &str = "Sperka et al. (2018), Table 2";
const HANDBOOK: &str = "Bergman, Lavine, Incropera and DeWitt (2011), Tables A.1 and A.2, at 300 K, \
    from a later use of them; grades differ";

/// The materials known by name. The heat of the last two is that of phosphor gear bronze and of alloy 2024-T6.
pub const MATERIALS: &[Material] = &[
    material(["steel", "Steel"], (210.0, 0.3, WHEELER), (Solid::STEEL, TYPICAL)),
    material(["glass", "Glass"], (81.0, 0.209, SPERKA), (Solid::new(1.1, 2500.0, 800.0), TYPICAL)),
    material(
        ["sapphire", "Sapphire"],
        (405.0, 0.25, SPERKA),
        (Solid::new(46.0, 3970.0, 765.0), HANDBOOK),
    ),
    material(
        ["silicon-nitride", "Silicon nitride"],
        (310.0, 0.27, TYPICAL),
        (Solid::new(16.0, 2400.0, 691.0), HANDBOOK),
    ),
    material(
        ["bronze", "Bronze"],
        (110.0, 0.34, TYPICAL),
        (Solid::new(54.0, 8780.0, 355.0), HANDBOOK),
    ),
    material(
        ["aluminium", "Aluminium"],
        (70.0, 0.33, TYPICAL),
        (Solid::new(177.0, 2770.0, 875.0), HANDBOOK),
    ),
];

custom_input!(&'static Material, "string", |id| id.one_of(MATERIALS, |material| material.id));
