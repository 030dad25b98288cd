//! Friction from boundary to full-film lubrication, by sharing the load between the film and the
//! summits. `docs/theory/stribeck.md` has the method.

mod curve;
mod options;
mod population;
mod sharing;

pub use curve::{Stribeck, StribeckCurve, stribeck, stribeck_with_progress};
pub use options::{Factors, SmoothFilm, StribeckOptions, Summits};
pub use population::SummitStatistics;
pub use sharing::StribeckPoint;
