//! Where a study's films come from.

use crate::base::input::{apply, choices, input};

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
