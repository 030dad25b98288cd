//! Which part of a surface counts as roughness, and how it enters a contact.

use crate::base::error::Result;
use crate::base::input::{FromInput, Input};
use crate::base::units::measure::{FEATURE_SIZE, FILM};
use crate::physics::waviness::RoughSurface;

/// The steps of an analysis, in the order that they are taken. Lengths are in m.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct AnalysisOptions {
    /// The least and greatest x to keep. The first point is at 0.
    pub x_range: [Option<f64>; 2],
    /// The same for y. A profile ignores it.
    pub y_range: [Option<f64>; 2],
    /// The shape to remove.
    pub form: Form,
    /// λc: a Gaussian filter halves waves of this length, and removes longer ones.
    pub cutoff: Option<f64>,
    /// λs: the same for shorter ones.
    pub short_cutoff: Option<f64>,
    /// Which of the contact's surfaces this is.
    pub surface: RoughSurface,
    /// The axis that lies along the motion.
    pub motion: Direction,
    /// The contact's other surface.
    pub counterface: Counterface,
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

/// An axis of a height map.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    /// Along the rows, or along a profile.
    X,
    /// Across them.
    Y,
}

/// The surface that the analysed one runs against.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Counterface {
    /// One with the same finish, which is flattened at its own speed.
    Alike,
    /// One with this Rq. Its spectrum is unknown, so it is not flattened.
    Rq(f64),
}

impl Default for AnalysisOptions {
    /// The whole surface, levelled and unfiltered, against a smooth one.
    fn default() -> Self {
        Self {
            x_range: [None; 2],
            y_range: [None; 2],
            form: Form::Plane,
            cutoff: None,
            short_cutoff: None,
            surface: RoughSurface::First,
            motion: Direction::X,
            counterface: Counterface::Rq(0.0),
        }
    }
}

impl FromInput for Form {
    fn from_input(input: &Input) -> Result<Self> {
        input.choice(&[
            ("none", Self::None),
            ("plane", Self::Plane),
            ("ball", Self::Ball),
            ("roller", Self::Roller),
        ])
    }
}

impl FromInput for Direction {
    fn from_input(input: &Input) -> Result<Self> {
        input.choice(&[("x", Self::X), ("y", Self::Y)])
    }
}

impl FromInput for Counterface {
    fn from_input(input: &Input) -> Result<Self> {
        input.choice(&[("smooth", Self::Rq(0.0)), ("alike", Self::Alike)])
    }
}

impl FromInput for AnalysisOptions {
    fn from_input(input: &Input) -> Result<Self> {
        let fields = input.record(&[
            "xFrom",
            "xTo",
            "yFrom",
            "yTo",
            "form",
            "cutoff",
            "shortCutoff",
            "surface",
            "motion",
            "counterface",
            "counterfaceRq",
        ])?;
        let length = |key| fields.optional_quantity(key, &FEATURE_SIZE);
        let default = Self::default();
        let counterface = match fields.optional_quantity("counterfaceRq", &FILM)? {
            Some(rq) => {
                fields.forbid(&["counterface"], "Give it or counterfaceRq, not both.")?;
                Counterface::Rq(rq)
            }
            None => fields.optional("counterface")?.unwrap_or(default.counterface),
        };
        Ok(Self {
            x_range: [length("xFrom")?, length("xTo")?],
            y_range: [length("yFrom")?, length("yTo")?],
            form: fields.optional("form")?.unwrap_or(default.form),
            cutoff: length("cutoff")?,
            short_cutoff: length("shortCutoff")?,
            surface: fields.optional("surface")?.unwrap_or(default.surface),
            motion: fields.optional("motion")?.unwrap_or(default.motion),
            counterface,
        })
    }
}
