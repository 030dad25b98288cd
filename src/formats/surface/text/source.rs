//! A text's numbers with all that is known about them.

use super::block::Block;
use super::settings::Settings;
use crate::base::{Error, ErrorCode, Note};
use crate::formats::surface::ReadOptions;
use crate::formats::table::{Heading, Line, Table};

pub(super) struct Source<'a> {
    pub table: Table<'a>,
    pub options: &'a ReadOptions,
    pub block: Block,
    /// The line just above the numbers.
    pub above: Option<Line<'a>>,
    /// One for each column, if the file has any.
    pub headings: Vec<Heading>,
    pub settings: Settings,
    pub notes: Vec<Note>,
}

impl<'a> Source<'a> {
    pub fn note(&mut self, note: Note) {
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    pub fn heading(&self, column: usize) -> Heading {
        self.headings.get(column).cloned().unwrap_or_default()
    }

    /// The line of a row of the numbers, counted from 0.
    pub fn row_line(&self, row: usize) -> Option<Line<'a>> {
        let is_data = |line: &Line| line.number >= self.block.run.first && line.comment().is_none();
        self.table.lines().filter(is_data).nth(row)
    }

    pub fn row_error(&self, row: usize, field: &str, reason: &str) -> Error {
        match self.row_line(row) {
            Some(line) => line.error(ErrorCode::WrongType, field, reason),
            None => Error::new(ErrorCode::WrongType, field, reason),
        }
    }
}
