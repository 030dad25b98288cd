//! The test files of PCS Instruments' EHD, MTM and ETM. Each step has a line that says when it began,
//! one with its type, perhaps some settings, and perhaps a table.

use super::columns::{Quantity, Values};
use super::{RigFile, RigStep, StepKind};
use crate::base::Severity::Caution;
use crate::base::{Error, ErrorCode, Note, Noted, Result, Samples};
use crate::formats::fault::{FILE, fault};
use crate::formats::table::{Cell, Heading, Line, Lines, MAX_TITLE_LINES, Separator, Table};
use crate::formats::workbook::read_table_file;

/// The largest file of a rig that is read.
pub const MAX_BYTES: usize = 30_000_000;
const MAX_STEPS: usize = 10_000;
const MAX_COLUMNS: usize = 200;
const TYPE: &str = "step type";
const QUANTITIES: [Quantity; 7] = {
    use Quantity::*;
    [Speed, Film, Friction, Ratio, Temperature, Load, Time]
};
/// The first word that a step's type holds gives its kind.
const KINDS: [(&str, StepKind); 7] = [
    ("zero", StepKind::Zero),
    ("timed", StepKind::Timed),
    ("stribeck", StepKind::Stribeck),
    ("traction", StepKind::Traction),
    ("film", StepKind::Film),
    ("heat", StepKind::Heating),
    ("mapper", StepKind::Mapper),
];

/// Reads every step of a PCS rig's file, as the rig or a spreadsheet saved it.
///
/// ```
/// use oilfilm::rig::{StepKind, read_rig_file};
///
/// let text = "Step 1 started at 01/02/2026 10:00\nStep type\tFILM\n\
///     Rolling Speed (mm/s)\tAverage Film (nm)\n500\t120.5\n";
/// let step = &read_rig_file(text.as_bytes())?.steps[0];
/// assert_eq!((step.kind, step.speed.as_deref()), (StepKind::Film, Some(&[0.5][..])));
/// # Ok::<(), oilfilm::Error>(())
/// ```
pub fn read_rig_file(bytes: &[u8]) -> Result<Noted<RigFile>> {
    read_with(bytes, None, read_rig_text)
}

/// Reads a text or a workbook's sheet.
pub(super) fn read_with(
    bytes: &[u8],
    sheet: Option<&str>,
    read: impl FnMut(&str) -> Result<RigFile>,
) -> Result<Noted<RigFile>> {
    if bytes.len() > MAX_BYTES {
        let reason = format!("The limit for a rig's file is {} MB.", MAX_BYTES / 1_000_000);
        return Err(Error::new(ErrorCode::TooLarge, FILE, reason));
    }
    let (mut file, workbook) = read_table_file(bytes, sheet, MAX_BYTES, read)?;
    file.notes.extend(workbook.as_ref().and_then(|choice| choice.note()));
    Ok(Noted::new(RigFile { workbook, ..file }))
}

pub(in crate::formats) fn is_rig_text(text: &str) -> bool {
    separator(text).is_some()
}

/// What follows the first `Step type`.
fn separator(text: &str) -> Option<Separator> {
    let marks = [Separator::Tab, Separator::Semicolon, Separator::Comma];
    let has_type = |line: &Line, mark: Separator| {
        let mut cells = mark.split(line.text);
        cells.next().is_some_and(|cell| cell.eq_ignore_ascii_case(TYPE)) && cells.next().is_some()
    };
    let mut lines = Lines::new(text).take(MAX_TITLE_LINES);
    lines.find_map(|line| marks.into_iter().find(|&mark| has_type(&line, mark)))
}

