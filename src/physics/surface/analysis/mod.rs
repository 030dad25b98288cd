//! From measured heights to roughness, summits, and what is left of them in a contact.
//! `docs/theory/surfaces.md` has the method.

mod answer;
mod bearing;
mod core_depth;
mod crop;
mod evenness;
mod filter;
mod form;
mod inside;
mod isolation;
mod options;
mod parameters;
mod patch;
mod picture;
mod regression;
mod sampling;
mod statistics;
mod summits;

pub use answer::{SurfaceAnalysis, analyse_surface, analyse_surface_with_progress};
pub use bearing::AbbottCurve;
pub use inside::{Inside, SurfaceLambda};
pub use options::{AnalysisOptions, Counterface, Direction, Form};
pub use parameters::{AreaParameters, DrawingParameters, ProfileParameters};
pub use picture::SurfacePicture;
pub use sampling::Sampling;
pub use statistics::Statistics;
pub use summits::{CompositeSummits, Summits};

pub(crate) use patch::Patch;
pub(crate) use summits::{OFFSET_PER_RQ, SPREAD_PER_RQ, USUAL_PRODUCT};
