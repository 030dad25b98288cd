//! Which ISO viscosity grade a bearing, a pair of gears or a contact needs.

mod choice;
mod question;
mod range;
mod trial;

pub use choice::{GradeFilm, OilChoice, which_oil};
pub use question::{Lubricated, Need, OilQuestion};
pub use trial::OilFilm;