pub(in crate::formats) fn read_rig_text(text: &str) -> Result<RigFile> {
    let separator = separator(text).ok_or_else(|| {
        fault("This is not the test file of a PCS rig: no line begins with “Step type”.")
    })?;
    let table = Table::plain(text, separator);
    let (mut steps, mut draft) = (Vec::new(), None::<Draft>);
    let (mut rig, mut completed, mut is_closed) = (None, None, false);
    for line in table.lines() {
        let mut cells = table.cells(&line);
        let first = cells.next().unwrap_or_default().to_lowercase();
        is_closed =
            first.contains("completed") || first.contains("abort") || first.contains("stopped");
        if let Some(number) = step_number(&first) {
            steps.extend(draft.replace(Draft::new(number)).map(|d| d.finish(&table)).transpose()?);
            if steps.len() >= MAX_STEPS {
                let reason = format!("a test may have {MAX_STEPS} steps.");
                return Err(line.error(ErrorCode::TooLarge, FILE, reason));
            }
        } else if let Some(draft) = draft.as_mut().filter(|_| !is_closed) {
            draft.add(&table, line, &first)?;
        } else if first.ends_with("test data file") {
            rig = ["EHD", "MTM", "ETM"]
                .into_iter()
                .find(|name| first.to_uppercase().starts_with(name));
        } else if first.starts_with("number of steps completed") {
            completed = cells.next().and_then(|cell| cell.parse::<usize>().ok());
            is_closed = false;
        }
    }
    let last = draft.ok_or_else(|| fault("The file has no line that says when a step started."))?;
    if let Some(row) =
        last.rows.last().filter(|row| text.ends_with(row.text) && last.is_short(&table, row))
    {
        return Err(row.error(ErrorCode::WrongType, FILE, "the file is cut short."));
    }
    steps.push(last.finish(&table)?);
    let is_whole = completed.is_none_or(|count| is_closed && steps.len() >= count);
    let text = "The file ends before the test does: that was stopped, or the file is cut short.";
    let notes = Note::among(&[(!is_whole, Caution, "test-unfinished", text)]);
    Ok(RigFile { rig: Some(rig.unwrap_or("PCS").into()), steps, workbook: None, notes })
}

/// From `step 2 "name" started at …`.
fn step_number(cell: &str) -> Option<usize> {
    let (number, rest) = cell.strip_prefix("step ")?.split_once(' ')?;
    rest.contains("started").then(|| number.parse().ok())?
}

/// A step whose lines are being gathered.
struct Draft<'a> {
    number: usize,
    kind: StepKind,
    description: String,
    headings: Vec<Heading>,
    rows: Vec<Line<'a>>,
}

impl<'a> Draft<'a> {
    fn new(number: usize) -> Self {
        let (description, headings, rows) = Default::default();
        Self { number, kind: StepKind::Other, description, headings, rows }
    }

    /// `first` is the line's first cell, in lower case.
    fn add(&mut self, table: &Table<'a>, line: Line<'a>, first: &str) -> Result<()> {
        let cells = || table.cells(&line).take(MAX_COLUMNS);
        let is_number = |cell: &str| matches!(table.read(cell), Cell::Number(_));
        if first == TYPE {
            let name = cells().nth(1).unwrap_or_default().to_lowercase();
            self.kind =
                KINDS.iter().find(|kind| name.contains(kind.0)).map_or(self.kind, |kind| kind.1);
            self.description = cells().nth(3).unwrap_or_default().into();
        } else if self.headings.is_empty() && is_number(first) {
            return Err(line.error(ErrorCode::Missing, FILE, "these numbers have no headings."));
        } else if self.headings.is_empty() {
            // A setting has a number or ends at once.
            let is_header = cells().filter(|cell| !cell.is_empty()).count() >= 2
                && first.ends_with(')')
                && !cells().any(|cell| is_number(&cell));
            if is_header {
                self.headings = cells().map(|cell| Heading::read(&cell)).collect();
            }
        } else if is_number(first) || cells().filter(|cell| is_number(cell)).count() >= 3 {
            self.rows.push(line);
        }
        Ok(())
    }

    /// Whether a row has fewer cells than the first, or than the headings if it is the first.
    fn is_short(&self, table: &Table, row: &Line) -> bool {
        let first = self.rows.first().filter(|first| *first != row);
        table.cells(row).count()
            < first.map_or(self.headings.len(), |first| table.cells(first).count())
    }

    fn finish(self, table: &Table) -> Result<RigStep> {
        let mut values = Values::read(table, &self.headings, &self.rows, &QUANTITIES)?;
        let take = |quantity| {
            let at = values.0.iter().position(|(column, _)| column.quantity == quantity)?;
            Some(Samples(values.0.swap_remove(at).1))
        };
        Ok(RigStep::new(self.number, self.kind, self.description, take))
    }
}
