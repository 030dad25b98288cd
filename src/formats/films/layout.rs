//! Where a table's rows begin, and what stands above them.

use super::columns::names_speed_and_film;
use crate::base::units::measure::{FILM, SPEED};
use crate::base::{Error, ErrorCode, Result};
use crate::formats::table::{
    Cell, Decimal, Heading, Line, MAX_TITLE_LINES, Separator, Table, unit_factor,
};

const MAX_COLUMNS: usize = 200;
/// At the end of the first row.
const MAX_EMPTY_CELLS: usize = 16;

pub(super) struct Layout<'a> {
    pub table: Table<'a>,
    /// Every line but the empty ones, fences and rules.
    pub lines: Vec<Line<'a>>,
    /// The first row of data among them.
    pub start: usize,
    /// One for each column; blank where the table has none.
    pub headings: Vec<Heading>,
}

impl<'a> Layout<'a> {
    pub fn new(text: &'a str) -> Result<Self> {
        let mut table = Table::new(text);
        let lines: Vec<Line> = table.lines().filter(|line| !line.is_frame()).collect();
        see_past_units(&mut table, &lines);
        let values = |line: &Line<'a>| match line.comment() {
            Some(_) if !line.is_numbered() => 0,
            _ => cells(&table, line).iter().filter(|cell| is_value(cell)).count(),
        };
        let starts = || (0..lines.len().min(MAX_TITLE_LINES)).filter(|&at| values(&lines[at]) > 0);
        let width = |at: usize| cells(&table, &lines[at]).len();
        let above = |at: usize, width| table.headings_above(&lines[..at], width);

        // The first row may end early, so the headings may be wider than it is.
        let headed = starts().filter(|&at| at > 0 && values(&lines[at - 1]) == 0).find_map(|at| {
            let mut readings =
                (width(at)..width(at) + MAX_EMPTY_CELLS).filter_map(|width| above(at, width));
            Some((at, readings.find(|names| names_speed_and_film(names))?))
        });
        let unnamed = || {
            let at = starts().find(|&at| values(&lines[at]) >= 2.max(width(at).div_ceil(2)))?;
            let widest =
                (at..lines.len()).filter(|&row| values(&lines[row]) > 0).map(width).max()?;
            Some((at, above(at, widest).unwrap_or_else(|| vec![Heading::default(); widest])))
        };
        let (start, mut headings) = headed.or_else(unnamed).ok_or_else(|| {
            let reason = "No table was found. Each row needs a speed and a film.";
            Error::new(ErrorCode::Missing, "file", reason)
        })?;
        for (heading, cell) in headings.iter_mut().zip(cells(&table, &lines[start])) {
            if heading.name.is_empty()
                && heading.unit.is_none()
                && SPEED.read("", &cell).is_ok()
                && has_unit(&cell)
            {
                heading.name = "speed".to_owned();
            }
        }
        Ok(Self { table, lines, start, headings })
    }
}

/// A line's cells, each with its unit, and without empty ones at the end.
pub(super) fn cells<'a>(table: &Table<'a>, line: &Line<'a>) -> Vec<String> {
    let is_unit = |word: &str| {
        word.starts_with(char::is_alphabetic)
            && [&SPEED, &FILM].iter().any(|measure| unit_factor(measure, word).is_some())
    };
    let mut cells: Vec<String> = Vec::new();
    for cell in table.cells(line).take(MAX_COLUMNS) {
        match cells.last_mut() {
            Some(last)
                if table.separator == Separator::Space && is_number(last) && is_unit(&cell) =>
            {
                *last = format!("{last} {cell}");
            }
            _ => cells.push(cell.into_owned()),
        }
    }
    cells.truncate(cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
    cells
}

fn is_number(cell: &str) -> bool {
    matches!(Decimal::Either.read(cell), Cell::Number(_))
}

/// Whether a cell is a speed or a length with its unit.
pub(super) fn has_unit(cell: &str) -> bool {
    cell.ends_with(char::is_alphabetic)
        && [&SPEED, &FILM].iter().any(|measure| {
            measure.read("", cell).err().is_none_or(|error| error.code == ErrorCode::Ambiguous)
        })
}

pub(super) fn is_value(cell: &str) -> bool {
    is_number(cell) || has_unit(cell)
}

/// Rows such as `0.5 m/s;120 nm` look as if spaces parted their cells.
fn see_past_units(table: &mut Table, lines: &[Line]) {
    let rows_with_units = |separator: Separator| {
        let is_row = |line: &&Line| {
            let cells: Vec<_> = separator.split(line.text).take(MAX_COLUMNS).collect();
            cells.iter().any(|cell| has_unit(cell))
                && cells.iter().filter(|cell| is_value(cell)).count() >= 2
        };
        lines.iter().take(MAX_TITLE_LINES).filter(is_row).count()
    };
    let marks = [Separator::Tab, Separator::Semicolon, Separator::Bar, Separator::Comma];
    if table.separator == Separator::Space
        && let Some(separator) = marks.into_iter().find(|&mark| rows_with_units(mark) > 0)
    {
        (table.separator, table.decimal) = (separator, Decimal::Unknown);
    }
}
