//! Which part of a surface counts as roughness, and how it enters a contact.

use crate::base::{apply, choices, input};
use crate::physics::contact::read_roughness;
use crate::physics::real_oil::RealOil;
use crate::physics::waviness::RoughSurface;

/// The steps of an analysis, in the order that they are taken. Lengths are in m.
#[apply(input!)]
#[input(with(other: Other), usual())]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct AnalysisOptions {
    /// The least and greatest x to keep. The first point is at 0.
    #[input(keys = ["xFrom", "xTo"], FEATURE_SIZE >= 0)]
    pub x_range: [Option<f64>; 2],
    /// The least and greatest y to keep. A profile ignores them.
    #[input(keys = ["yFrom", "yTo"], FEATURE_SIZE >= 0)]
    pub y_range: [Option<f64>; 2],
    /// The shape to remove.
    #[input(default = Form::Plane)]
    pub form: Form,
    /// λc: a Gaussian filter halves waves of this length, and removes longer ones.
    #[input(FEATURE_SIZE > 0, default = None)]
    pub cutoff: Option<f64>,
    /// λs: a Gaussian filter halves waves of this length, and removes shorter ones.
    #[input(FEATURE_SIZE > 0, default = None)]
    pub short_cutoff: Option<f64>,
    /// Which of the contact's surfaces this is.
    #[input(default = RoughSurface::First)]
    pub surface: RoughSurface,
    /// The axis that lies along the motion.
    #[input(default = Direction::X)]
    pub motion: Direction,
    /// The contact's other surface.
    #[input(from = other.into(), default = Counterface::Rq(0.0))]
    pub counterface: Counterface,
    /// The cut-off λc at which an instrument has already filtered the heights. They are then not
    /// levelled again, and their zero is their mean line.
    #[input(FEATURE_SIZE > 0, default = None)]
    pub filtered_at: Option<f64>,
    /// The effects in the contact's film.
    #[input(flatten, default = RealOil::default())]
    pub oil: RealOil,
}

/// The shape that a surface would have if it were smooth. A profile has its cross-section.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Form {
    /// Only the mean height is removed.
    None,
    /// A tilted plane.
    Plane,
    /// A sphere.
    Ball,
    /// A cylinder that lies in any direction, and may be crowned.
    Roller,
}

choices!(Form: "none" => None, "plane" => Plane, "ball" => Ball, "roller" => Roller);

/// An axis of a height map.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    /// Along the rows, or along a profile.
    X,
    /// Across them.
    Y,
}

choices!(Direction: "x" => X, "y" => Y);

/// The surface that the analysed one runs against.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Counterface {
    /// One with the same finish, which is flattened at its own speed.
    Alike,
    /// One with this Rq. Its spectrum is unknown, so it is not flattened.
    Rq(f64),
}

choices!(Counterface: "smooth" => Rq(0.0), "alike" => Alike);

impl Default for AnalysisOptions {
    /// The whole surface, levelled and unfiltered, against a smooth one.
    fn default() -> Self {
        Self::usual()
    }
}

#[apply(input!)]
enum Other {
    /// The Rq of the contact's other surface.
    Rq(#[input(counterface_rq: FILM, accepts = "Roughness", read = read_roughness)] f64),
    /// The other surface, in place of its Rq: smooth by default.
    #[input(else = "Give it or counterfaceRq, not both.")]
    Named(#[input(counterface: default = Counterface::Rq(0.0))] Counterface),
}

impl From<Other> for Counterface {
    fn from(other: Other) -> Self {
        match other {
            Other::Rq(rq) => Self::Rq(rq),
            Other::Named(named) => named,
        }
    }
}
