//! What the user can say about a table that leaves something open.

use crate::error::Result;
use crate::input::{FromInput, Input};
use crate::table::Decimal;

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

impl FromInput for TableOptions {
    fn from_input(input: &Input) -> Result<Self> {
        let fields = input.record(&[
            "speedColumn",
            "centralColumn",
            "minimumColumn",
            "speedUnit",
            "filmUnit",
            "decimal",
        ])?;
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
