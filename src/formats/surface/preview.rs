//! The rows around the start of a file's numbers, for a user who must say what they are.

use super::instruments::reader_for;
use crate::formats::archive::is_archive;
use crate::formats::fault::FILE;
use crate::formats::table::{Cell, Line, MAX_BYTES, PreviewRow, Table, decode};
use crate::formats::workbook::sheet_to_preview;

const HEAD_BYTES: usize = 500_000;
const ROWS_ABOVE: usize = 3;
const ROWS: usize = 8;
const COLUMNS: usize = 12;

/// A few rows of a text or a workbook, or none of any other file. Of a text, the beginning is enough.
pub fn preview_surface(bytes: &[u8]) -> Vec<PreviewRow> {
    preview_surface_sheet(bytes, None)
}

/// Like [`preview_surface`], for one sheet of a workbook.
pub fn preview_surface_sheet(bytes: &[u8], sheet: Option<&str>) -> Vec<PreviewRow> {
    let sheet = sheet_to_preview(bytes, sheet, MAX_BYTES);
    let bytes = sheet.as_ref().map_or(bytes, String::as_bytes);
    let text = match decode(FILE, whole_lines(bytes)) {
        Ok(text) if !is_archive(bytes) && reader_for(bytes).is_none() => text,
        _ => return Vec::new(),
    };
    let table = Table::new(&text);
    let lines: Vec<Line> = table.lines().collect();
    let is_numeric = |line: &Line| table.cells(line).all(|c| table.decimal.read(&c) != Cell::Text);
    let start = lines.windows(3).position(|rows| rows.iter().all(is_numeric)).unwrap_or(0);
    let row = |line: &Line| PreviewRow::new(line, table.cells(line).take(COLUMNS));
    lines.iter().skip(start.saturating_sub(ROWS_ABOVE)).take(ROWS).map(row).collect()
}

/// The beginning of a text. A cut within a character would make it look like another encoding.
fn whole_lines(bytes: &[u8]) -> &[u8] {
    let Some(head) = bytes.get(..HEAD_BYTES) else { return bytes };
    &head[..memchr::memrchr(b'\n', head).unwrap_or(HEAD_BYTES)]
}
