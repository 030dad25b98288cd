//! What is asked.

use crate::base::error::{Error, Result};
use crate::base::input::{Keyed, Record, apply, choices, input};
use crate::studies::source::FormulaOrSolver;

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
#[input(with(by: FormulaOrSolver))]
#[derive(Debug, Clone, Copy)]
pub struct Question {
    /// The input to find.
    pub unknown: Unknown,
    /// What it must give.
    #[input(flatten)]
    pub goal: Goal,
    /// Whether the solver gives the film, and not the recommended formula.
    #[input(from = by.is_solver())]
    pub by_solver: bool,
}
