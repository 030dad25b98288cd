//! A pair of involute gears: from their drawing to the film along the path of contact.

mod description;
mod film;
mod mesh;
mod meshing;
mod sharing;
mod stations;

pub use description::{GearPair, GearWheel, Teeth};
pub use film::{
    GearPairFilm, GearPath, IdealPath, gears, gears as spur_gears, gears as spur_gears_with_notes,
};
pub use mesh::GearMesh;

pub(crate) use meshing::Meshing;
