//! A few lines of a table, for a user who must say what they are.

use super::Line;
use crate::base::{apply, output};

const CELL_CHARACTERS: usize = 40;

/// The first cells of a line.
#[apply(output!)]
#[derive(PartialEq, Eq)]
pub struct PreviewRow {
    /// The line's number, from 1.
    pub line: usize,
    /// The row's cells, as text.
    pub cells: Vec<String>,
}

impl PreviewRow {
    pub(crate) fn new(line: &Line, cells: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let short = |cell: &str| cell.chars().take(CELL_CHARACTERS).collect();
        Self { line: line.number, cells: cells.into_iter().map(|c| short(c.as_ref())).collect() }
    }
}
