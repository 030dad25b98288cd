//! What to assume about the sliding and the oil.

use crate::base::error::Result;
use crate::base::input::{FromInput, Input};
use crate::base::units::measure::{CONDUCTIVITY, FILM, NUMBER, PER_TEMPERATURE, SPEED};
use crate::physics::lubricant::{ShearConstants, ShearLaw};

/// The choices behind a friction coefficient, in SI.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct TractionOptions {
    /// How fast the surfaces slide. The mean speed is always the contact's.
    pub sliding: Sliding,
    /// The film, in place of the recommended central one.
    pub film: Option<f64>,
    /// The viscous law.
    pub law: ShearLaw,
    /// The constants of that law, and of those that it is compared with.
    pub constants: ShearConstants,
    /// Whether every law is cut off at the limiting shear stress.
    pub capped: bool,
    /// Whether shear heats the film, after Crook.
    pub thermal: bool,
    /// Whether the oil strains elastically too, after Maxwell.
    pub elastic: bool,
    /// The oil's thermal conductivity K, W/(m·K).
    pub conductivity: f64,
    /// β = −d ln η/dT, 1/K.
    pub beta: f64,
}

/// Where the sliding speed comes from. Its sign does not matter.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Sliding {
    /// The contact's u₁ − u₂.
    OfContact,
    /// A slide-roll ratio.
    Ratio(f64),
    /// A speed, m/s.
    Speed(f64),
}

impl Default for TractionOptions {
    /// An Eyring oil that heats up. K and β are guesses; β is Crook's.
    fn default() -> Self {
        Self {
            sliding: Sliding::OfContact,
            film: None,
            law: ShearLaw::Eyring,
            constants: ShearConstants::default(),
            capped: false,
            thermal: true,
            elastic: false,
            conductivity: 0.14,
            beta: 0.02,
        }
    }
}

impl TractionOptions {
    pub(super) fn validate(&self) -> Result<()> {
        match self.sliding {
            Sliding::OfContact => 0.0,
            Sliding::Ratio(ratio) => NUMBER.signed("slideRollRatio", ratio)?,
            Sliding::Speed(speed) => SPEED.signed("slidingSpeed", speed)?,
        };
        self.film.map(|film| FILM.positive("film", film)).transpose()?;
        CONDUCTIVITY.positive("conductivity", self.conductivity)?;
        PER_TEMPERATURE.positive("beta", self.beta)?;
        self.constants.validate()
    }
}

impl FromInput for TractionOptions {
    fn from_input(input: &Input) -> Result<Self> {
        let fields = input.record(&[
            "slideRollRatio",
            "slidingSpeed",
            "film",
            "law",
            "capped",
            "thermal",
            "elastic",
            "conductivity",
            "beta",
            "eyringStress",
            "carreau",
            "carreauPlateau",
            "habchi",
            "limitingStress",
            "limitExponent",
            "shearModulus",
        ])?;
        let sliding = match fields.optional_quantity("slideRollRatio", &NUMBER)? {
            Some(ratio) => {
                fields.forbid(&["slidingSpeed"], "Give it or slideRollRatio, not both.")?;
                Sliding::Ratio(ratio)
            }
            None => (fields.optional_quantity("slidingSpeed", &SPEED)?)
                .map_or(Sliding::OfContact, Sliding::Speed),
        };
        let default = Self::default();
        Ok(Self {
            sliding,
            film: fields.optional_quantity("film", &FILM)?,
            law: fields.optional("law")?.unwrap_or(default.law),
            constants: ShearConstants::read(&fields)?,
            capped: fields.optional("capped")?.unwrap_or(default.capped),
            thermal: fields.optional("thermal")?.unwrap_or(default.thermal),
            elastic: fields.optional("elastic")?.unwrap_or(default.elastic),
            conductivity: (fields.optional_quantity("conductivity", &CONDUCTIVITY)?)
                .unwrap_or(default.conductivity),
            beta: fields.optional_quantity("beta", &PER_TEMPERATURE)?.unwrap_or(default.beta),
        })
    }
}
