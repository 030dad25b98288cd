//! An asperity and its surroundings, as the user describes them.

use super::lift::Lift;
use super::summit::{AsperityShape, Inflow, Summit};
use crate::base::{Declared, Error, ErrorCode, Result, apply, input};
use crate::physics::lubricant::{Fluid, Lubricant};

/// One roughness peak that slides past a smooth surface inside a contact, in SI.
#[apply(input!)]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Asperity {
    /// The asperity's form.
    pub shape: AsperityShape,
    /// A, m: its height above the surface that bears it.
    #[input(FILM >= 0)]
    pub amplitude: f64,
    /// β, m: the tip's radius, which a cylinder or sphere needs.
    #[input(FEATURE_SIZE > 0)]
    pub radius: Option<f64>,
    /// tan θ of the flanks, which a wedge or cone needs.
    #[input(NUMBER > 0)]
    pub slope: Option<f64>,
    /// h_sm, m: the smooth film around it.
    #[input(FILM > 0)]
    pub surrounding_film: f64,
    /// p₀, Pa: the pressure around it.
    #[input(PRESSURE >= 0)]
    pub surrounding_pressure: f64,
    /// |u₁ − u₂|, m/s.
    #[input(SPEED >= 0)]
    pub sliding_speed: f64,
    /// E′, Pa.
    #[input(MODULUS > 0)]
    pub modulus: f64,
    /// The oil, at ambient pressure.
    pub lubricant: Lubricant,
    /// Whether the surrounding film is all the oil that there is, as it is inside a contact.
    #[input(default = true)]
    pub starved: bool,
    /// τ₀, Pa. It adds the Eyring film to the result, and changes nothing else.
    #[input(PRESSURE > 0)]
    pub eyring_stress: Option<f64>,
}

/// Films past this size, in m, would overflow the loads that follow from them.
const LARGEST_FILM: f64 = 1e100;

impl Asperity {
    /// Checks every input, and fits the oil's law.
    pub(super) fn checked(&self) -> Result<(Summit, Fluid)> {
        self.check_limits()?;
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
