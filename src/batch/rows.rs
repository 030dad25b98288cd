//! Which lines under the headings are cases, and which give units or are no part of the table.

use super::columns::known;
use super::sheet::Sheet;
use crate::table::{Heading, Line, Table};

/// Each column's unit, if the line has units or dashes under every heading that names an input.
pub(super) fn unit_row(
    table: &Table,
    line: &Line,
    headings: &[Heading],
) -> Option<Vec<Option<String>>> {
    let mut cells = table.cells(line);
    let units = headings.iter().map(|heading| {
        let cell = cells.next().unwrap_or_default();
        let text = cell.strip_prefix("in ").unwrap_or(&cell);
        let bracketed = [('[', ']'), ('(', ')')]
            .iter()
            .find_map(|(open, close)| text.strip_prefix(*open)?.strip_suffix(*close));
        let unit = bracketed.unwrap_or(text).trim();
        match known(heading) {
            _ if unit.chars().all(|c| "-–—".contains(c)) => Some(None),
            Some(&(quantity, measure, _)) => {
                let is_unit = quantity.measure_for(measure, unit).read_unit("", unit).is_ok();
                is_unit.then(|| Some(unit.to_owned()))
            }
            None => Some(None),
        }
    });
    let units: Vec<_> = units.collect::<Option<_>>()?;
    // A case that has a name and nothing else is a faulty one.
    (units.iter().any(Option::is_some)
        || table.cells(line).all(|c| !c.contains(char::is_alphanumeric)))
    .then_some(units)
}

impl Sheet<'_> {
    /// Whether a line is a remark between or below the rows, or the headings once more.
    pub fn is_remark(&self, line: &Line) -> bool {
        let mut filled = self.table.cells(line).filter(|cell| !cell.is_empty());
        let first = filled.next().unwrap_or_default();
        let is_prose = self.titles.len() > 1
            && filled.next().is_none()
            && first.contains(' ')
            && first.starts_with(char::is_alphabetic)
            && self.table.cells(line).count() == 1;
        let is_comment = line.comment().is_some_and(|text| {
            !text.contains(|c: char| c.is_ascii_digit())
                || self.table.cells(line).count() < self.titles.len()
        });
        is_prose || is_comment || self.header.iter().any(|own| own.text.trim() == line.text.trim())
    }
}
