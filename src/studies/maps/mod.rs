//! The film over the plane of the two numbers that govern it. `docs/theory/maps.md` has the method.

mod films;
mod options;
mod overlays;
mod plane;

pub use films::{FilmMap, kapitza_map};
pub use options::{FilmScale, MapOptions, MapQuantity};
pub use overlays::{MapOverlays, RangeOverlay, map_overlays};
pub use plane::{Axes, MapPoint, OperatingPoint, operating_point};
