//! Whether the lines around the data are a header and a trailer, or data that has gone wrong.

use crate::base::Severity::Info;
use crate::base::error::quoted;
use crate::base::{Error, ErrorCode, Note, Result};
use crate::formats::table::{Cell, Line, Table};
use std::ops::RangeInclusive;

/// A run of so many rows is a table, and no part of a header.
const TABLE_ROWS: usize = 8;

/// Rows of numbers that are alike and follow each other.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(super) struct Run {
    pub first: usize,
    pub last: usize,
    pub rows: usize,
    /// The columns up to the last that is used.
    pub extent: usize,
}

/// Refuses a file in which reading `data` alone would drop heights.
pub(super) fn check_alone(
    table: &Table,
    data: &Run,
    runs: &[Run],
    wanted: &RangeInclusive<usize>,
    notes: &mut Vec<Note>,
) -> Result<()> {
    let lines =
        || table.lines().filter(|line| wanted.contains(&line.number) && line.comment().is_none());
    let after = |number: usize| lines().find(|line| line.number > number);
    let begins_with_number = |line: &Line| {
        table.cells(line).next().is_some_and(|c| matches!(table.decimal.read(&c), Cell::Number(_)))
    };
    let is_like_data = |line: &Line| {
        let is_mistyped = || {
            table.cells(line).all(|cell| cell.contains(char::is_numeric))
                && table.cells(line).any(|cell| table.decimal.read(&cell) != Cell::Text)
        };
        (begins_with_number(line) || is_mistyped())
            && table.cells(line).count() == data.extent
            && data.extent > 1
    };

    let above = lines().take_while(|line| line.number < data.first).last();
    let is_broken_off = |run: &&Run| {
        let is_near = data.first - run.last <= 4;
        let is_alike = run.extent == data.extent;
        run.rows >= TABLE_ROWS && (is_alike || is_near || run.extent > 2)
            || is_near
                && is_alike
                && (run.rows > 1
                    || above.is_some_and(|line| {
                        line.number > run.last && line.text.contains(|c: char| c.is_ascii_digit())
                    }))
    };
    let earlier = runs.iter().filter(|run| run.last < data.first).find(is_broken_off);
    if let Some(line) = earlier.and_then(|run| after(run.last)).or(above.filter(is_like_data)) {
        return Err(interruption(table, &line, earlier.unwrap_or(data), "firstLine"));
    }

    if let Some(line) = after(data.last) {
        let goes_on = runs.iter().filter(|run| run.first > data.last).any(|run| {
            run.first == line.number || run.extent == data.extent || run.rows >= TABLE_ROWS
        });
        if goes_on || begins_with_number(&line) {
            return Err(interruption(table, &line, data, "lastLine"));
        }
        let text = format!("The text from line {} on is left out.", line.number);
        notes.push(Note::new(Info, "text-after-data", text).count("line", line.number));
    }
    let stray = runs.iter().rfind(|run| run.last < data.first && run.extent == data.extent);
    let doubtful = above.filter(begins_with_number).map(|line| line.number);
    if let Some(number) = doubtful.or(stray.map(|run| run.last)) {
        let text = format!("Line {number} is read as part of the header.");
        notes.push(Note::new(Info, "numbers-in-header", text).count("line", number));
    }
    Ok(())
}

fn interruption(table: &Table, line: &Line, run: &Run, field: &str) -> Error {
    let advice = "Mend the file, or give the first and last line of the data.";
    match table.cells(line).find(|cell| table.decimal.read(cell) == Cell::Text) {
        Some(cell) => {
            let reason =
                format!("{} is not a number, but stands among them. {advice}", quoted(&cell));
            line.error(ErrorCode::NotANumber, field, reason)
        }
        None => {
            let (found, usual) = (table.cells(line).count(), run.extent);
            let reason = format!(
                "the number of cells changes from {usual} to {found}, as if the file were cut \
                 short. {advice}"
            );
            line.error(ErrorCode::WrongType, field, reason)
        }
    }
}
