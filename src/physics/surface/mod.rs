//! Measured and generated surfaces, and what their roughness is like.

mod analysis;
mod checks;
mod gaussian;
mod height_map;
mod points;
mod spectrum;

pub use analysis::{
    AbbottCurve, AnalysisOptions, AreaParameters, CompositeSummits, Counterface, Direction,
    DrawingParameters, Form, Inside, ProfileParameters, Sampling, Statistics, Summits,
    SurfaceAnalysis, SurfaceLambda, SurfacePicture, analyse_surface, analyse_surface_with_progress,
};
pub use gaussian::{GaussianSurface, gaussian_surface};
pub use height_map::HeightMap;

pub(crate) use analysis::{OFFSET_PER_RQ, Patch, SPREAD_PER_RQ, USUAL_PRODUCT};
