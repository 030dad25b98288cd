//! The instant answer for a contact: its real film, beside every formula's ideal one.

mod comparison;
mod sweep;

pub use comparison::{Film, ModelFilm, film, film as film_with_notes, film_with};
pub use sweep::{Sweep, SweepCurve, SweepOptions, SweepVariable, film_sweep};
