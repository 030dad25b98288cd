//! What is to be lubricated, and how well.

use crate::base::{apply, input};
use crate::physics::contact::Contact;
use crate::physics::real_oil::RealOil;
use crate::studies::Source;
use crate::studies::machine::{GearPair, RollingBearing};
use serde::Serialize;

/// Which oil is enough?
#[apply(input!)]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct OilQuestion {
    /// What it is for, with the oil that is in it now.
    #[input(flatten)]
    pub subject: Lubricated,
    /// What it must give.
    #[input(flatten)]
    pub need: Need,
    /// The running temperature, K, if the present oil has no data sheet to say it.
    #[input(TEMPERATURE in 213.15..=523.15)]
    pub temperature: Option<f64>,
    /// What judges the advice: the solver, unless this is "formula". A machine's own `source` plays
    /// no part.
    #[input(default = Source::Solver)]
    pub source: Source,
}

/// What an oil can be chosen for.
#[apply(input!)]
#[derive(Debug, Clone, Copy, PartialEq)]
#[allow(clippy::large_enum_variant, reason = "a question has one, and a box would not be `Copy`")]
pub enum Lubricated {
    /// By its most loaded element, with its own effects.
    Bearing(#[input(bearing)] RollingBearing),
    /// By the worst point of their path, with their own effects.
    #[input(else = "Give one of bearing, gears and contact.")]
    Gears(#[input(gears)] GearPair),
    /// With the effects that stand beside it.
    #[input(
        else = "Give one of bearing, gears and contact. A machine has its effects among its own keys."
    )]
    Contact(#[input(contact)] Contact, #[input(oil: flatten)] RealOil),
}

/// The least of each. If none is given, it is a Λ of 1 and, for a bearing, a κ of 1.
#[apply(input!)]
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Need {
    /// Λ.
    #[input(NUMBER > 0)]
    pub lambda: Option<f64>,
    /// κ, which only a bearing has.
    #[input(NUMBER > 0)]
    pub kappa: Option<f64>,
    /// The minimum film, m.
    #[input(FILM > 0)]
    pub minimum: Option<f64>,
    /// The central film, m.
    #[input(FILM > 0)]
    pub central: Option<f64>,
}

impl OilQuestion {
    /// With the usual need, judged by the solver.
    pub fn new(subject: Lubricated) -> Self {
        Self { subject, need: Need::default(), temperature: None, source: Source::Solver }
    }
}
