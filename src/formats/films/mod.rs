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
    FilmTable, MAX_BYTES, MAX_ROWS, MeasurementFile, preview_film_sheet, preview_measurements,
    read_film_table, read_measurements,
};
pub use options::{FilmTableOptions, PlainFilm, TableOptions};
pub use sweeps::FilmSweep;
