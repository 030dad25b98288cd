//! Which lines under the headings are cases, and which are no part of the table.

use super::sheet::Sheet;
use crate::formats::table::Line;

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
