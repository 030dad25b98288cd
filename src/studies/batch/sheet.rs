//! Finds a table's header, its units and the rows below them.

use super::columns::{Column, columns, unit_row};
use super::vocabulary::{Quantity, Vocabulary};
use crate::base::error::quoted;
use crate::base::{Error, ErrorCode, Result};
use crate::formats::table::{Heading, Line, Lines, MAX_TITLE_LINES, Separator, Table, headings};

/// A table whose header has been read.
pub(super) struct Sheet<'a> {
    pub table: Table<'a>,
    pub vocabulary: Vocabulary,
    /// The headings as they are shown.
    pub titles: Vec<String>,
    pub columns: Vec<Column>,
    /// The line of the headings, and that of their units.
    pub header: Vec<Line<'a>>,
    pub rows: Lines<'a>,
    /// In a row, counting the empty ones at its end.
    pub most_cells: usize,
}

impl<'a> Sheet<'a> {
    pub fn new(text: &'a str) -> Result<Self> {
        let mut table = Table::new(text);
        // Cells with units look as if spaces parted them, so the header has the last word.
        let marks = [
            table.separator,
            Separator::Tab,
            Separator::Semicolon,
            Separator::Comma,
            Separator::Bar,
        ];
        let readings =
            table.lines().take(MAX_TITLE_LINES).flat_map(|line| marks.map(|mark| (line, mark)));
        let named = readings.filter_map(|(line, mark)| {
            let row = headings(&line, mark, None)?;
            let is_split = mark.split(line.text).count() > 1;
            let next = table.lines().filter(|next| next.number > line.number && !next.is_frame());
            let cells = |next: Line| mark.split(next.text).map(|cell| cell.trim().into()).collect();
            let vocabulary = Vocabulary::of(&row, next.take(2).map(cells));
            let known = row.iter().filter_map(|heading| vocabulary.entry(heading)).count();
            Some(((known, is_split && mark != Separator::Space), line, mark, row, vocabulary))
        });
        let best = named.reduce(|best, other| if other.0 > best.0 { other } else { best });
        let Some((_, line, separator, row, vocabulary)) = best.filter(|best| best.0.0 > 0) else {
            let reason = "No heading names an input. Use headings such as “Load (N)” and “Speed (m/s)”; \
                or for bearings “Designation”, “Radial load (kN)” and “Speed (r/min)”.";
            return Err(Error::new(ErrorCode::Missing, "file", reason));
        };
        table.separator = separator;
        let (mut with_units, mut rows) =
            table.header(|other| other == row).unwrap_or_else(|| (row.clone(), table.lines()));
        // Knowing what each column holds, more spellings of its unit can be told.
        let mut below = table.lines();
        let next = below.find(|other| other.number > line.number && !other.is_frame());
        let units = next.and_then(|next| unit_row(vocabulary, &table, &next, &row));
        let header = [Some(line), next.filter(|_| units.is_some())].into_iter().flatten().collect();
        if let Some(units) = units {
            let named = row.iter().zip(units).map(|(heading, unit)| Heading {
                unit: unit.or_else(|| heading.unit.clone()),
                ..heading.clone()
            });
            (with_units, rows) = (named.collect(), below);
        }
        let written: Vec<_> = table.cells(&line).collect();
        let title = |(i, (heading, bare)): (usize, (&Heading, &Heading))| {
            let is_whole = separator != Separator::Space || written.len() == row.len();
            let text = written.get(i).filter(|_| is_whole).map_or(bare.name.as_str(), |text| text);
            let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
            match &heading.unit {
                Some(unit) if bare.unit.is_none() || !is_whole => format!("{text} ({unit})"),
                _ => text,
            }
        };
        let titles: Vec<String> = with_units.iter().zip(&row).enumerate().map(title).collect();
        let columns = columns(vocabulary, &with_units, &titles, &line)?;
        check_units_agree(vocabulary, &row, &columns, &titles, &line)?;
        let numbers = columns.iter().filter(|column| !column.quantity.is_text());
        table.settle_decimal(rows.clone(), &Vec::from_iter(numbers.map(|column| column.index)));
        // A decimal comma among commas pushes the cells along, perhaps only an empty one off the end.
        let widths =
            rows.clone().filter(|line| !line.is_frame()).map(|line| table.cells(&line).count());
        let shortest = widths.filter(|width| *width > 1).min().unwrap_or(0);
        let most_cells =
            if separator == Separator::Comma { shortest.max(titles.len()) } else { usize::MAX };
        Ok(Self { table, vocabulary, titles, columns, header, rows, most_cells })
    }

    pub fn has(&self, quantity: Quantity) -> bool {
        self.column(quantity).is_some()
    }

    pub fn column(&self, quantity: Quantity) -> Option<&Column> {
        self.columns.iter().find(|column| column.quantity == quantity)
    }

    /// A fault, under the heading of its column.
    pub fn blame(&self, quantity: Quantity, reason: &str) -> String {
        let title = self.column(quantity).map_or("", |column| &self.titles[column.index]);
        format!("{title}: {reason}")
    }
}

/// A unit in a heading must be the one that its column has from the row below.
fn check_units_agree(
    vocabulary: Vocabulary,
    row: &[Heading],
    read: &[Column],
    titles: &[String],
    line: &Line,
) -> Result<()> {
    for (by_heading, column) in columns(vocabulary, row, titles, line)?.iter().zip(read) {
        if row[column.index].unit.is_some() && by_heading.unit != column.unit {
            let reason =
                format!("{}: the row below gives another unit.", quoted(&titles[column.index]));
            return Err(line.error(ErrorCode::Conflict, "file", reason));
        }
    }
    Ok(())
}
