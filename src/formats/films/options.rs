//! What the user can say about a table that leaves something open.

use crate::base::{apply, choices, input, output};
use crate::formats::table::Decimal;
use crate::formats::workbook::read_sheet;

/// Each overrules the table's headings. Columns count from 1.
#[apply(input!)]
#[derive(Debug, Clone, Default)]
pub struct TableOptions {
    /// The column of the mean speed.
    #[input(NUMBER)]
    pub speed_column: Option<usize>,
    /// The column of the central film; 0 for none.
    #[input(NUMBER)]
    pub central_column: Option<usize>,
    /// The column of the minimum film; 0 for none.
    #[input(NUMBER)]
    pub minimum_column: Option<usize>,
    /// The unit of speeds that have none in their cell, such as `mm/s`.
    pub speed_unit: Option<String>,
    /// The unit of films that have none in their cell, such as `nm`.
    pub film_unit: Option<String>,
    /// The decimal mark.
    pub decimal: Option<Decimal>,
    /// What the table's only film is, if its heading does not say. Without it, that is a question.
    pub plain_film: Option<PlainFilm>,
    /// In a workbook, the name of the sheet to read. Without it, the first that holds films.
    #[input(accepts = "string | number", read = read_sheet)]
    pub sheet: Option<String>,
}

/// What a column holds whose heading says only "film".
#[apply(output!)]
pub enum PlainFilm {
    /// The central film, which is what most rigs report.
    Central,
    /// The minimum film.
    Minimum,
}

choices!(PlainFilm: "central" => Central, "minimum" => Minimum);
