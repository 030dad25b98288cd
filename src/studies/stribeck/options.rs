//! A rough surface and how it runs, as the user describes them.

use crate::base::error::Result;
use crate::base::input::{FromInput, Input};
use crate::base::units::measure::{FEATURE_SIZE, FILM, NUMBER, PRESSURE, SPEED};

/// The summits of both surfaces together, in SI. Heights are above the mean plane.
#[derive(Debug, Clone)]
pub enum Summits {
    /// Greenwood and Williamson's: one radius and Gaussian heights, on a Gaussian surface.
    Gaussian {
        /// β.
        radius: f64,
        /// How many there are on 1 mm².
        per_square_millimetre: f64,
        /// σ*, the standard deviation of their heights.
        spread: f64,
        /// Their mean height.
        offset: f64,
        /// Rq of the whole surface.
        roughness: f64,
    },
    /// Each summit of a measured area.
    Measured {
        /// The area, m².
        area: f64,
        /// One height a summit.
        heights: Vec<f64>,
        /// One radius a summit.
        radii: Vec<f64>,
        /// Heights of the whole surface, each standing for an equal share of it.
        surface: Vec<f64>,
    },
}

/// Multipliers for a parameter study.
#[derive(Debug, Clone, Copy)]
pub struct Factors {
    /// On every summit's radius.
    pub radius: f64,
    /// On every height.
    pub roughness: f64,
    /// On τ₀.
    pub eyring_stress: f64,
    /// On α.
    pub alpha: f64,
    /// On η₀.
    pub viscosity: f64,
}

/// What a Stribeck curve needs beside the contact.
#[derive(Debug, Clone)]
pub struct StribeckOptions {
    /// The summits.
    pub summits: Summits,
    /// τ₀, Pa.
    pub eyring_stress: f64,
    /// The friction coefficient of a summit that touches.
    pub boundary_friction: f64,
    /// Sliding over mean speed, kept along the curve. At 2, one surface stands still.
    pub slide_roll_ratio: f64,
    /// The least and the greatest sum speed u₁ + u₂, m/s.
    pub sum_speeds: [f64; 2],
    /// How many speeds, 2 to 500.
    pub points: usize,
    /// Whether only elastic-piezoviscous micro contacts add friction (thesis §6.5).
    pub only_piezoviscous: bool,
    /// Multipliers on the inputs.
    pub factors: Factors,
}

impl Default for Factors {
    fn default() -> Self {
        Self { radius: 1.0, roughness: 1.0, eyring_stress: 1.0, alpha: 1.0, viscosity: 1.0 }
    }
}

impl StribeckOptions {
    /// With the thesis's boundary friction, in pure sliding, from 10 µm/s to 10 m/s.
    pub fn new(summits: Summits, eyring_stress: f64) -> Self {
        Self {
            summits,
            eyring_stress,
            boundary_friction: 0.13,
            slide_roll_ratio: 2.0,
            sum_speeds: [1e-5, 10.0],
            points: 50,
            only_piezoviscous: false,
            factors: Factors::default(),
        }
    }
}

impl FromInput for Summits {
    fn from_input(input: &Input) -> Result<Self> {
        const GAUSSIAN: [&str; 5] =
            ["radius", "perSquareMillimetre", "spread", "offset", "roughness"];
        let fields =
            input.record(&[&GAUSSIAN[..], &["area", "heights", "radii", "surface"]].concat())?;
        if fields.get("heights").is_some() {
            fields.forbid(&GAUSSIAN, "Give a list of summits or their statistics, not both.")?;
            return Ok(Self::Measured {
                area: fields.quantity("area", &NUMBER)?,
                heights: fields.require("heights")?.samples()?,
                radii: fields.require("radii")?.samples()?,
                surface: fields.require("surface")?.samples()?,
            });
        }
        fields.forbid(&["area", "radii", "surface"], "It belongs with a list of heights.")?;
        Ok(Self::Gaussian {
            radius: fields.quantity("radius", &FEATURE_SIZE)?,
            per_square_millimetre: fields.quantity("perSquareMillimetre", &NUMBER)?,
            spread: fields.quantity("spread", &FILM)?,
            offset: fields.quantity("offset", &FILM)?,
            roughness: fields.quantity("roughness", &FILM)?,
        })
    }
}

impl FromInput for Factors {
    fn from_input(input: &Input) -> Result<Self> {
        let fields =
            input.record(&["radius", "roughness", "eyringStress", "alpha", "viscosity"])?;
        let factor = |key| Ok(fields.optional_quantity(key, &NUMBER)?.unwrap_or(1.0));
        Ok(Self {
            radius: factor("radius")?,
            roughness: factor("roughness")?,
            eyring_stress: factor("eyringStress")?,
            alpha: factor("alpha")?,
            viscosity: factor("viscosity")?,
        })
    }
}

impl FromInput for StribeckOptions {
    fn from_input(input: &Input) -> Result<Self> {
        let fields = input.record(&[
            "summits",
            "eyringStress",
            "boundaryFriction",
            "slideRollRatio",
            "sumSpeeds",
            "points",
            "onlyPiezoviscous",
            "factors",
        ])?;
        let usual = Self::new(fields.read("summits")?, fields.quantity("eyringStress", &PRESSURE)?);
        let number = |key, usual| Ok(fields.optional_quantity(key, &NUMBER)?.unwrap_or(usual));
        let speeds = fields.get("sumSpeeds").map(|pair| pair.pair(|end| end.quantity(&SPEED)));
        Ok(Self {
            boundary_friction: number("boundaryFriction", usual.boundary_friction)?,
            slide_roll_ratio: number("slideRollRatio", usual.slide_roll_ratio)?,
            sum_speeds: speeds.unwrap_or(Ok(usual.sum_speeds))?,
            points: fields.optional("points")?.unwrap_or(usual.points),
            only_piezoviscous: fields.optional("onlyPiezoviscous")?.unwrap_or(false),
            factors: fields.optional("factors")?.unwrap_or_default(),
            ..usual
        })
    }
}
