//! The friction of a full film: the oil's shear stress, summed over the Hertz pressure.

mod answer;
mod crook;
mod curve;
mod fit;
mod maxwell;
pub(crate) mod notes;
mod options;
mod sheared_film;

pub use answer::{LawFriction, StressProfile, Traction, traction, traction as traction_with_notes};
pub use curve::{TractionCurve, traction_curve};
pub use fit::{EyringFit, MeasuredTraction, fit_eyring_stress};
pub use options::{Sliding, TractionOptions};

pub(crate) use sheared_film::ShearedFilm;
