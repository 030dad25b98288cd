//! What the user can say about a table that leaves something open.

use crate::base::error::Result;
use crate::base::input::{FromInput, Input, Record};
use crate::formats::table::Decimal;
use serde::Serialize;

/// Each overrules the table's headings. Columns count from 1.
#[derive(Debug, Clone, Default)]
pub struct TableOptions {
    /// The column of the mean speed.
    pub speed_column: Option<usize>,
    /// The column of the central film; 0 for none.
    pub central_column: Option<usize>,
    /// The column of the minimum film; 0 for none.
    pub minimum_column: Option<usize>,
    /// The unit of speeds that have none in their cell, such as `mm/s`.
    pub speed_unit: Option<String>,
    /// The same for films.
    pub film_unit: Option<String>,
    /// The decimal mark.
    pub decimal: Option<Decimal>,
}

/// What a column holds whose heading says only "film".
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum PlainFilm {
    /// The central film, which is what most rigs report.
    Central,
    /// The minimum film.
    Minimum,
}

/// [`TableOptions`], and what to assume where it would otherwise be asked.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct FilmTableOptions {
    /// What overrules the headings.
    pub table: TableOptions,
    /// What the table's only film is, if its heading does not say.
    pub plain_film: Option<PlainFilm>,
}

impl From<TableOptions> for FilmTableOptions {
    fn from(table: TableOptions) -> Self {
        Self { table, plain_film: None }
    }
}

impl TableOptions {
    const KEYS: &[&str] =
        &["speedColumn", "centralColumn", "minimumColumn", "speedUnit", "filmUnit", "decimal"];

    fn read(fields: &Record) -> Result<Self> {
        let marks = [("point", Decimal::Point), ("comma", Decimal::Comma)];
        Ok(Self {
            speed_column: fields.optional("speedColumn")?,
            central_column: fields.optional("centralColumn")?,
            minimum_column: fields.optional("minimumColumn")?,
            speed_unit: fields.optional("speedUnit")?,
            film_unit: fields.optional("filmUnit")?,
            decimal: fields.get("decimal").map(|mark| mark.choice(&marks)).transpose()?,
        })
    }
}

impl FromInput for TableOptions {
    fn from_input(input: &Input) -> Result<Self> {
        Self::read(&input.record(Self::KEYS)?)
    }
}

impl FromInput for FilmTableOptions {
    fn from_input(input: &Input) -> Result<Self> {
        let fields = input.record(&[TableOptions::KEYS, &["plainFilm"]].concat())?;
        let films = [("central", PlainFilm::Central), ("minimum", PlainFilm::Minimum)];
        let plain_film = fields.get("plainFilm").map(|film| film.choice(&films)).transpose()?;
        Ok(Self { table: TableOptions::read(&fields)?, plain_film })
    }
}
