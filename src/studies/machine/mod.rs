//! From a rolling bearing or a pair of spur gears to their contacts and films.

mod bearing;
mod contacts;
mod gears;
mod mesh;
mod tribosystem;

pub use bearing::{
    Bearing, BearingFilm, BearingLoad, Clearance, RollingElement, bearing, bearing_with_notes,
};
pub use contacts::{HeatedFilms, MachineContact, MachineFilm, WithHeat};
pub use gears::{GearFilm, GearPath, SpurGears, spur_gears, spur_gears_with_notes};
pub use mesh::{Gear, Mesh, Toothing};
pub use tribosystem::Tribosystem;
