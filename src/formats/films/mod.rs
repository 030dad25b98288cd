//! A table of speeds and films, as a rig or a spreadsheet saves it.

mod columns;
mod file;
mod layout;
mod options;
mod rows;
mod sweeps;
mod tally;
mod values;

pub use file::{
    FilmTable, MAX_BYTES, MAX_ROWS, preview_measurements, preview_measurements_sheet,
    read_measurements,
};
pub use options::{PlainFilm, TableOptions};
pub use sweeps::FilmSweep;
