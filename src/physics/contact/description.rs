//! A contact as the user describes it.

use super::read_roughness;
use super::{Body, reduced_modulus};
use crate::base::input::{FromInput, Input, Keyed, Record};
use crate::base::{Declared, Error, Result, apply, input};
use crate::physics::lubricant::Lubricant;
use serde::Serialize;

/// Two elastic surfaces that roll and slide on an oil film, in SI units.
#[apply(input!)]
#[input(with(solids: Solids))]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Contact {
    /// The reduced radii.
    #[input(from = solids.geometry()?)]
    pub geometry: Geometry,
    /// E′, Pa; see [`reduced_modulus`].
    #[input(from = solids.modulus()?, MODULUS > 0)]
    pub modulus: f64,
    /// The normal load, N; for a line too, which also takes text such as "200 N/mm".
    #[input(FORCE > 0, read = |load, _| load.load(geometry.length()))]
    pub load: f64,
    /// The speed of surface 1 past the contact, m/s.
    #[input(SPEED)]
    pub u1: f64,
    /// The speed of surface 2 past the contact, m/s.
    #[input(SPEED)]
    pub u2: f64,
    /// The oil.
    pub lubricant: Lubricant,
    /// The composite Rq of both surfaces, m.
    #[input(FILM >= 0, accepts = "Roughness", read = read_roughness)]
    pub roughness: Option<f64>,
}

/// The gap between the unloaded bodies: x²/2Rx + y²/2Ry, with x along the motion.
#[apply(input!)]
#[input(tag = Tag::Required("kind"))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Geometry {
    /// Curved both ways.
    #[input(is = "point", else = NO_RY)]
    Point {
        /// The reduced radius along the motion, m.
        #[input(SIZE > 0)]
        rx: f64,
        /// The reduced radius across the motion, m.
        #[input(SIZE > 0)]
        ry: f64,
    },
    /// Parallel cylinders.
    #[input(is = "line", else = NO_LENGTH)]
    Line {
        /// The reduced radius, m.
        #[input(SIZE > 0)]
        rx: f64,
        /// The loaded length, m.
        #[input(SIZE > 0)]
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
    pub(crate) fn radius_ratio(&self) -> f64 {
        match *self {
            Self::Point { rx, ry } => rx / ry,
            Self::Line { .. } => 0.0,
        }
    }
}

impl Contact {
    /// Checks everything but the lubricant.
    pub(super) fn validate(&self) -> Result<()> {
        self.geometry.check_limits().map_err(|error| error.under("geometry"))?;
        if let Geometry::Point { rx, ry } = self.geometry
            && (rx / ry).max(ry / rx) > MAX_RADIUS_RATIO
        {
            let reason = "The reduced radii cannot differ by more than a million times.";
            return Err(Error::conflict("geometry.ry", reason));
        }
        self.check_limits()
    }
}

const NO_RY: &str = "A line contact has a length instead.";
const NO_LENGTH: &str = "A point contact has a radius ry instead.";
const FROM_BODIES: &str = "It follows from the bodies. Give one or the other.";

#[apply(input!)]
enum Solids {
    TwoBodies {
        bodies: [Body; 2],
        #[input(read = without_radii)]
        geometry: Extent,
    },
    #[input(else = FROM_BODIES)]
    Reduced {
        geometry: Geometry,
        /// E′, from 2/E′ = (1 − ν₁²)/E₁ + (1 − ν₂²)/E₂.
        #[input(MODULUS)]
        modulus: f64,
    },
}

#[apply(input!)]
#[input(tag = Tag::Required("kind"))]
enum Extent {
    #[input(is = "point")]
    Point,
    #[input(is = "line", else = NO_LENGTH)]
    Line(#[input(length: SIZE)] f64),
}

fn without_radii(geometry: &Input, _: &Record) -> Result<Extent> {
    geometry.record(Geometry::KEYS)?.forbid(&["rx", "ry"], FROM_BODIES)?;
    Extent::from_input(geometry)
}

impl Solids {
    fn geometry(&self) -> Result<Geometry> {
        match self {
            Self::Reduced { geometry, .. } => Ok(*geometry),
            Self::TwoBodies { bodies, geometry: Extent::Point } => Geometry::point_between(bodies),
            Self::TwoBodies { bodies, geometry: Extent::Line(length) } => {
                Geometry::line_between(bodies, *length)
            }
        }
    }

    fn modulus(&self) -> Result<f64> {
        match self {
            Self::Reduced { modulus, .. } => Ok(*modulus),
            Self::TwoBodies { bodies, .. } => reduced_modulus(bodies),
        }
    }
}
