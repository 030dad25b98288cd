//! A row of grey values from delimited text.

use crate::base::numerics::strays::strays;
use crate::base::{Error, ErrorCode, Result, Samples};
use crate::formats::table::{Cell, Line, Table, decode};
use crate::physics::optics::{Picture, check_size};

const GREY_WORDS: [&str; 6] = ["grey", "gray", "grau", "intensity", "brightness", "value"];

impl Picture {
    /// Reads one grey value a line, from the column that is named so, or else from the only one
    /// that both rises and falls.
    pub fn from_column(bytes: &[u8]) -> Result<Self> {
        let text = decode("file", bytes)?;
        let table = Table::new(&text);
        let is_grey = |name: &str| GREY_WORDS.iter().any(|word| name.contains(word));
        let is_number = |cell: &str| matches!(table.decimal.read(cell), Cell::Number(_));
        let width = |line: &Line| table.cells(line).filter(|cell| !cell.is_empty()).count();
        let last_width = table.lines().last().as_ref().map_or(0, width);
        let header =
            table.header(|row| row.len() >= last_width && row.iter().any(|h| is_grey(&h.name)));
        let named = header.as_ref().and_then(|(row, _)| row.iter().position(|h| is_grey(&h.name)));
        let rows: Vec<Line> = (header.map_or_else(|| table.lines(), |(_, rest)| rest))
            .filter(|line| line.comment().is_none() && !line.is_frame())
            .skip_while(|line| named.is_none() && !table.cells(line).any(|cell| is_number(&cell)))
            .collect();
        check_size(rows.len(), 1)?;
        let column = |index: usize| -> Result<Samples> {
            let value = |line: &Line| {
                let missing = || line.error(ErrorCode::Missing, "file", "A value is missing.");
                table
                    .number("file", line, &table.cells(line).nth(index).unwrap_or_default())?
                    .ok_or_else(missing)
            };
            rows.iter().map(value).collect()
        };
        let grey = match named {
            Some(index) => column(index)?,
            None => {
                let mut columns: Vec<Samples> =
                    (0..last_width.min(20)).map(column).collect::<Result<_>>()?;
                columns.retain(|values| !values.is_sorted() && !values.iter().rev().is_sorted());
                let reason = "No single column rises and falls like fringes. Give the right one the heading “Grey”.";
                columns
                    .pop()
                    .filter(|_| columns.is_empty())
                    .ok_or_else(|| Error::new(ErrorCode::Ambiguous, "file", reason))?
            }
        };
        if let Some(&(stray, _)) = strays(&grey).first()
            && let Some(row) = grey.iter().position(|value| *value == stray)
        {
            let reason = format!(
                "{stray} lies far outside all other greys. If it is a header or marks a gap, remove it."
            );
            return Err(rows[row].error(ErrorCode::Ambiguous, "file", reason));
        }
        let picture = Self { width: grey.len(), height: 1, grey };
        picture.check().map(|()| picture)
    }
}
