//! Where a study's films come from. Maps, measurements, design and tables of cases all ask here.

use crate::base::error::{Error, Result};
use crate::base::input::{apply, choices, input};
use crate::base::note::Note;
use crate::physics::contact::Conditions;
use crate::physics::film::{Estimate, MODELS, Model, Recommendation, Trust};
use crate::solver::{SolveOptions, solve_with_notes};

/// What gives the films of a contact.
#[derive(Debug, Clone, Copy)]
pub(super) enum FilmSource {
    /// Whichever formula suits the contact.
    Recommended,
    Formula(&'static Model),
    Solver(SolveOptions),
}

/// A source's answer, in m. It may lack either film.
#[derive(Default)]
pub(super) struct Films {
    pub central: Option<f64>,
    pub minimum: Option<f64>,
    /// Central over minimum, from a formula that gives the ratio itself.
    pub ratio: Option<f64>,
    /// The relative numerical error of each: zero for a formula, and infinite if it is unknown.
    errors: [f64; 2],
    /// Of the recommendation.
    pub trust: Option<Trust>,
    /// Why a solver's films are less exact than was asked, or absent.
    pub shortfall: Option<Note>,
}

impl FilmSource {
    pub fn solver() -> Self {
        Self::Solver(SolveOptions::default())
    }

    /// From the `by_solver` of a released type.
    pub fn solver_if(by_solver: bool) -> Self {
        if by_solver { Self::solver() } else { Self::Recommended }
    }

    /// Every source that has an id.
    pub fn all() -> impl Iterator<Item = Self> {
        [Self::solver(), Self::Recommended]
            .into_iter()
            .chain(MODELS.iter().map(|m| Self::Formula(m)))
    }

    pub fn id(self) -> &'static str {
        match self {
            Self::Recommended => "recommended",
            Self::Formula(model) => model.id,
            Self::Solver(_) => "solver",
        }
    }

    /// For people.
    pub fn name(self) -> &'static str {
        match self {
            Self::Recommended => "Recommended formula",
            Self::Formula(model) => model.name,
            Self::Solver(_) => "Solver",
        }
    }

    /// Whether a contact takes milliseconds or more, and its films have a numerical error. A study
    /// then asks for fewer, and does not differentiate them finely.
    pub fn is_numerical(self) -> bool {
        matches!(self, Self::Solver(_))
    }

    /// The same, on no finer a grid than this.
    pub fn capped_at(self, cells: usize) -> Self {
        match self {
            Self::Solver(options) => {
                Self::Solver(SolveOptions { max_grid: Some(cells), ..options })
            }
            _ => self,
        }
    }

    /// Refuses a formula for points on a line, and the reverse. `called` is its name in the error.
    pub fn check_kind(self, conditions: &Conditions, field: &str, called: &str) -> Result<()> {
        match self {
            Self::Formula(model) if !model.is_for(conditions) => {
                Err(Error::conflict(field, format!("{called} is for another kind of contact.")))
            }
            _ => Ok(()),
        }
    }

    pub fn films(self, conditions: &Conditions) -> Result<Films> {
        Ok(match self {
            Self::Recommended => {
                let Recommendation { central, minimum, trust, .. } =
                    Recommendation::new(conditions);
                let [central, minimum] = [central, minimum].map(Some);
                Films { central, minimum, trust: Some(trust), ..Films::default() }
            }
            Self::Formula(model) => {
                let Estimate { central, minimum, ratio, .. } = model.estimate(conditions);
                Films { central, minimum, ratio, ..Films::default() }
            }
            Self::Solver(options) => {
                let solved = solve_with_notes(&conditions.contact, &options, None)?;
                Films {
                    central: solved.central,
                    minimum: solved.minimum,
                    errors: [solved.central_error, solved.minimum_error]
                        .map(|error| error.unwrap_or(f64::INFINITY)),
                    shortfall: solved
                        .coded_notes
                        .first()
                        .filter(|_| !solved.tolerance_met)
                        .cloned(),
                    ..Films::default()
                }
            }
        })
    }
}

impl Films {
    /// The central and the minimum film, each if its numerical error is at most this.
    pub fn within(&self, error: f64) -> [Option<f64>; 2] {
        [0, 1].map(|i| [self.central, self.minimum][i].filter(|_| self.errors[i] <= error))
    }
}

/// The choice that a design question and a table of cases offer.
#[apply(input!)]
pub(super) struct FormulaOrSolver {
    /// The recommended formula, or the solver.
    #[input(default = Kind::Formula)]
    source: Kind,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Formula,
    Solver,
}

choices!(Kind: "formula" => Formula, "solver" => Solver);

impl FormulaOrSolver {
    pub fn is_solver(&self) -> bool {
        self.source == Kind::Solver
    }
}
