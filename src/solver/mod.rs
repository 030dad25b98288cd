//! The steady contact, solved numerically: [`solve`] for the ideal oil and [`simulate`] for a real
//! one. `docs/solver.md` and `docs/real-oil.md` have the methods.

mod accuracy;
mod details;
mod elasticity;
mod extremes;
mod faces;
mod field;
mod grid;
mod ideal;
pub(crate) mod interferogram;
mod jacobian;
mod newton;
mod options;
mod problem;
mod real;
mod refinement;
mod reynolds;
mod rheology;
mod solution;
mod starvation;

pub use details::{Details, Profile};
pub use extremes::MinimumPlace;
pub use field::Field;
pub use ideal::{solve, solve_with_notes, solve_with_progress};
pub use options::SolveOptions;
pub use real::{
    Assumed, Doubt, DoubtPart, Effect, Explanation, HeatFields, Loss, Meniscus, RealFields, Shares,
    SimulateOptions, Simulation, Temperatures, simulate, simulate_with_progress,
};
pub use solution::{GridReport, Solution};
