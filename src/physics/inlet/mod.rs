//! The theories that get a line contact's film from its inlet alone: Martin's, Gatcombe's, Ertel's
//! and Greenwood's extension of it. `docs/theory/inlet.md` has the method.

mod curves;
pub mod ertel;
pub mod extension;
mod passage;
mod profile;
pub mod rigid;
mod theory;

pub use curves::{FilmCurves, FlatShape, InletCurves, RigidPressure, inlet_curves};
pub use profile::FlatProfile;
pub use theory::{
    InletTheory, equivalent_roller, inlet_theory, inlet_theory as inlet_theory_with_notes,
};
