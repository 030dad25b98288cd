//! Measured and generated surfaces, and what their roughness is like.

mod analysis;
mod checks;
mod gaussian;
mod height_map;
mod points;
mod spectrum;

pub use analysis::{
    AbbottCurve, AnalysisOptions, Counterface, Direction, Form, Inside, Statistics, Summits,
    SurfaceAnalysis, SurfaceLambda, SurfacePicture, analyse_surface, analyse_surface_with_notes,
    analyse_surface_with_progress,
};
pub use gaussian::{GaussianSurface, gaussian_surface};
pub use height_map::HeightMap;

pub(crate) use analysis::Patch;
