//! An asperity and its surroundings, as the user describes them.

use super::lift::Lift;
use super::summit::{AsperityShape, Inflow, Summit};
use crate::base::error::{Error, ErrorCode, Result};
use crate::base::input::{FromInput, Input};
use crate::base::units::measure::{FEATURE_SIZE, FILM, MODULUS, NUMBER, PRESSURE, SPEED};
use crate::physics::lubricant::{Fluid, Lubricant};

/// One roughness peak that slides past a smooth surface inside a contact, in SI.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Asperity {
    /// Its form.
    pub shape: AsperityShape,
    /// A, m: its height above the surface that bears it.
    pub amplitude: f64,
    /// β, m: the tip's radius, which a cylinder or sphere needs.
    pub radius: Option<f64>,
    /// tan θ of the flanks, which a wedge or cone needs.
    pub slope: Option<f64>,
    /// h_sm, m: the smooth film around it.
    pub surrounding_film: f64,
    /// p₀, Pa: the pressure around it.
    pub surrounding_pressure: f64,
    /// |u₁ − u₂|, m/s.
    pub sliding_speed: f64,
    /// E′, Pa.
    pub modulus: f64,
    /// The oil, at ambient pressure.
    pub lubricant: Lubricant,
    /// Whether the surrounding film is all the oil that there is, as it is inside a contact.
    pub starved: bool,
    /// τ₀, Pa. It adds the Eyring film to the result, and changes nothing else.
    pub eyring_stress: Option<f64>,
}

/// Films past this size, in m, would overflow the loads that follow from them.
const LARGEST_FILM: f64 = 1e100;

impl Asperity {
    /// Checks every input, and fits the oil's law.
    pub(super) fn checked(&self) -> Result<(Summit, Fluid)> {
        FILM.non_negative("amplitude", self.amplitude)?;
        self.radius.map(|radius| FEATURE_SIZE.positive("radius", radius)).transpose()?;
        self.slope.map(|slope| NUMBER.positive("slope", slope)).transpose()?;
        FILM.positive("surroundingFilm", self.surrounding_film)?;
        PRESSURE.non_negative("surroundingPressure", self.surrounding_pressure)?;
        SPEED.non_negative("slidingSpeed", self.sliding_speed)?;
        MODULUS.positive("modulus", self.modulus)?;
        self.eyring_stress.map(|stress| PRESSURE.positive("eyringStress", stress)).transpose()?;
        let summit = self.summit(self.shape).ok_or_else(|| {
            let (field, reason) = if self.shape.is_round() {
                ("radius", "A cylinder or sphere needs the radius of its tip.")
            } else {
                ("slope", "A wedge or cone needs the slope of its flanks.")
            };
            Error::new(ErrorCode::Missing, field, reason)
        })?;
        Ok((summit, Fluid::new(&self.lubricant)?))
    }

    /// This asperity in any shape whose size was given.
    pub(super) fn summit(&self, shape: AsperityShape) -> Option<Summit> {
        let size = if shape.is_round() { self.radius } else { self.slope }?;
        Some(Summit { shape, size, amplitude: self.amplitude })
    }

    pub(super) fn inflow(&self, fluid: &Fluid) -> Inflow {
        Inflow::new(fluid, self.surrounding_film, self.surrounding_pressure, self.sliding_speed)
    }

    pub(super) fn solved(&self) -> Result<(Summit, Inflow, Lift)> {
        let (summit, fluid) = self.checked()?;
        let inflow = self.inflow(&fluid);
        let lift = summit.lift(&inflow, self.starved);
        if inflow.log_viscosity.is_finite() && inflow.alpha.is_finite() && lift.film < LARGEST_FILM
        {
            return Ok((summit, inflow, lift));
        }
        let reason = "It thickens the oil past what this model can calculate. Lower it.";
        Err(Error::out_of_range("surroundingPressure", reason))
    }
}

impl FromInput for Asperity {
    fn from_input(input: &Input) -> Result<Self> {
        let fields = input.record(&[
            "shape",
            "amplitude",
            "radius",
            "slope",
            "surroundingFilm",
            "surroundingPressure",
            "slidingSpeed",
            "modulus",
            "lubricant",
            "starved",
            "eyringStress",
        ])?;
        let names = ["cylinder", "sphere", "wedge", "cone"];
        Ok(Self {
            shape: AsperityShape::ALL[fields.require("shape")?.position_among(&names)?],
            amplitude: fields.quantity("amplitude", &FILM)?,
            radius: fields.optional_quantity("radius", &FEATURE_SIZE)?,
            slope: fields.optional_quantity("slope", &NUMBER)?,
            surrounding_film: fields.quantity("surroundingFilm", &FILM)?,
            surrounding_pressure: fields.quantity("surroundingPressure", &PRESSURE)?,
            sliding_speed: fields.quantity("slidingSpeed", &SPEED)?,
            modulus: fields.quantity("modulus", &MODULUS)?,
            lubricant: fields.read("lubricant")?,
            starved: fields.optional("starved")?.unwrap_or(true),
            eyring_stress: fields.optional_quantity("eyringStress", &PRESSURE)?,
        })
    }
}
