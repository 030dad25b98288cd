//! Measured and generated surfaces: reading them, and what their roughness is like.

mod height_map;

pub use height_map::HeightMap;
