//! Film thickness from the grey values of an interferogram, and the reverse.
//! `docs/interferograms.md` has the method.

mod analysis;
mod column;
mod file;
mod layout;
mod lighting;
mod options;
mod orders;
mod picture;
mod profile;
mod ray;
mod scale;
mod simulation;
mod sweep;
mod two_beam;

pub use analysis::{Fringes, analyse_fringes};
pub use file::{Channel, CurveOrigin, PictureFile, PictureOptions, Rgba, Transfer, read_picture};
pub use options::{Correction, FringeOptions, Region};
pub use picture::Picture;
pub use profile::{FringeExtreme, FringeProfile};
pub use simulation::{Camera, Interferogram, film_section, interferogram};
pub use sweep::FringeMap;
pub use two_beam::{FringeFilm, GreyValue, Light, fringe_film};
