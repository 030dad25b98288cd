//! A rough surface and how it runs, as the user describes them.

use crate::base::{apply, choices, input};
use crate::physics::contact::read_roughness;
use crate::physics::real_oil::{InlineEffects, RealOil};
use std::ops::RangeInclusive;

/// The summits of both surfaces together, in SI. Heights are above the mean plane.
#[apply(input!)]
#[derive(Debug, Clone)]
pub enum Summits {
    /// Each summit of a measured area.
    #[input(else = "It belongs with a list of heights.")]
    Measured {
        /// One height a summit.
        #[input(accepts = "ArrayLike<number>", read = |list, _| list.samples())]
        heights: Vec<f64>,
        /// One radius a summit.
        #[input(accepts = "ArrayLike<number>", read = |list, _| list.samples())]
        radii: Vec<f64>,
        /// Heights of the whole surface, each standing for an equal share of it.
        #[input(accepts = "ArrayLike<number>", read = |list, _| list.samples())]
        surface: Vec<f64>,
        /// The area, m².
        area: f64,
        /// The Rq of both surfaces together, if the heights are those of one. They are stretched to it.
        #[input(FILM > 0, accepts = "Roughness", read = read_roughness)]
        roughness: Option<f64>,
    },
    /// Greenwood and Williamson's: one radius and Gaussian heights, on a Gaussian surface.
    #[input(else = "Give a list of summits or their statistics, not both.")]
    Gaussian {
        /// β, the summits' radius. It is guessed as 93 µm.
        #[input(FEATURE_SIZE > 0)]
        radius: Option<f64>,
        /// How many summits there are on 1 mm². It is guessed from n β σ* = 0.05.
        #[input(NUMBER > 0)]
        per_square_millimetre: Option<f64>,
        /// σ*, the standard deviation of the summits' heights. It is guessed as 0.7 Rq.
        #[input(FILM > 0)]
        spread: Option<f64>,
        /// The summits' mean height. It is guessed as 0.8 Rq.
        #[input(FILM)]
        offset: Option<f64>,
        /// The Rq of both surfaces together: by default the contact's. Measured heights are
        /// stretched to it only if it is given.
        #[input(FILM > 0, accepts = "Roughness", read = read_roughness)]
        roughness: Option<f64>,
    },
}

/// Multipliers for a parameter study.
#[apply(input!)]
#[input(usual())]
#[derive(Debug, Clone, Copy)]
pub struct Factors {
    /// On every summit's radius.
    #[input(default = 1.0)]
    pub radius: f64,
    /// On every height.
    #[input(default = 1.0)]
    pub roughness: f64,
    /// On τ₀.
    #[input(default = 1.0)]
    pub eyring_stress: f64,
    /// On α.
    #[input(default = 1.0)]
    pub alpha: f64,
    /// On η₀.
    #[input(default = 1.0)]
    pub viscosity: f64,
}

/// What a Stribeck curve needs beside the contact.
#[apply(input!)]
#[input(with(effects: InlineEffects), usual())]
#[derive(Debug, Clone)]
pub struct StribeckOptions {
    /// The summits: by default, guessed from the contact's roughness.
    #[input(default = Summits::default())]
    pub summits: Summits,
    /// The effects in the film and in its friction.
    #[input(from = effects.merged()?, default = RealOil::default())]
    pub oil: RealOil,
    /// The friction coefficient of a summit that touches.
    #[input(NUMBER in 0..=2, default = 0.13)]
    pub boundary_friction: f64,
    /// Sliding over mean speed, kept along the curve: by default the contact's, or 2 for one at rest.
    /// At 2, one surface stands still.
    #[input(NUMBER in 0..=100, default = None)]
    pub slide_roll_ratio: Option<f64>,
    /// The least and the greatest sum speed u₁ + u₂, m/s.
    #[input(SPEED in SPEED_LIMITS, default = [1e-5, 10.0])]
    pub sum_speeds: [f64; 2],
    /// How many speeds.
    #[input(PLAIN in 2..=500, default = 50)]
    pub points: usize,
    /// Whether only elastic-piezoviscous micro contacts add friction (Sloetjes' thesis, §6.5).
    #[input(default = false)]
    pub only_piezoviscous: bool,
    /// The film between the summits: by our own fit, or by the formula of Sloetjes' thesis.
    #[input(default = SmoothFilm::Fit)]
    pub smooth_film: SmoothFilm,
    /// Multipliers on the inputs.
    #[input(default = Factors::default())]
    pub factors: Factors,
}

/// What gives the central film between the summits.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum SmoothFilm {
    /// Our own fit to the solver. Past its range it fades into the other.
    #[default]
    Fit,
    /// As in Sloetjes' thesis: Nijenbanning's formula, or Moes' for a line, sheared at its mean pressure.
    Formula,
}

choices!(SmoothFilm: "fit" => Fit, "formula" => Formula);

pub(super) const SPEED_LIMITS: RangeInclusive<f64> = 1e-9..=1e3;

impl Default for Factors {
    fn default() -> Self {
        Self::usual()
    }
}

impl Default for Summits {
    fn default() -> Self {
        Self::Gaussian {
            radius: None,
            per_square_millimetre: None,
            spread: None,
            offset: None,
            roughness: None,
        }
    }
}

impl Default for StribeckOptions {
    /// The contact's own roughness and sliding, with Sloetjes' boundary friction, from 10 µm/s to 10 m/s.
    fn default() -> Self {
        Self::usual()
    }
}
