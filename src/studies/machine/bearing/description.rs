//! A rolling bearing as its user knows it.

use super::{Designation, Play};
use crate::base::input::{Input, Record};
use crate::base::units::measure::SIZE;
use crate::base::{Result, apply, choices, input, output};
use crate::physics::contact::read_roughness;
use crate::physics::lubricant::Lubricant;
use crate::physics::real_oil::RealOil;
use crate::studies::Source;
use crate::studies::machine::Materials;
use std::f64::consts::FRAC_PI_2;

/// A rolling bearing at work, in SI.
#[apply(input!)]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct RollingBearing {
    /// Which bearing it is.
    #[input(flatten)]
    pub size: BearingSize,
    /// What is known of its inside.
    #[input(flatten)]
    pub inside: Inside,
    /// The load.
    #[input(flatten)]
    pub load: RingLoad,
    /// The speed of the inner ring, rad/s; or as text, such as "3000 r/min".
    #[input(ROTATION)]
    pub inner_speed: f64,
    /// The speed of the outer ring, in the same sense.
    #[input(ROTATION, default = 0.0)]
    pub outer_speed: f64,
    /// The elements' and the rings'.
    #[input(flatten)]
    pub materials: Materials,
    /// The oil, or a grease's base oil.
    pub lubricant: Lubricant,
    /// The composite Rq of element and raceway, m. Beside a designation or a type it is guessed.
    #[input(FILM >= 0, accepts = "Roughness", read = read_roughness)]
    pub roughness: Option<f64>,
    /// Whether it is greased. Its contacts are then starved, by a guess unless `supply` is given.
    #[input(default = false)]
    pub grease: bool,
    /// The effects in its films.
    #[input(flatten)]
    pub oil: RealOil,
    /// What gives its films: the instant estimate, unless this is "solver".
    #[input(default = Source::Estimate)]
    pub source: Source,
}

/// The ways to say which bearing it is.
#[apply(input!)]
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum BearingSize {
    /// By what is written on it, such as "6310-2RS1/C3".
    Designated(#[input(designation)] Designation),
    /// By what a catalogue says of it.
    #[input(else = "The designation already gives it.")]
    Boundary {
        /// The type of bearing.
        #[input(key = "type")]
        kind: BearingType,
        /// d.
        #[input(SIZE > 0)]
        bore: f64,
        /// D.
        #[input(SIZE > 0)]
        outside_diameter: f64,
        /// B, or a tapered bearing's overall width T.
        #[input(SIZE > 0)]
        width: f64,
    },
    /// By its inside alone, which must then be given in full.
    #[input(else = "The designation or the type already gives it.")]
    Inside(#[input(kind)] ElementKind),
}

/// The types of rolling bearing.
#[apply(output!)]
pub enum BearingType {
    /// One row of balls, between equal shoulders.
    DeepGroove,
    /// One row of balls, at a contact angle.
    AngularContact,
    /// One row of cylindrical rollers.
    Cylindrical,
    /// One row of tapered rollers.
    Tapered,
    /// Two rows of barrel rollers, at opposite angles.
    Spherical,
}

choices!(BearingType:
    "deep-groove" => DeepGroove, "angular-contact" => AngularContact,
    "cylindrical" => Cylindrical, "tapered" => Tapered, "spherical" => Spherical,
);

impl BearingType {
    pub(super) fn has_balls(self) -> bool {
        matches!(self, Self::DeepGroove | Self::AngularContact)
    }

    /// Whether its one row pushes the rings apart, so that it needs an axial load.
    pub(super) fn is_one_sided(self) -> bool {
        matches!(self, Self::AngularContact | Self::Tapered)
    }
}

/// What rolls between the rings.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ElementKind {
    /// With a contact angle it is an angular-contact bearing, and else a deep-groove one.
    Ball,
    /// With a contact angle it is a tapered bearing, and else a cylindrical one.
    Roller,
}

choices!(ElementKind: "ball" => Ball, "roller" => Roller);

/// The inside of a bearing, in SI. Beside a designation or a type, what is left out is estimated.
#[apply(input!)]
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Inside {
    /// The diameter of one ball or roller.
    #[input(SIZE > 0)]
    pub element_diameter: Option<f64>,
    /// The diameter of the circle through their centres.
    #[input(SIZE > 0)]
    pub pitch_diameter: Option<f64>,
    /// How many there are in a row.
    #[input(ANY_NUMBER)]
    pub elements: Option<usize>,
    /// The radius of the inner or the outer groove, over the ball's diameter: above 0.5.
    #[input(keys = ["innerConformity", "outerConformity"], NUMBER)]
    pub conformity: [Option<f64>; 2],
    /// The contact angle, from the radial plane and without load, rad.
    #[input(ANGLE in 0.0..=FRAC_PI_2)]
    pub contact_angle: Option<f64>,
    /// The loaded length of a roller.
    #[input(SIZE > 0)]
    pub roller_length: Option<f64>,
    /// The height from a groove's bottom to the edge that the axial load presses the balls towards.
    #[input(SIZE > 0)]
    pub shoulder_height: Option<f64>,
}

/// The load on a bearing, N.
#[apply(input!)]
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum RingLoad {
    /// On the most loaded element, known from elsewhere.
    Element(#[input(element_load: FORCE > 0, read = whole_or_per_length)] f64),
    /// On the whole bearing.
    #[input(else = "It plays no part beside elementLoad.")]
    Whole {
        /// The load across the shaft.
        #[input(FORCE >= 0)]
        radial_load: Option<f64>,
        /// The load along the shaft. Without one, a single angled row takes that which the radial
        /// load induces.
        #[input(FORCE >= 0)]
        axial_load: Option<f64>,
        /// The radial clearance: by default that of the designation, or else normal.
        clearance: Option<Play>,
    },
}

pub(super) fn whole_or_per_length(load: &Input, keys: &Record) -> Result<f64> {
    load.load(keys.optional_quantity("rollerLength", &SIZE)?)
}

impl RingLoad {
    /// A radial and an axial load, with the usual clearance.
    pub fn combined(radial: f64, axial: f64) -> Self {
        Self::Whole { radial_load: Some(radial), axial_load: Some(axial), clearance: None }
    }
}

impl RollingBearing {
    /// A steel bearing in oil, whose outer ring stands still.
    pub fn new(size: BearingSize, load: RingLoad, inner_speed: f64, lubricant: Lubricant) -> Self {
        Self {
            size,
            inside: Inside::default(),
            load,
            inner_speed,
            outer_speed: 0.0,
            materials: Materials::default(),
            lubricant,
            roughness: None,
            grease: false,
            oil: RealOil::default(),
            source: Source::Estimate,
        }
    }

    pub(crate) fn designation(&self) -> Option<Designation> {
        match self.size {
            BearingSize::Designated(designation) => Some(designation),
            _ => None,
        }
    }
}
