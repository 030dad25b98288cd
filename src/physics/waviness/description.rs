//! A surface feature as the user describes it.

use super::Rheology;
use crate::base::units::measure::{FEATURE_SIZE, NUMBER};
use crate::base::{Declared, Result, apply, choices, input};
use crate::physics::contact::{Conditions, Contact};
use crate::physics::real_oil::{InlineEffects, RealOil};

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

choices!(FeatureShape: "wave" => Wave, "bump" => Bump, "dent" => Dent);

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

choices!(RoughSurface: "first" => First, "second" => Second);

/// A wave, bump or dent, and the moment at which to look at it. Everything is SI.
#[apply(input!)]
#[input(with(extent: Extent, carrier: Carrier, effects: InlineEffects), usual(amplitude: f64, length: f64))]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Feature {
    /// The feature's cross-section.
    #[input(default = FeatureShape::Wave)]
    pub shape: FeatureShape,
    /// Half a wave's height from crest to trough; a bump's height; a dent's depth.
    #[input(FILM >= 0)]
    pub amplitude: f64,
    /// The wavelength, or the width at half height.
    #[input(from = extent.length())]
    pub length: f64,
    /// What carries it.
    #[input(from = carrier.into(), default = RoughSurface::First)]
    pub surface: RoughSurface,
    /// The effects in the smooth film, and the stress from which the oil thins.
    #[input(from = effects.merged()?, default = RealOil::default())]
    pub oil: RealOil,
    /// How the oil yields: by default shear-limited, or Newtonian if it does not thin.
    #[input(default = None)]
    pub rheology: Option<Rheology>,
    /// The smooth film, if not the contact's real central one.
    #[input(FILM > 0, default = None)]
    pub film: Option<f64>,
    /// The smooth pressure, if not the mean Hertz pressure.
    #[input(PRESSURE > 0, default = None)]
    pub pressure: Option<f64>,
    /// The share of one period of a wave or the whole passage of a bump or dent.
    #[input(NUMBER in 0..=1, default = 0.5)]
    pub time: f64,
}

const MAX_SPEED_RATIO: f64 = 1000.0;

impl Feature {
    /// A feature on surface 1, half-way through, in the real oil.
    pub fn new(shape: FeatureShape, amplitude: f64, length: f64) -> Self {
        Self { shape, ..Self::usual(amplitude, length) }
    }

    pub(super) fn validate(&self) -> Result<()> {
        self.check_limits()?;
        let key = if self.shape == FeatureShape::Wave { "wavelength" } else { "width" };
        FEATURE_SIZE.positive(key, self.length)?;
        self.surface.check()
    }
}

impl RoughSurface {
    pub(crate) fn check(self) -> Result<()> {
        if let Self::SpeedRatio(ratio) = self {
            NUMBER.within("speedRatio", ratio, -MAX_SPEED_RATIO, MAX_SPEED_RATIO)?;
        }
        Ok(())
    }

    /// The contact as it runs with this surface in it. A given speed ratio keeps the mean speed.
    pub(crate) fn in_contact(self, conditions: &Conditions) -> Conditions {
        match self {
            Self::SpeedRatio(ratio) => {
                conditions.sliding_at(2.0 * (ratio - 1.0) * conditions.speed)
            }
            Self::First | Self::Second => *conditions,
        }
    }

    pub(crate) fn speed_ratio(self, &Contact { u1, u2, .. }: &Contact) -> f64 {
        match self {
            Self::First => 2.0 * u1 / (u1 + u2),
            Self::Second => 2.0 * u2 / (u1 + u2),
            Self::SpeedRatio(ratio) => ratio,
        }
    }
}

const ONE_LENGTH: &str = "A wave has a wavelength; a bump or dent has a width.";

#[apply(input!)]
#[input(tag = Tag::Optional("shape"))]
enum Extent {
    #[input(is = "wave", else = ONE_LENGTH)]
    Wave(#[input(wavelength: FEATURE_SIZE)] f64),
    /// At half height.
    #[input(is = "bump" | "dent", else = ONE_LENGTH)]
    Single(#[input(width: FEATURE_SIZE)] f64),
}

impl Extent {
    fn length(&self) -> f64 {
        let (Self::Wave(length) | Self::Single(length)) = *self;
        length
    }
}

#[apply(input!)]
pub(crate) enum Carrier {
    /// In place of `surface`: its speed over the contact's mean speed. 0 is stationary.
    Moving(#[input(speed_ratio: NUMBER)] f64),
    /// The surface that carries the feature.
    #[input(else = "Give either a surface or a speedRatio.")]
    Named(#[input(surface: default = RoughSurface::First)] RoughSurface),
}

impl From<Carrier> for RoughSurface {
    fn from(carrier: Carrier) -> Self {
        match carrier {
            Carrier::Moving(ratio) => Self::SpeedRatio(ratio),
            Carrier::Named(named) => named,
        }
    }
}
