//! What to assume about the sliding and the oil.

use crate::base::error::Result;
use crate::base::input::{Declared, apply, input};
use crate::physics::contact::{Conditions, Contact};
use crate::physics::lubricant::{ShearConstants, ShearLaw};
use crate::physics::real_oil::own_shear_constants;

/// The choices behind a friction coefficient, in SI. Every default constant is a guess.
#[apply(input!)]
#[input(usual())]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct TractionOptions {
    /// How fast the surfaces slide. The mean speed is always the contact's.
    #[input(flatten, default = Sliding::OfContact)]
    pub sliding: Sliding,
    /// The film, in place of the recommended central one.
    #[input(FILM > 0, default = None)]
    pub film: Option<f64>,
    /// The viscous law.
    #[input(default = ShearLaw::Eyring)]
    pub law: ShearLaw,
    /// The constants of that law, and of those that it is compared with.
    #[input(flatten, default = ShearConstants::default())]
    pub constants: ShearConstants,
    /// Whether every law is cut off at the limiting shear stress.
    #[input(default = false)]
    pub capped: bool,
    /// Whether shear heats the film, after Crook.
    #[input(default = true)]
    pub thermal: bool,
    /// Whether the oil strains elastically too, after Maxwell.
    #[input(default = false)]
    pub elastic: bool,
    /// The oil's thermal conductivity K, W/(m·K).
    #[input(CONDUCTIVITY > 0, default = 0.14)]
    pub conductivity: f64,
    /// β = −d ln η/dT, 1/K.
    #[input(PER_TEMPERATURE > 0, default = 0.02)]
    pub beta: f64,
}

/// Where the sliding speed comes from. Its sign does not matter.
#[apply(input!)]
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Sliding {
    /// A slide-roll ratio, in place of the contact's own sliding. The mean speed stays.
    Ratio(#[input(slide_roll_ratio: NUMBER)] f64),
    /// The same as a speed, m/s.
    #[input(else = "Give it or slideRollRatio, not both.")]
    Speed(#[input(sliding_speed: SPEED)] f64),
    /// The contact's u₁ − u₂.
    OfContact,
}

impl Default for TractionOptions {
    /// An Eyring oil that heats up. K and β are guesses; β is Crook's.
    fn default() -> Self {
        Self::usual()
    }
}

impl TractionOptions {
    /// The defaults, but with the law and constants of the contact's oil, if it is a named fluid.
    pub fn for_oil(contact: &Contact) -> Result<Self> {
        let (own, usual) = (own_shear_constants(&Conditions::new(contact)?), Self::default());
        let (lubricant, guesses) = (&contact.lubricant, usual.constants);
        let constants = ShearConstants {
            eyring_stress: own.eyring_stress.unwrap_or(guesses.eyring_stress),
            carreau: guesses.carreau.with(own.carreau.unwrap_or_default()),
            limiting_stress: own.limiting_stress.unwrap_or(guesses.limiting_stress),
            ..guesses
        };
        let beta = lubricant.named().and_then(|_| lubricant.beta()).unwrap_or(usual.beta);
        Ok(Self { law: own.law.unwrap_or(usual.law), constants, beta, ..usual })
    }

    pub(super) fn validate(&self) -> Result<()> {
        self.check_limits()?;
        self.constants.validate()
    }
}
