//! A pair of involute gears: from their drawing to the film along the path of contact.

mod description;
mod film;
mod mesh;
mod meshing;
mod released;
mod sharing;
mod stations;

pub use description::{GearPair, GearWheel, Teeth};
pub use film::{GearContact, GearPairFilm, GearPath, IdealPath, MeshPath, gears};
pub use mesh::{GearMesh, Mesh};
pub use released::{Gear, GearFilm, SpurGears, Toothing, spur_gears, spur_gears_with_notes};

pub(crate) use meshing::Meshing;
