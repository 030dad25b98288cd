//! The numbers of a file: its largest run of rows that are alike.

use super::runs::{Run, check_alone};
use crate::base::Severity::Info;
use crate::base::error::quoted;
use crate::base::units::measure::SIZE;
use crate::base::{Error, ErrorCode, Note, OnProgress, Result};
use crate::formats::fault::{FILE, fault};
use crate::formats::surface::file::reporter;
use crate::formats::surface::{MAX_POINTS, ReadOptions};
use crate::formats::table::{Cell, Line, Table, name_lines};

const MAX_CELLS: usize = 4 * MAX_POINTS;
const MAX_WIDTH: usize = 1_000_000;
const MAX_RUNS: usize = 10_000;

#[derive(Default)]
pub(super) struct Block {
    pub run: Run,
    /// Row after row, with NaN for anything but a number.
    pub values: Vec<f64>,
    /// For each column, whether any of its cells is a number or marks a gap.
    filled: Vec<bool>,
    text_columns: Vec<usize>,
}

/// One line's cells.
#[derive(Default)]
struct Row {
    values: Vec<f64>,
    filled: Vec<bool>,
    text_columns: Vec<usize>,
    /// The cells up to the last that is not empty.
    extent: usize,
}

impl Block {
    pub fn find(
        table: &Table,
        options: &ReadOptions,
        progress: &mut OnProgress,
        notes: &mut Vec<Note>,
    ) -> Result<Self> {
        let wanted = options.first_line.unwrap_or(0)..=options.last_line.unwrap_or(usize::MAX);
        let mut lines = table.lines();
        let mut report = reporter(lines.remaining(), progress);
        let (mut best, mut current, mut row) = (Self::default(), Self::default(), Row::default());
        let (mut runs, mut numbered) = (Vec::new(), Vec::new());
        while let Some(line) = lines.next() {
            report(&lines);
            if !wanted.contains(&line.number) {
                continue;
            } else if line.comment().is_some() {
                numbered.extend((line.is_numbered() && numbered.len() < MAX_RUNS).then_some(line));
                continue;
            }
            let is_data = row.read(table, &line)? && !(current.run.rows == 0 && is_dashes(&line));
            if !is_data || !current.accepts(&row) {
                current.close(&mut best, &mut runs);
            }
            if is_data {
                current.push(&row, &line)?;
            }
            if runs.len() > MAX_RUNS {
                let reason = "the rows keep changing their form, so this is no table of heights.";
                return Err(line.error(ErrorCode::WrongType, FILE, reason));
            }
        }
        current.close(&mut best, &mut runs);
        if best.values.is_empty() {
            return Err(fault("The file has no rows of numbers."));
        }
        best.check_words(table)?;
        let is_row = |line: &&Line| table.cells(line).count() == best.width();
        let hidden: Vec<usize> = numbered.iter().filter(is_row).map(|line| line.number).collect();
        notes.extend(name_lines(&hidden).map(|lines| {
            let text = format!("Left out, as commented out: {lines}.");
            Note::new(Info, "commented-rows", text).count("rows", hidden.len())
        }));
        check_alone(table, &best.run, &runs, &wanted, notes)?;
        Ok(best)
    }

    /// The columns that hold numbers, from 0.
    pub fn filled(&self) -> Vec<usize> {
        (0..self.width()).filter(|&column| self.filled[column]).collect()
    }

    pub fn width(&self) -> usize {
        self.filled.len()
    }

    pub fn column(&self, column: usize) -> impl Iterator<Item = f64> + Clone {
        self.values.iter().skip(column).step_by(self.width()).copied()
    }

    /// Refuses lengths with their unit, which would otherwise be left out as remarks.
    fn check_words(&self, table: &Table) -> Result<()> {
        let is_length =
            |cell: &str| cell.ends_with(char::is_alphabetic) && SIZE.read(FILE, cell).is_ok();
        let first = table.lines().find(|line| line.number == self.run.first);
        let found = first.and_then(|line| Some((line, table.cells(&line).find(|c| is_length(c))?)));
        let Some((line, cell)) = found else { return Ok(()) };
        let reason = format!("{} is not a plain number. Move units to the header.", quoted(&cell));
        Err(line.error(ErrorCode::NotANumber, FILE, reason))
    }

    fn accepts(&self, row: &Row) -> bool {
        self.run.rows > 0
            && row.text_columns == self.text_columns
            && row.extent <= self.width()
            && row.values.len() >= self.run.extent
    }

    fn push(&mut self, row: &Row, line: &Line) -> Result<()> {
        if self.run.rows == 0 {
            self.run.first = line.number;
            self.filled = vec![false; row.values.len()];
            self.text_columns.clone_from(&row.text_columns);
        }
        if self.values.len() + self.width() > MAX_CELLS {
            return Err(too_large(line, MAX_CELLS, "the file"));
        }
        for (column, filled) in self.filled.iter_mut().enumerate() {
            *filled |= row.filled.get(column) == Some(&true);
            self.values.push(row.values.get(column).copied().unwrap_or(f64::NAN));
        }
        self.run.last = line.number;
        self.run.rows += 1;
        self.run.extent = self.run.extent.max(row.extent);
        Ok(())
    }

    fn close(&mut self, best: &mut Self, runs: &mut Vec<Run>) {
        if self.run.rows > 0 {
            let block = std::mem::take(self);
            runs.push(block.run);
            if block.rank() >= best.rank() {
                *best = block;
            }
        }
    }

    /// Rows of numbers alone are likelier to be the data than rows with words.
    fn rank(&self) -> usize {
        self.run.rows * self.filled().len() * if self.text_columns.is_empty() { 4 } else { 1 }
    }
}

impl Row {
    /// Returns whether the line is data: numbers alone, or at least two and no more words.
    fn read(&mut self, table: &Table, line: &Line) -> Result<bool> {
        self.values.clear();
        self.filled.clear();
        self.text_columns.clear();
        self.extent = 0;
        let mut filled = 0;
        for (column, text) in table.cells(line).enumerate() {
            if column == MAX_WIDTH {
                return Err(too_large(line, MAX_WIDTH, "a row"));
            }
            let cell = table.read(&text);
            match cell {
                Cell::Text => self.text_columns.push(column),
                Cell::Ambiguous => return table.number("decimal", line, &text).map(|_| false),
                Cell::Number(_) | Cell::Gap => filled += 1,
                Cell::Empty => {}
            }
            self.values.push(if let Cell::Number(number) = cell { number } else { f64::NAN });
            self.filled.push(matches!(cell, Cell::Number(_) | Cell::Gap));
            if cell != Cell::Empty {
                self.extent = column + 1;
            }
        }
        let is_rule = !line.text.contains(char::is_alphanumeric) && line.text.contains("----");
        Ok(match self.text_columns.len() {
            0 => filled > 0 && !is_rule,
            words => filled >= words.max(2),
        })
    }
}

/// Whether a line is a row of units that states none, such as `-,-`.
fn is_dashes(line: &Line) -> bool {
    line.text.len() <= 12 && line.text.chars().all(|c| "-,;\t ".contains(c))
}

fn too_large(line: &Line, limit: usize, part: &str) -> Error {
    line.error(ErrorCode::TooLarge, FILE, format!("{part} passes the limit of {limit} cells."))
}
