//! The contact, solved numerically: [`solve`] for the ideal oil, [`simulate`] for a real one, and
//! [`simulate_passage`] for roughness on its way through. `docs/theory/` has the methods, in
//! `solver.md`, `real-oil.md` and `passage.md`.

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
mod passage;
mod past;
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
pub use ideal::{solve, solve_with_progress as solve_with_notes, solve_with_progress};
pub use options::SolveOptions;
pub use passage::*;
pub use real::{
    Assumed, Doubt, DoubtPart, Effect, Explanation, HeatFields, Loss, Meniscus, RealFields, Shares,
    SimulateOptions, Simulation, Temperatures, simulate, simulate_with_progress,
};
pub use solution::{GridReport, Solution};
