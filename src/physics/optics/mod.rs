//! Film thickness from the greys or the colours of an interferogram.
//! `docs/theory/interferograms.md` has the method.

mod analysis;
mod calibration;
mod colours;
mod layout;
mod lighting;
mod options;
mod orders;
mod picture;
mod profile;
mod ray;
mod scale;
mod sweep;
mod two_beam;

pub use analysis::{Fringes, analyse_fringes, analyse_fringes as analyse_fringes_with_notes};
pub use calibration::{ColourCalibration, MAX_CALIBRATION_ROWS};
pub use colours::{
    ColourFilm, ColourMap, ColourOptions, ColourPicture, ColourProfile, MatchQuality,
    analyse_colours,
};
pub use options::{Correction, FringeOptions, Region};
pub use picture::Picture;
pub use profile::{FringeExtreme, FringeProfile};
pub use sweep::FringeMap;
pub use two_beam::{FringeFilm, GreyValue, Light, fringe_film};

pub(crate) use picture::check_size;
