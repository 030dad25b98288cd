//! The flow of a real oil. It takes turns with the Newton steps of the pressure:
//!
//! 1. between each two nodes, a [`column`] finds the stress and temperature across the film;
//! 2. its flow is condensed into the [`faces`](super::faces) of the Reynolds equation.

// At one place.
mod column;
mod energy;
mod flow;
mod tables;

// On one grid.
mod coupling;
mod fields;
mod interior;
mod model;
mod relaxation;
mod solid;
mod sweep;
mod totals;

pub use fields::{HeatFields, Meniscus, RealFields};

pub(super) use coupling::{Origin, RealFlow};
pub(super) use relaxation::Relaxation;
pub(super) use {interior::Interior, model::Model, totals::Totals, totals::extrapolated};
