//! A rolling bearing: from its designation and its load to the film at each element.

mod clearance;
mod description;
mod designation;
mod equilibrium;
mod film;
mod geometry;
mod kappa;
mod notes;
mod running;
mod sharing;
mod sizes;
mod sweep;

pub use clearance::Play;
pub use description::{BearingSize, BearingType, ElementKind, Inside, RingLoad, RollingBearing};
pub use designation::{Designation, bearing_sizes};
pub use film::{
    ElementFilm, RollingBearingFilm, bearing, bearing as bearing_with_notes,
    bearing as rolling_bearing,
};
pub use geometry::BearingGeometry;
pub use kappa::{KappaBand, ViscosityRatio};
pub use sharing::LoadSharing;
pub use sizes::StandardSize;
pub use sweep::{BearingSweep, bearing_sweep};

pub(crate) use running::Running;
