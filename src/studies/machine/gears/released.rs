//! External spur gears with a contact ratio below 2, as the first release took them.

use super::{GearContact, GearPair, GearPairFilm, GearPath, GearWheel, Mesh, Teeth, gears};
use crate::base::error::Result;
use crate::base::input::{Declared, apply, input};
use crate::base::note::Noted;
use crate::physics::real_oil::RealOil;
use crate::studies::Source;
use crate::studies::machine::contacts::MachineFilm;
use crate::studies::machine::materials::Materials;
use crate::studies::machine::tribosystem::Tribosystem;
use serde::Serialize;
use std::f64::consts::PI;

/// A pair of gears as drawn, in SI.
#[apply(input!)]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Toothing {
    /// The reference diameter over the number of teeth.
    #[input(SIZE > 0)]
    pub module: f64,
    /// That of the basic rack, rad; or as text, such as "20°".
    #[input(ANGLE in PI / 36.0..=PI / 4.0)]
    pub pressure_angle: f64,
    /// The pinion, and the wheel.
    #[input(keys = ["pinion", "wheel"])]
    pub gears: [Gear; 2],
    /// If absent, that at which the teeth have no backlash.
    #[input(SIZE > 0)]
    pub centre_distance: Option<f64>,
}

/// One gear of the pair.
#[apply(input!)]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Gear {
    /// The number of teeth.
    #[input(NUMBER in 5..=100000)]
    pub teeth: usize,
    /// x, in modules.
    #[input(NUMBER in -5..=5, default = 0.0)]
    pub profile_shift: f64,
    /// If absent, m (z + 2 + 2x).
    #[input(SIZE > 0)]
    pub tip_diameter: Option<f64>,
}

/// A pair of spur gears at work, in SI.
#[apply(input!)]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct SpurGears {
    /// The teeth.
    #[input(flatten)]
    pub toothing: Toothing,
    /// The face width that is in contact.
    #[input(SIZE > 0)]
    pub width: f64,
    /// The torque on the pinion, N·m.
    #[input(TORQUE > 0)]
    pub torque: f64,
    /// The speed of the pinion, rad/s; or as text, such as "1500 r/min".
    #[input(ROTATION >= 0)]
    pub speed: f64,
    /// The materials, their finish and the oil.
    #[input(flatten)]
    pub tribosystem: Tribosystem,
    /// The effects in the films. Body 1 is the pinion.
    #[input(flatten)]
    pub oil: RealOil,
    /// What gives the films: the instant estimate, unless this is "solver".
    #[input(default = Source::Estimate)]
    pub source: Source,
}

/// The film along the path of contact.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct GearFilm {
    /// The points A to E, and the worst points if they lie between those, in order along the path.
    #[serde(flatten)]
    pub film: MachineFilm<GearContact>,
    /// The geometry.
    pub mesh: Mesh,
    /// The whole force along the line of action, N.
    pub normal_load: f64,
    /// The curves.
    pub path: GearPath,
}

/// Film, pressure and sliding along the path of contact. It is no rating to a standard.
pub fn spur_gears(gears: &SpurGears) -> Result<GearFilm> {
    spur_gears_with_notes(gears).map(Noted::into_result)
}

/// Like [`spur_gears`], with the notes as data.
pub fn spur_gears_with_notes(spur: &SpurGears) -> Result<Noted<GearFilm>> {
    spur.check_limits()?;
    spur.toothing.mesh()?;
    Ok(gears(&(*spur).into())?.map(GearFilm::from))
}

impl Toothing {
    /// The mesh, or the reason why these gears cannot run together.
    pub fn mesh(&self) -> Result<Mesh> {
        self.check_limits()?;
        Teeth::from(*self).transverse(2.0)
    }
}

impl From<Toothing> for Teeth {
    fn from(Toothing { module, pressure_angle, gears, centre_distance }: Toothing) -> Self {
        let gears = gears.map(|Gear { teeth, profile_shift, tip_diameter }| GearWheel {
            teeth,
            profile_shift: Some(profile_shift),
            tip_diameter,
            internal: false,
        });
        Self { module, pressure_angle, helix_angle: 0.0, gears, centre_distance }
    }
}

impl From<SpurGears> for GearPair {
    fn from(
        SpurGears { toothing, width, torque, speed, tribosystem, oil, source }: SpurGears,
    ) -> Self {
        let Tribosystem { modulus, lubricant, roughness } = tribosystem;
        let plain = Self::new(toothing.into(), width, torque, speed, lubricant);
        Self { materials: Materials::new(modulus), roughness, oil, source, ..plain }
    }
}

impl From<GearPairFilm> for GearFilm {
    fn from(GearPairFilm { film, mesh, normal_load, path, .. }: GearPairFilm) -> Self {
        Self { film, mesh: mesh.transverse, normal_load, path: path.films }
    }
}
