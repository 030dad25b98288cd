//! From what a data sheet says to an oil's properties at a temperature.

mod data_sheet;
mod grades;
mod index;
mod likeness;
mod properties;
mod temperature;

pub use data_sheet::{DataSheet, Family, Viscosities};
pub use index::GRADES;
pub use likeness::{KnownViscosity, LikeOil, like_oil};
pub use properties::{Oil, oil, oil as oil_with_notes};
pub use temperature::Vogel;

pub(crate) use temperature::{CENTISTOKES, ZERO_CELSIUS};
