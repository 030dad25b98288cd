//! The contact with a real oil. Rounds of three steps run on the ideal solver's grids:
//!
//! 1. between each two nodes, a [`column`] finds the stress and temperature across the film;
//! 2. its flow is condensed into the [`faces`](super::faces) of the Reynolds equation;
//! 3. the pressure takes one Newton step.

// At one place.
mod column;
mod energy;
mod flow;
mod tables;

// On one grid.
mod inlet;
mod interior;
mod model;
mod rounds;
mod solid;
mod sweep;

// The answer.
mod doubt;
mod fields;
mod losses;
mod notes;
mod options;
mod run;
mod simulation;
mod totals;

pub(super) use {model::Model, rounds::Rounds};

pub use doubt::{Doubt, DoubtPart, Shares};
pub use fields::{HeatFields, Meniscus, RealFields};
pub use losses::{Effect, Loss};
pub use options::{Assumed, SimulateOptions};
pub use run::{simulate, simulate_with_progress};
pub use simulation::{Explanation, Simulation, Temperatures};
