//! A pair of gears as their drawing describes them.

use crate::base::{apply, input};
use crate::physics::contact::read_roughness;
use crate::physics::lubricant::Lubricant;
use crate::physics::real_oil::RealOil;
use crate::studies::Source;
use crate::studies::machine::Materials;
use std::f64::consts::{FRAC_PI_3, PI};

/// Spur or helical gears at work, on parallel shafts, in SI.
#[apply(input!)]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct GearPair {
    /// The teeth.
    #[input(flatten)]
    pub teeth: Teeth,
    /// The face width that is in contact.
    #[input(SIZE > 0)]
    pub width: f64,
    /// The torque on the pinion, N·m.
    #[input(TORQUE > 0)]
    pub torque: f64,
    /// The speed of the pinion, rad/s; or as text, such as "1500 r/min".
    #[input(ROTATION >= 0)]
    pub speed: f64,
    /// How much is taken off the flank at each gear's tip.
    #[input(FILM >= 0, default = 0.0)]
    pub tip_relief: f64,
    /// Along the path, from the tip to where the relief has run out. By default it is the length
    /// of the zone in which the load changes hands.
    #[input(SIZE > 0)]
    pub relief_length: Option<f64>,
    /// The pinion's and the wheel's.
    #[input(flatten)]
    pub materials: Materials,
    /// The oil.
    pub lubricant: Lubricant,
    /// The composite Rq of both flanks, m.
    #[input(FILM >= 0, accepts = "Roughness", read = read_roughness)]
    pub roughness: Option<f64>,
    /// The coefficient that sets the flash temperature. It is guessed as 0.05.
    #[input(NUMBER in 0..=1)]
    pub friction: Option<f64>,
    /// The effects in the films. Body 1 is the pinion.
    #[input(flatten)]
    pub oil: RealOil,
    /// What gives the films: the instant estimate, unless this is "solver".
    #[input(default = Source::Estimate)]
    pub source: Source,
}

/// The teeth of both gears, in SI. Module and pressure angle are the normal ones.
#[apply(input!)]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Teeth {
    /// The module of the basic rack.
    #[input(SIZE > 0)]
    pub module: f64,
    /// The pressure angle of the basic rack, rad; or as text, such as "20°".
    #[input(ANGLE in PI / 36.0..=PI / 4.0)]
    pub pressure_angle: f64,
    /// At the reference circle, of either hand.
    #[input(ANGLE in 0.0..=FRAC_PI_3, default = 0.0)]
    pub helix_angle: f64,
    /// The pinion, and the wheel.
    #[input(keys = ["pinion", "wheel"])]
    pub gears: [GearWheel; 2],
    /// If absent, that at which the teeth have no backlash.
    #[input(SIZE > 0)]
    pub centre_distance: Option<f64>,
}

/// One gear of the pair.
#[apply(input!)]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct GearWheel {
    /// The number of teeth, positive for a ring too.
    #[input(NUMBER in 5..=100000)]
    pub teeth: usize,
    /// x, in modules: 0 by default, and not needed beside a tip diameter and a centre distance.
    /// A positive shift thickens the teeth, of a ring too.
    #[input(NUMBER in -5..=5)]
    pub profile_shift: Option<f64>,
    /// If absent, the tips stand m (1 + x) proud of the reference circle.
    #[input(SIZE > 0)]
    pub tip_diameter: Option<f64>,
    /// Whether it is a ring, with its teeth inside. Only the wheel may be.
    #[input(default = false)]
    pub internal: bool,
}

impl GearPair {
    /// Steel gears without tip relief.
    pub fn new(teeth: Teeth, width: f64, torque: f64, speed: f64, lubricant: Lubricant) -> Self {
        Self {
            teeth,
            width,
            torque,
            speed,
            tip_relief: 0.0,
            relief_length: None,
            materials: Materials::default(),
            lubricant,
            roughness: None,
            friction: None,
            oil: RealOil::default(),
            source: Source::Estimate,
        }
    }
}

impl Teeth {
    /// External spur gears of standard proportions, with so many teeth.
    pub fn new(module: f64, pressure_angle: f64, teeth: [usize; 2]) -> Self {
        let gear =
            |teeth| GearWheel { teeth, profile_shift: None, tip_diameter: None, internal: false };
        let gears = teeth.map(gear);
        Self { module, pressure_angle, helix_angle: 0.0, gears, centre_distance: None }
    }
}
