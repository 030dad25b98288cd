//! Micro-EHL: a roughness peak that slides inside a contact flattens, and carries a film of its own.
//!
//! Equation numbers are those of Sloetjes' thesis on micro-EHL.

mod asperity;
mod bump;
mod eyring;
mod film;
mod lift;
mod notes;
mod profile;
pub(crate) mod summit;
mod surroundings;
mod sweep;
mod validity;

pub use asperity::Asperity;
pub use bump::{Bump, BumpPressure, bump_pressure};
pub use eyring::{
    EyringFilm, EyringLine, eyring_line_film, eyring_line_film as eyring_line_film_with_notes,
};
pub use film::{AsperityFilm, asperity_film, asperity_film as asperity_film_with_notes};
pub use profile::{AsperityProfile, asperity_profile};
pub use summit::AsperityShape;
pub use surroundings::{Surroundings, asperity_surroundings, asperity_surroundings_with};
pub use sweep::{AsperityCurve, AsperitySweep, AsperityVariable, asperity_sweep};
pub use validity::{LocalLimit, LocalRegime};
