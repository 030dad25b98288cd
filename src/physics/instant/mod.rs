//! The instant answer for a contact: its real film, beside every formula's ideal one.

mod comparison;
mod sweep;

pub use comparison::{Film, ModelFilm, film, film_with, film_with_notes};
pub use sweep::{Sweep, SweepCurve, SweepOptions, SweepVariable, film_sweep};
