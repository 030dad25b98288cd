//! A surface feature as the user describes it.

use super::Rheology;
use crate::base::error::Result;
use crate::base::input::{FromInput, Input};
use crate::base::units::measure::{FEATURE_SIZE, FILM, NUMBER, PRESSURE};
use crate::physics::contact::Contact;

/// The cross-section of a feature that lies across the motion.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FeatureShape {
    /// A cosine.
    Wave,
    /// One Gaussian ridge.
    Bump,
    /// One Gaussian groove.
    Dent,
}

/// Which surface carries the feature.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum RoughSurface {
    /// The one that moves at u₁.
    First,
    /// The one that moves at u₂.
    Second,
    /// One at this multiple of the contact's mean speed, whatever u₁ and u₂ are; 0 is stationary.
    SpeedRatio(f64),
}

/// A wave, bump or dent, and the moment at which to look at it. Everything is SI.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Feature {
    /// Its cross-section.
    pub shape: FeatureShape,
    /// Half a wave's height from crest to trough; a bump's height; a dent's depth.
    pub amplitude: f64,
    /// The wavelength, or the width at half height.
    pub length: f64,
    /// What carries it.
    pub surface: RoughSurface,
    /// How the oil yields.
    pub rheology: Rheology,
    /// τ₀, for [`Rheology::ShearLimited`].
    pub eyring_stress: f64,
    /// The smooth film, if not the recommended central one.
    pub film: Option<f64>,
    /// The smooth pressure, if not the mean Hertz pressure.
    pub pressure: Option<f64>,
    /// From 0 to 1, over one period of a wave or the whole passage of a bump or dent.
    pub time: f64,
}

const MAX_SPEED_RATIO: f64 = 1000.0;

impl Feature {
    /// A feature on surface 1, half-way through, in a Newtonian oil. τ₀ is a guess of 5 MPa.
    pub fn new(shape: FeatureShape, amplitude: f64, length: f64) -> Self {
        Self {
            shape,
            amplitude,
            length,
            surface: RoughSurface::First,
            rheology: Rheology::default(),
            eyring_stress: 5e6,
            film: None,
            pressure: None,
            time: 0.5,
        }
    }

    pub(super) fn validate(&self) -> Result<()> {
        FILM.non_negative("amplitude", self.amplitude)?;
        FEATURE_SIZE.positive(self.shape.length_key(), self.length)?;
        PRESSURE.positive("eyringStress", self.eyring_stress)?;
        self.film.map(|film| FILM.positive("film", film)).transpose()?;
        self.pressure.map(|pressure| PRESSURE.positive("pressure", pressure)).transpose()?;
        if let RoughSurface::SpeedRatio(ratio) = self.surface {
            NUMBER.within("speedRatio", ratio, -MAX_SPEED_RATIO, MAX_SPEED_RATIO)?;
        }
        NUMBER.within("time", self.time, 0.0, 1.0).map(drop)
    }
}

impl FeatureShape {
    fn length_key(self) -> &'static str {
        if self == Self::Wave { "wavelength" } else { "width" }
    }
}

impl RoughSurface {
    pub(crate) fn speed_ratio(self, &Contact { u1, u2, .. }: &Contact) -> f64 {
        match self {
            Self::First => 2.0 * u1 / (u1 + u2),
            Self::Second => 2.0 * u2 / (u1 + u2),
            Self::SpeedRatio(ratio) => ratio,
        }
    }
}

impl FromInput for FeatureShape {
    fn from_input(input: &Input) -> Result<Self> {
        input.choice(&[("wave", Self::Wave), ("bump", Self::Bump), ("dent", Self::Dent)])
    }
}

impl FromInput for RoughSurface {
    fn from_input(input: &Input) -> Result<Self> {
        input.choice(&[("first", Self::First), ("second", Self::Second)])
    }
}

impl FromInput for Rheology {
    fn from_input(input: &Input) -> Result<Self> {
        input.choice(&[
            ("no-flow", Self::NoFlow),
            ("newtonian", Self::Newtonian),
            ("shear-limited", Self::ShearLimited),
        ])
    }
}

impl FromInput for Feature {
    fn from_input(input: &Input) -> Result<Self> {
        let fields = input.record(&[
            "shape",
            "amplitude",
            "wavelength",
            "width",
            "surface",
            "speedRatio",
            "rheology",
            "eyringStress",
            "film",
            "pressure",
            "time",
        ])?;
        let shape = fields.optional("shape")?.unwrap_or(FeatureShape::Wave);
        let unused = if shape == FeatureShape::Wave { "width" } else { "wavelength" };
        fields.forbid(&[unused], "A wave has a wavelength; a bump or dent has a width.")?;
        let amplitude = fields.quantity("amplitude", &FILM)?;
        let usual =
            Self::new(shape, amplitude, fields.quantity(shape.length_key(), &FEATURE_SIZE)?);
        let surface = match fields.optional_quantity("speedRatio", &NUMBER)? {
            Some(ratio) => {
                fields.forbid(&["surface"], "Give either a surface or a speedRatio.")?;
                RoughSurface::SpeedRatio(ratio)
            }
            None => fields.optional("surface")?.unwrap_or(usual.surface),
        };
        let eyring_stress = fields.optional_quantity("eyringStress", &PRESSURE)?;
        Ok(Self {
            surface,
            rheology: fields.optional("rheology")?.unwrap_or_default(),
            eyring_stress: eyring_stress.unwrap_or(usual.eyring_stress),
            film: fields.optional_quantity("film", &FILM)?,
            pressure: fields.optional_quantity("pressure", &PRESSURE)?,
            time: fields.optional_quantity("time", &NUMBER)?.unwrap_or(usual.time),
            ..usual
        })
    }
}
