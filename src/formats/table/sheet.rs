//! A decoded text with its separator and decimal mark.

use super::heading::add_units;
use super::marks::{Evidence, MARKS};
use super::number::could_group;
use super::{Cell, Decimal, Heading, Line, Lines, Separator, detect, headings};
use crate::base::error::quoted;
use crate::base::{ErrorCode, Result};
use std::borrow::Cow;

/// How many lines are searched for a header.
pub(crate) const MAX_TITLE_LINES: usize = 200;

/// Delimited text, read as it is needed.
#[derive(Debug, Clone)]
pub struct Table<'a> {
    lines: Lines<'a>,
    /// What stands between cells.
    pub separator: Separator,
    /// The decimal mark.
    pub decimal: Decimal,
    /// Whether a point, and whether a comma, may part thousands while that mark is not settled.
    suspects: [bool; 2],
}

impl<'a> Table<'a> {
    /// Finds the separator and the decimal mark.
    pub fn new(text: &'a str) -> Self {
        let lines = Lines::new(text);
        let separator = detect::separator(lines.clone());
        let marks = detect::marks(lines.clone(), separator);
        Self {
            decimal: marks.decimal(separator),
            suspects: marks.suspects(separator),
            separator,
            lines,
        }
    }

    /// For a format whose separator is known, and that has no marks between thousands.
    pub(crate) fn plain(text: &'a str, separator: Separator) -> Self {
        Self { lines: Lines::new(text), separator, decimal: Decimal::Either, suspects: [false; 2] }
    }

    /// Takes the decimal mark from these columns alone, since names and notes say nothing of it.
    pub fn settle_decimal(&mut self, rows: impl Iterator<Item = Line<'a>>, columns: &[usize]) {
        let separator = self.separator;
        let cells = rows.flat_map(|line| separator.split(line.text).enumerate());
        let mut marks = Evidence::default();
        // `250 N` says nothing of `1.500 kN`, so only a column's first unit counts.
        let mut units: Vec<Option<String>> = vec![None; columns.len()];
        for (index, cell) in cells {
            let Some(place) = columns.iter().position(|column| *column == index) else { continue };
            let (number, unit) = split_unit_off(&cell);
            if unit.is_empty() || units[place].get_or_insert_with(|| unit.to_owned()) == unit {
                marks.add(index, number);
            }
        }
        (self.decimal, self.suspects) = (marks.decimal(separator), marks.suspects(separator));
    }

    /// What a trimmed cell holds. Among numbers such as `250`, a `1.000` is ambiguous too.
    pub fn read(&self, cell: &str) -> Cell {
        let is_suspect = |which: usize| self.suspects[which] && could_group(cell, MARKS[which]);
        match self.decimal {
            Decimal::Either | Decimal::Unknown if is_suspect(0) || is_suspect(1) => Cell::Ambiguous,
            decimal => decimal.read(cell),
        }
    }

    /// Every line that is not empty.
    pub fn lines(&self) -> Lines<'a> {
        self.lines.clone()
    }

    /// The cells of a line.
    pub fn cells(&self, line: &Line<'a>) -> impl Iterator<Item = Cow<'a, str>> + use<'a> {
        self.separator.split(line.text)
    }

    /// A cell's number, `None` for a gap, or an error that names the line.
    pub fn number(&self, field: &str, line: &Line, cell: &str) -> Result<Option<f64>> {
        let (code, fault) = match self.read(cell) {
            Cell::Number(number) => return Ok(Some(number)),
            Cell::Empty | Cell::Gap => return Ok(None),
            Cell::Ambiguous => (ErrorCode::Ambiguous, ambiguity(cell)),
            Cell::Text => (ErrorCode::NotANumber, "is not a number"),
        };
        Err(line.error(code, field, format!("{} {fault}.", quoted(cell))))
    }

    /// The first headings that `is_header` accepts, with the units of a row below them, and the
    /// lines that follow.
    pub fn header(
        &self,
        is_header: impl Fn(&[Heading]) -> bool,
    ) -> Option<(Vec<Heading>, Lines<'a>)> {
        let mut lines = self.lines();
        let read = |line: Line| headings(&line, self.separator, None);
        let mut names =
            lines.by_ref().take(MAX_TITLE_LINES).filter_map(read).find(|row| is_header(row))?;
        let mut below = lines.clone();
        let next = below.find(|line| !line.is_frame()).and_then(read);
        if next.is_some_and(|row| add_units(&mut names, &row)) {
            lines = below;
        }
        Some((names, lines))
    }

    /// The headings of `width` columns in the last of the lines above them.
    pub fn headings_above(&self, above: &[Line], width: usize) -> Option<Vec<Heading>> {
        let read = |line: &Line| headings(line, self.separator, Some(width));
        let mut lines = above.iter().rev().filter(|line| line.text.contains(char::is_alphabetic));
        let nearest = lines.next()?;
        let names = lines.next().and_then(read);
        // A row of units may end early.
        let last = read(nearest);
        let units = last.clone().or_else(|| headings(nearest, self.separator, None));
        match (names, units) {
            (Some(mut names), Some(units)) if units.len() <= width => {
                if add_units(&mut names, &units) { Some(names) } else { last }
            }
            _ => last,
        }
    }
}

/// `1.250 mm/s` as its two parts. Without a plain number before a unit, the unit is empty.
pub(crate) fn split_unit_off(cell: &str) -> (&str, &str) {
    let unit = cell.trim_start_matches(|c: char| c.is_ascii_digit() || "+-−.,".contains(c));
    let number = &cell[..cell.len() - unit.len()];
    let unit = unit.trim_start();
    let is_split = !number.is_empty() && unit.starts_with(|c: char| c.is_alphabetic() || c == '°');
    if is_split && is_unit_alone(unit) { (number, unit) } else { (cell, "") }
}

/// And not the rest of a number, as in `1.5e-3 m` or `2x10^-8 /Pa`.
fn is_unit_alone(text: &str) -> bool {
    !text
        .trim_start_matches(['e', 'E', 'd', 'D', 'x', 'X', '+', '-', '−', ' '])
        .starts_with(|c: char| c.is_ascii_digit())
}

/// Completes a sentence about an ambiguous cell.
pub(crate) fn ambiguity(cell: &str) -> &'static str {
    match cell.contains(',') {
        true => "may have a decimal or a thousands comma",
        false => "may have a decimal point or one between thousands",
    }
}

#[cfg(test)]
mod tests {
    use super::Table;
    use crate::formats::table::decode;

    #[test]
    fn a_title_a_row_of_units_and_a_decimal_comma_are_read() {
        let text = decode("file", b"Rig 2\nOil;Load\n;kN\nPAO 6;1,5\n").unwrap();
        let table = Table::new(&text);
        let (headings, mut rows) =
            table.header(|row| row.iter().any(|h| h.name == "load")).unwrap();
        assert_eq!(headings[1].unit.as_deref(), Some("kN"));
        let row = rows.next().unwrap();
        let cells: Vec<_> = table.cells(&row).collect();
        assert_eq!(table.number("file", &row, &cells[1]).unwrap(), Some(1.5));
    }
}
