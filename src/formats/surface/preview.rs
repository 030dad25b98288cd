//! The rows around the start of a file's numbers, for a user who must say what they are.

use super::file::FILE;
use super::format::is_archive;
use crate::formats::table::{Cell, Line, PreviewRow, Table, decode};

const HEAD_BYTES: usize = 500_000;
const ROWS_ABOVE: usize = 3;
const ROWS: usize = 8;
const COLUMNS: usize = 12;

/// A few rows of a text file, or none of any other. The file's beginning is enough.
pub fn preview_surface(bytes: &[u8]) -> Vec<PreviewRow> {
    let head = &bytes[..bytes.len().min(HEAD_BYTES)];
    let text = match decode(FILE, head) {
        Ok(text) if !is_archive(bytes) => text,
        _ => return Vec::new(),
    };
    let table = Table::new(&text);
    let lines: Vec<Line> = table.lines().collect();
    let is_numeric = |line: &Line| table.cells(line).all(|c| table.decimal.read(&c) != Cell::Text);
    let start = lines.windows(3).position(|rows| rows.iter().all(is_numeric)).unwrap_or(0);
    let row = |line: &Line| PreviewRow::new(line, table.cells(line).take(COLUMNS));
    lines.iter().skip(start.saturating_sub(ROWS_ABOVE)).take(ROWS).map(row).collect()
}
