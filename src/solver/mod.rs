//! The steady contact, solved numerically: [`solve`] for the ideal oil and [`simulate`] for a real
//! one. `docs/theory/solver.md` and `docs/theory/real-oil.md` have the methods.

mod accuracy;
mod details;
mod elasticity;
mod extremes;
mod faces;
mod field;
mod follow;
mod grid;
mod half_space;
mod ideal;
pub(crate) mod interferogram;
mod jacobian;
mod layout;
mod newton;
mod options;
mod problem;
mod real;
mod refinement;
mod restraint;
mod reynolds;
mod rheology;
mod solution;
mod starvation;
mod state;

pub use details::{Details, Profile};
pub use extremes::MinimumPlace;
pub use field::Field;
pub use follow::{Preview, PreviewStart, follow};
pub use ideal::{solve, solve_with_notes, solve_with_progress};
pub use options::SolveOptions;
pub use real::{
    Assumed, Doubt, DoubtPart, Effect, Explanation, HeatFields, Loss, Meniscus, RealFields, Shares,
    SimulateOptions, Simulation, Temperatures, simulate, simulate_with_progress,
};
pub use solution::{GridReport, Solution};
