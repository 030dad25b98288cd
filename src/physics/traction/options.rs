//! What to assume about the sliding and the oil.

use crate::base::{apply, input};
use crate::physics::real_oil::{InlineEffects, RealOil};

/// The choices behind a friction coefficient, in SI.
#[apply(input!)]
#[input(with(effects: InlineEffects), usual())]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct TractionOptions {
    /// How fast the surfaces slide. The mean speed is always the contact's.
    #[input(flatten, default = Sliding::OfContact)]
    pub sliding: Sliding,
    /// The effects and their constants. Heat warms the film after Crook.
    #[input(from = effects.merged()?, default = RealOil::default())]
    pub oil: RealOil,
    /// The film that is sheared, in place of the contact's real central one.
    #[input(FILM > 0, default = None)]
    pub film: Option<f64>,
    /// Whether the oil strains elastically too, after Maxwell.
    #[input(default = false)]
    pub elastic: bool,
}

/// Where the sliding speed comes from. Its sign does not matter.
#[apply(input!)]
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Sliding {
    /// A slide-roll ratio, in place of the contact's own sliding. The mean speed stays.
    Ratio(#[input(slide_roll_ratio: NUMBER)] f64),
    /// A sliding speed in m/s, in place of the contact's own. The mean speed stays.
    #[input(else = "Give it or slideRollRatio, not both.")]
    Speed(#[input(sliding_speed: SPEED)] f64),
    /// The contact's u₁ − u₂.
    OfContact,
}

impl Default for TractionOptions {
    fn default() -> Self {
        Self::usual()
    }
}
