//! The steady, isothermal, Newtonian contact, solved numerically. `docs/solver.md` has the method.

mod accuracy;
mod details;
mod elasticity;
mod extremes;
mod grid;
pub(crate) mod interferogram;
mod jacobian;
mod newton;
mod options;
mod problem;
mod refinement;
mod reynolds;
mod rheology;
mod solution;

pub use details::{Details, Field, Profile};
pub use extremes::MinimumPlace;
pub use options::SolveOptions;
pub use refinement::{solve, solve_with_notes, solve_with_progress};
pub use solution::{GridReport, Solution};
