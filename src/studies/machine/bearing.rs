//! The most loaded element of a ball or cylindrical roller bearing.

use super::{MachineContact, MachineFilm, Tribosystem, WithHeat};
use crate::base::error::{Error, Result};
use crate::base::input::{Declared, Input, Record, apply, choices, input};
use crate::base::note::Severity::{Caution, Warning};
use crate::base::note::{Note, Noted};
use crate::base::units::measure::SIZE;
use crate::physics::contact::Geometry;
use serde::Serialize;
use std::f64::consts::{FRAC_PI_2, PI};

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

fn whole_or_per_length(load: &Input, keys: &Record) -> Result<f64> {
    load.load(keys.optional_quantity("rollerLength", &SIZE)?)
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

/// The inner and the outer contact of the most loaded element.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct BearingFilm {
    /// The two contacts, inner first.
    #[serde(flatten)]
    pub film: MachineFilm,
    /// The load on that element, N.
    pub element_load: f64,
}

const RACEWAYS: [(&str, &str); 2] = [("inner", "Inner raceway"), ("outer", "Outer raceway")];

const WIDE_ELLIPSE: &str = "The contact is more than half as wide as the ball. It may run over \
    the edge of the groove, and Hertz's theory is stretched.";
const NEEDS_THRUST: &str = "A bearing with a contact angle also carries an axial load, which is \
    not counted here. If you know the load on the most loaded ball, give that instead.";

/// Film and pressure at the most loaded element. It is no rating to a standard.
pub fn bearing(bearing: &Bearing) -> Result<BearingFilm> {
    bearing_with_notes(bearing).map(|found| found.result.isothermal)
}

/// Like [`bearing`], with the films that heat leaves, and the notes as data.
pub fn bearing_with_notes(bearing: &Bearing) -> Result<Noted<WithHeat<BearingFilm>>> {
    bearing.validate()?;
    let Bearing { element_diameter: d, pitch_diameter, tribosystem, .. } = *bearing;
    let element_load = bearing.element_load()?;
    let g = d * bearing.contact_angle().cos() / pitch_diameter;
    let speed =
        (bearing.inner_speed - bearing.outer_speed).abs() * pitch_diameter * (1.0 - g * g) / 4.0;
    let raceway = |side: usize, rx: f64| {
        let geometry = match bearing.element {
            RollingElement::Ball { conformity, .. } => {
                Geometry::Point { rx, ry: conformity[side] * d / (2.0 * conformity[side] - 1.0) }
            }
            RollingElement::Roller { length } => Geometry::Line { rx, length },
        };
        tribosystem.contact("bearing", geometry, element_load, [speed; 2])
    };
    let conditions = [raceway(0, 0.5 * d * (1.0 - g))?, raceway(1, 0.5 * d * (1.0 + g))?];
    let contacts = (MachineContact::assess(&conditions).into_iter().zip(RACEWAYS))
        .map(|(contact, (id, name))| MachineContact { id, name, ..contact })
        .collect();

    let is_wide = conditions.iter().any(|one| one.hertz.ry.is_some() && one.hertz.b > 0.25 * d);
    let is_angled =
        bearing.contact_angle() > 0.0 && matches!(bearing.load, BearingLoad::Radial(..));
    let notes = Note::among(&[
        (is_wide, Warning, "wide-ellipse", WIDE_ELLIPSE),
        (is_angled, Caution, "axial-load-left-out", NEEDS_THRUST),
    ]);
    Ok(MachineFilm::new(&conditions, contacts, notes)
        .map(|both| both.map(|film| BearingFilm { film, element_load })))
}

impl Bearing {
    fn contact_angle(&self) -> f64 {
        match self.element {
            RollingElement::Ball { contact_angle, .. } => contact_angle,
            RollingElement::Roller { .. } => 0.0,
        }
    }

    fn element_load(&self) -> Result<f64> {
        let (load, clearance) = match self.load {
            BearingLoad::Element(load) => return Ok(load),
            BearingLoad::Radial(load, clearance) => (load, clearance),
        };
        let factor = match (clearance, self.element) {
            (Clearance::Normal, _) => 5.0,
            (Clearance::Zero, RollingElement::Ball { .. }) => 4.37,
            (Clearance::Zero, RollingElement::Roller { .. }) => 4.08,
        };
        let cosine = self.contact_angle().cos();
        if cosine < 1e-6 {
            let reason = "At 90° a bearing carries no radial load. Give the load on one ball.";
            return Err(Error::conflict("contactAngle", reason));
        }
        Ok(factor * load / (self.elements as f64 * cosine))
    }

    fn validate(&self) -> Result<()> {
        self.check_limits()?;
        let (d, pitch) = (self.element_diameter, self.pitch_diameter);
        if pitch <= d {
            let reason = format!(
                "It must exceed the element's diameter, {}, to leave room for an inner ring.",
                SIZE.show(d)
            );
            return Err(Error::conflict("pitchDiameter", reason));
        }
        if self.elements < 3 {
            return Err(Error::out_of_range("elements", "A bearing needs at least 3."));
        }
        let room = (PI / (d / pitch).asin() + 1e-9).floor();
        if self.elements as f64 > room {
            let reason = format!("They would overlap: at most {room} fit on this pitch circle.");
            return Err(Error::conflict("elements", reason));
        }
        if let RollingElement::Ball { conformity: [inner, outer], .. } = self.element {
            check_conformity("innerConformity", inner)?;
            check_conformity("outerConformity", outer)?;
        }
        self.tribosystem.validate()
    }
}

fn check_conformity(key: &str, conformity: f64) -> Result<()> {
    let reason = match conformity {
        ..=0.5 => "It must exceed 0.5, or the ball does not fit in its groove.",
        // This catches a radius in mm, or a percentage without its sign.
        2.0.. => "It must be below 2: it is the groove's radius over the ball's diameter.",
        _ => return Ok(()),
    };
    Err(Error::out_of_range(key, reason))
}
