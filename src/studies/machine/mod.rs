//! From a rolling bearing or a pair of gears to their contacts and films.

mod bearing;
mod contacts;
mod films;
mod gears;
mod materials;
mod solving;
mod tribosystem;

pub use bearing::*;
pub use contacts::{MachineContact, MachineFilm};
pub use films::Starved;
pub use gears::*;
pub use materials::Materials;

pub(super) use films::{Films, Places};
