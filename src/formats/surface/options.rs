//! What a user can say about a file.

use crate::base::Severity::Info;
use crate::base::error::quoted;
use crate::base::input::{Input, Record};
use crate::base::units::measure::FEATURE_SIZE;
use crate::base::{Error, ErrorCode, Note, Result, apply, choices, input};
use crate::formats::table::{Decimal, unit_factor};
use crate::formats::workbook::read_sheet;

/// How a table holds its heights.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Layout {
    /// One point a row.
    Columns,
    /// Every number is a height.
    Matrix,
    /// A matrix with x in its first row and y in its first column.
    LabelledMatrix,
}

choices!(Layout: "columns" => Columns, "matrix" => Matrix, "labelled-matrix" => LabelledMatrix);

/// Each option that is given replaces what a text file says. Columns and lines count from 1.
#[apply(input!)]
#[derive(Debug, Clone, Default, PartialEq)]
pub struct ReadOptions {
    /// The file's name.
    #[input(default = String::new())]
    pub name: String,
    /// The size of the unit of x and y, in m; or as text, such as "µm".
    #[input(FEATURE_SIZE, read = read_unit)]
    pub lateral_unit: Option<f64>,
    /// The size of the unit of the heights, in m; or as text, such as "nm" or "0.8 nm".
    #[input(FEATURE_SIZE, read = read_unit)]
    pub height_unit: Option<f64>,
    /// The distance between points.
    #[input(FEATURE_SIZE)]
    pub step: Option<f64>,
    /// The distance between rows, if it is not `step`.
    #[input(FEATURE_SIZE)]
    pub step_y: Option<f64>,
    /// How the table holds its heights.
    pub layout: Option<Layout>,
    /// The column of x.
    pub x_column: Option<usize>,
    /// The column of y.
    pub y_column: Option<usize>,
    /// The column of the heights.
    pub z_column: Option<usize>,
    /// The first line of the data.
    pub first_line: Option<usize>,
    /// The last line of the data.
    pub last_line: Option<usize>,
    /// The decimal mark.
    pub decimal: Option<Decimal>,
    /// What becomes of a value that lies far outside all others.
    #[input(default = Extremes::Guessed)]
    pub extremes: Extremes,
    /// In a workbook, the name of the sheet to read. Without it, the first that holds heights.
    #[input(accepts = "string | number", read = read_sheet)]
    pub sheet: Option<String>,
}

/// What becomes of a value that lies far outside all others.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Extremes {
    /// As `Missing`, unless most points have that value.
    #[default]
    Guessed,
    /// It is a header line or a mark for no data, so the point is missing.
    Missing,
    /// It is a height.
    Kept,
}

choices!(Extremes: "guessed" => Guessed, "missing" => Missing, "kept" => Kept);

impl ReadOptions {
    pub(super) fn validate(&self) -> Result<()> {
        for (field, length) in [
            ("lateralUnit", self.lateral_unit),
            ("heightUnit", self.height_unit),
            ("step", self.step),
            ("stepY", self.step_y),
        ] {
            if length.is_some_and(|length| !(length > 0.0 && length.is_finite())) {
                return Err(Error::out_of_range(field, "It must be greater than zero."));
            }
        }
        if self.has_columns() && self.layout.is_some_and(|layout| layout != Layout::Columns) {
            return Err(Error::conflict("layout", "A matrix has no columns of x, y and z."));
        }
        Ok(())
    }

    /// The step along x or y (0 or 1), if one is given.
    pub(super) fn given_step(&self, axis: usize) -> Option<f64> {
        self.step_y.filter(|_| axis == 1).or(self.step)
    }

    /// For a format that leaves nothing open.
    pub(super) fn note_if_unused(&self) -> Option<Note> {
        let text = "The file states its own grid and units, so the options for text do not apply.";
        let Self { name, extremes, sheet, .. } = self.clone();
        (*self != Self { name, extremes, sheet, ..Self::default() })
            .then(|| Note::new(Info, "options-unused", text))
    }

    pub(super) fn has_columns(&self) -> bool {
        self.x_column.or(self.y_column).or(self.z_column).is_some()
    }
}

fn read_unit(input: &Input, _: &Record) -> Result<Option<f64>> {
    let Ok(text) = input.text() else { return input.quantity(&FEATURE_SIZE).map(Some) };
    unit_factor(&FEATURE_SIZE, text).map(Some).ok_or_else(|| {
        let reason = format!("{} is not a unit of length, such as nm, µm or mm.", quoted(text));
        input.error(ErrorCode::WrongUnit, reason)
    })
}
