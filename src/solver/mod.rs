//! The contact, solved numerically: [`solve`] for the ideal oil, [`simulate`] for a real one, and
//! [`simulate_passage`] for roughness on its way through. `docs/theory/` has the methods, in
//! `solver.md`, `real-oil.md` and `passage.md`.

// The problem and its grids.
mod grid;
mod layout;
mod problem;
mod rheology;

// The equations.
mod elasticity;
mod faces;
mod half_space;
mod real;
mod reynolds;
mod starvation;
mod transport;

// The iteration.
mod driver;
mod jacobian;
mod newton;
mod restraint;
mod start;
mod state;

// What is read from a solution.
mod accuracy;
mod details;
mod extremes;
mod field;
pub(crate) mod interferogram;

// The three ways to solve.
mod follow;
mod passage;
mod steady;

pub use details::{Details, Profile};
pub use extremes::MinimumPlace;
pub use field::Field;
pub use follow::{Preview, follow};
pub use passage::*;
pub use real::{HeatFields, Meniscus, RealFields};
pub use start::WarmStart;
pub use steady::*;
