//! The speed, viscosity, temperature or load that gives a wanted film.

mod answer;
mod question;
mod variation;

pub use answer::{Design, DesignCurve, estimate_for, solve_for, solve_for as solve_for_with_notes};
pub use question::{Goal, Question, Unknown};
