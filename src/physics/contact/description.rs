//! A contact as the user describes it.

use super::{Body, reduced_modulus};
use crate::base::error::{Error, Result};
use crate::base::input::{FromInput, Input};
use crate::base::units::measure::{FILM, FORCE, MODULUS, SIZE, SPEED};
use crate::physics::lubricant::Lubricant;
use serde::Serialize;

/// Two elastic surfaces that roll and slide on an oil film, in SI units.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Contact {
    /// The reduced radii.
    pub geometry: Geometry,
    /// E′, Pa; see [`reduced_modulus`].
    pub modulus: f64,
    /// The normal load, N; for a line too.
    pub load: f64,
    /// The speed of surface 1 past the contact, m/s.
    pub u1: f64,
    /// The speed of surface 2 past the contact, m/s.
    pub u2: f64,
    /// The oil.
    pub lubricant: Lubricant,
    /// The composite Rq of both surfaces, m.
    pub roughness: Option<f64>,
}

/// The gap between the unloaded bodies: x²/2Rx + y²/2Ry, with x along the motion.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Geometry {
    /// Curved both ways.
    Point {
        /// The reduced radius along the motion, m.
        rx: f64,
        /// The reduced radius across the motion, m.
        ry: f64,
    },
    /// Parallel cylinders.
    Line {
        /// The reduced radius, m.
        rx: f64,
        /// The loaded length, m.
        length: f64,
    },
}

const MAX_RADIUS_RATIO: f64 = 1e6;

impl Geometry {
    /// The reduced radius along the motion, m.
    pub fn rx(&self) -> f64 {
        let (Self::Point { rx, .. } | Self::Line { rx, .. }) = *self;
        rx
    }

    /// The loaded length of a line, m.
    pub(crate) fn length(&self) -> Option<f64> {
        if let Self::Line { length, .. } = *self { Some(length) } else { None }
    }

    /// D = Rx/Ry, which is 0 for a line.
    pub fn radius_ratio(&self) -> f64 {
        match *self {
            Self::Point { rx, ry } => rx / ry,
            Self::Line { .. } => 0.0,
        }
    }

    fn validate(&self) -> Result<()> {
        SIZE.positive("geometry.rx", self.rx())?;
        match *self {
            Self::Line { length, .. } => SIZE.positive("geometry.length", length).map(drop),
            Self::Point { rx, ry } => {
                SIZE.positive("geometry.ry", ry)?;
                if (rx / ry).max(ry / rx) > MAX_RADIUS_RATIO {
                    let reason = "The reduced radii cannot differ by more than a million times.";
                    return Err(Error::conflict("geometry.ry", reason));
                }
                Ok(())
            }
        }
    }
}

impl Contact {
    /// Checks everything but the lubricant.
    pub(super) fn validate(&self) -> Result<()> {
        self.geometry.validate()?;
        MODULUS.positive("modulus", self.modulus)?;
        FORCE.positive("load", self.load)?;
        SPEED.signed("u1", self.u1)?;
        SPEED.signed("u2", self.u2)?;
        self.roughness.map(|rq| FILM.non_negative("roughness", rq)).transpose()?;
        Ok(())
    }
}

impl FromInput for Contact {
    fn from_input(input: &Input) -> Result<Self> {
        let fields = input.record(&[
            "geometry",
            "modulus",
            "bodies",
            "load",
            "u1",
            "u2",
            "lubricant",
            "roughness",
        ])?;
        let bodies = fields.get("bodies").map(|pair| pair.pair(Body::from_input)).transpose()?;
        let geometry = read_geometry(&fields.require("geometry")?, bodies.as_ref())?;
        let modulus = match &bodies {
            Some(bodies) => {
                fields.forbid(&["modulus"], FROM_BODIES)?;
                reduced_modulus(bodies)?
            }
            None => fields.quantity("modulus", &MODULUS)?,
        };
        Ok(Self {
            geometry,
            modulus,
            load: fields.require("load")?.load(geometry.length())?,
            u1: fields.quantity("u1", &SPEED)?,
            u2: fields.quantity("u2", &SPEED)?,
            lubricant: fields.read("lubricant")?,
            roughness: fields.optional_quantity("roughness", &FILM)?,
        })
    }
}

const FROM_BODIES: &str = "It follows from the bodies. Give one or the other.";

fn read_geometry(input: &Input, bodies: Option<&[Body; 2]>) -> Result<Geometry> {
    let fields = input.record(&["kind", "rx", "ry", "length"])?;
    if bodies.is_some() {
        fields.forbid(&["rx", "ry"], FROM_BODIES)?;
    }
    let is_line = fields.require("kind")?.choice(&[("point", false), ("line", true)])?;
    if is_line {
        fields.forbid(&["ry"], "A line contact has a length instead.")?;
        let length = fields.quantity("length", &SIZE)?;
        return match bodies {
            Some(bodies) => Geometry::line_between(bodies, length),
            None => Ok(Geometry::Line { rx: fields.quantity("rx", &SIZE)?, length }),
        };
    }
    fields.forbid(&["length"], "A point contact has a radius ry instead.")?;
    match bodies {
        Some(bodies) => Geometry::point_between(bodies),
        None => Ok(Geometry::Point {
            rx: fields.quantity("rx", &SIZE)?,
            ry: fields.quantity("ry", &SIZE)?,
        }),
    }
}
