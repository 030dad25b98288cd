//! What is asked.

use crate::base::input::{Keyed, Record};
use crate::base::{Error, Result, apply, choices, input};
use crate::physics::real_oil::RealOil;
use crate::studies::Source;

/// The input to find.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Unknown {
    /// The mean speed, at the same slide-roll ratio.
    Speed,
    /// The dynamic viscosity, at the same α.
    Viscosity,
    /// The temperature of an oil that has a data sheet.
    Temperature,
    /// The load.
    Load,
}

choices!(Unknown:
    "speed" => Speed, "viscosity" => Viscosity, "temperature" => Temperature, "load" => Load,
);

/// What is wanted.
#[apply(input!)]
#[input(rules = exactly_one)]
#[derive(Debug, Clone, Copy)]
pub enum Goal {
    /// A minimum film, m.
    Minimum(#[input(minimum: FILM > 0)] f64),
    /// A central film, m.
    Central(#[input(central: FILM > 0)] f64),
    /// A film ratio Λ.
    Lambda(#[input(lambda: NUMBER > 0)] f64),
}

fn exactly_one(keys: &Record) -> Result<()> {
    match Goal::KEYS.iter().filter(|key| keys.has(key)).count() {
        1 => Ok(()),
        _ => Err(Error::conflict("question", "Give one of minimum, central and lambda.")),
    }
}

/// A design question.
#[apply(input!)]
#[input(usual(unknown: Unknown, goal: Goal))]
#[derive(Debug, Clone, Copy)]
pub struct Question {
    /// The input to find.
    pub unknown: Unknown,
    /// What it must give.
    #[input(flatten)]
    pub goal: Goal,
    /// What gives the film: the solver, unless this is "formula".
    #[input(default = Source::Solver)]
    pub source: Source,
    /// The effects in that film.
    #[input(flatten, default = RealOil::default())]
    pub oil: RealOil,
}

impl Question {
    /// For the real oil, by the solver.
    pub fn new(unknown: Unknown, goal: Goal) -> Self {
        Self::usual(unknown, goal)
    }
}
