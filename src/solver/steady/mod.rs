//! The steady contact, solved on grids that double until its error meets the tolerance.

mod findings;
mod losses;
mod notes;
mod on_grid;
mod options;
mod refinement;
mod run;
mod solution;
mod uncertainty;

pub use losses::{Effect, Loss};
pub use options::{Assumed, SimulateOptions, SolveOptions};
pub use run::{
    simulate, simulate_with_progress, solve, solve_with_progress,
    solve_with_progress as solve_with_notes,
};
pub use solution::{Explanation, GridReport, Solution, Temperatures};
pub use uncertainty::{Shares, Uncertainty, UncertaintyPart};

pub(super) use on_grid::{OnGrid, Solved};
