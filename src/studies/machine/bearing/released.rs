//! A bearing given by its inside alone, as the first release took it.

use super::description::whole_or_per_length;
use super::{
    BearingFilm, BearingSize, ElementKind, Inside, Play, RingLoad, RollingBearing, rolling_bearing,
};
use crate::base::error::Result;
use crate::base::input::{Declared, apply, choices, input};
use crate::base::note::Noted;
use crate::studies::machine::materials::Materials;
use crate::studies::machine::tribosystem::Tribosystem;
use std::f64::consts::FRAC_PI_2;

/// A single-row rolling bearing at work, in SI.
#[apply(input!)]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Bearing {
    /// Balls or rollers.
    #[input(flatten)]
    pub element: RollingElement,
    /// The diameter of one of them.
    #[input(SIZE > 0)]
    pub element_diameter: f64,
    /// The diameter of the circle through their centres.
    #[input(SIZE > 0)]
    pub pitch_diameter: f64,
    /// How many there are.
    #[input(ANY_NUMBER)]
    pub elements: usize,
    /// The load.
    #[input(flatten)]
    pub load: BearingLoad,
    /// The speed of the inner ring, rad/s; or as text, such as "3000 r/min".
    #[input(ROTATION)]
    pub inner_speed: f64,
    /// The speed of the outer ring, in the same sense.
    #[input(ROTATION, default = 0.0)]
    pub outer_speed: f64,
    /// The materials, their finish and the oil.
    #[input(flatten)]
    pub tribosystem: Tribosystem,
}

/// What rolls between the rings.
#[apply(input!)]
#[input(tag = Tag::Required("kind"))]
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum RollingElement {
    /// A ball in two grooves.
    #[input(is = "ball", else = "Only a ball bearing has it.")]
    Ball {
        /// The radius of the inner or the outer groove, over the ball's diameter: above 0.5.
        #[input(keys = ["innerConformity", "outerConformity"], NUMBER)]
        conformity: [f64; 2],
        /// From the radial plane, rad.
        #[input(ANGLE in 0.0..=FRAC_PI_2, default = 0.0)]
        contact_angle: f64,
    },
    /// A cylindrical roller.
    #[input(is = "roller", else = "Only a roller bearing has it.")]
    Roller {
        /// Its loaded length, m.
        #[input(SIZE > 0, key = "rollerLength")]
        length: f64,
    },
}

/// The load on a bearing, N.
#[apply(input!)]
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum BearingLoad {
    /// On the most loaded element, known from elsewhere.
    Element(#[input(element_load: FORCE > 0, read = whole_or_per_length)] f64),
    /// On the whole bearing, shared out by Stribeck's factor.
    #[input(else = "It plays no part beside elementLoad.")]
    Radial(
        #[input(radial_load: FORCE > 0)] f64,
        #[input(clearance: default = Clearance::Normal)] Clearance,
    ),
}

/// The play in a bearing. With play, fewer elements share the load.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub enum Clearance {
    /// That of an ordinary mounted bearing.
    #[default]
    Normal,
    /// Neither play nor preload.
    Zero,
}

choices!(Clearance: "normal" => Normal, "zero" => Zero);

/// Film and pressure at the most loaded element. It is no rating to a standard.
pub fn bearing(bearing: &Bearing) -> Result<BearingFilm> {
    bearing_with_notes(bearing).map(Noted::into_result)
}

/// Like [`bearing`], with the notes as data.
pub fn bearing_with_notes(bearing: &Bearing) -> Result<Noted<BearingFilm>> {
    bearing.check_limits()?;
    Ok(rolling_bearing(&(*bearing).into())?.map(|whole| whole.most_loaded))
}

impl From<Bearing> for RollingBearing {
    fn from(bearing: Bearing) -> Self {
        let sizes = Inside {
            element_diameter: Some(bearing.element_diameter),
            pitch_diameter: Some(bearing.pitch_diameter),
            elements: Some(bearing.elements),
            ..Inside::default()
        };
        let (kind, inside) = match bearing.element {
            RollingElement::Ball { conformity, contact_angle } => {
                let (conformity, contact_angle) = (conformity.map(Some), Some(contact_angle));
                (ElementKind::Ball, Inside { conformity, contact_angle, ..sizes })
            }
            RollingElement::Roller { length } => {
                (ElementKind::Roller, Inside { roller_length: Some(length), ..sizes })
            }
        };
        let load = match bearing.load {
            BearingLoad::Element(load) => RingLoad::Element(load),
            BearingLoad::Radial(load, clearance) => RingLoad::Whole {
                radial_load: Some(load),
                axial_load: None,
                clearance: Some(match clearance {
                    Clearance::Normal => Play::Normal,
                    Clearance::Zero => Play::Zero,
                }),
            },
        };
        let Tribosystem { modulus, lubricant, roughness } = bearing.tribosystem;
        Self {
            inside,
            outer_speed: bearing.outer_speed,
            materials: Materials::new(modulus),
            roughness,
            ..Self::new(BearingSize::Inside(kind), load, bearing.inner_speed, lubricant)
        }
    }
}
