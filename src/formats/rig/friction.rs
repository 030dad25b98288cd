//! Measured friction, from a rig's file or a plain table.

use super::columns::Quantity::{Friction, Load, Ratio, SlidingSpeed, Speed, Temperature};
use super::columns::{Column, Quantity, Values};
use super::groups::{Setting, by_conditions};
use super::pcs::{is_rig_text, read_rig_text, read_with};
use super::{RigFile, RigStep, StepKind};
use crate::base::Severity::{Caution, Info};
use crate::base::{Error, ErrorCode, Note, Noted, Result, Samples, apply, input};
use crate::formats::fault::FILE;
use crate::formats::table::{Decimal, Heading, Line, Separator, Table, is_statistic, name_lines};
use crate::formats::workbook::read_sheet;

const MAX_ROWS: usize = 100_000;
/// No lubricated contact has more.
const MOST_FRICTION: f64 = 2.0;
/// One surface stands still. A ratio without a unit that passes this is a percentage.
const MOST_RATIO: f64 = 2.0;

/// What a table of friction may leave open.
#[apply(input!)]
#[derive(Debug, Clone, Default, PartialEq)]
pub struct FrictionOptions {
    /// The decimal mark.
    pub decimal: Option<Decimal>,
    /// In a workbook, the name of the sheet to read. Without it, the first that holds friction.
    #[input(accepts = "string | number", read = read_sheet)]
    pub sheet: Option<String>,
}

/// The steps of a rig's file that measure friction. A plain table gives a step for each of its
/// curves: it needs headings for the friction, and for the slide-roll ratio or the mean speed.
pub fn read_friction(bytes: &[u8], options: &FrictionOptions) -> Result<Noted<RigFile>> {
    read_with(bytes, options.sheet.as_deref(), |text| {
        let mut file =
            if is_rig_text(text) { read_rig_text(text) } else { read_plain(text, options) }?;
        file.steps.retain(|step| step.friction.is_some());
        match file.steps.is_empty() {
            true => {
                let reason =
                    "No step of this test measures friction. Its films open in Measured films.";
                Err(Error::new(ErrorCode::Missing, FILE, reason))
            }
            false => Ok(file),
        }
    })
}

fn read_plain(text: &str, options: &FrictionOptions) -> Result<RigFile> {
    let (mut table, headings, mut rows) = find_table(text)?;
    let mut notes = leave_out_remarks(&table, &mut rows);
    if rows.len() > MAX_ROWS {
        return Err(Error::new(
            ErrorCode::TooLarge,
            FILE,
            format!("A table may have {MAX_ROWS} rows."),
        ));
    }
    let wanted = [Friction, Ratio, SlidingSpeed, Speed, Temperature, Load];
    let used = wanted.map(|quantity| Column::find(quantity, &headings, |_| true));
    table.settle_decimal(
        rows.iter().copied(),
        &Vec::from_iter(used.iter().flatten().map(|one| one.index)),
    );
    table.decimal = options.decimal.unwrap_or(table.decimal);
    let filled = |line: &&Line| table.cells(line).skip(headings.len()).any(|cell| !cell.is_empty());
    if let Some(line) = rows.iter().find(filled).filter(|_| table.separator == Separator::Comma) {
        let reason =
            "it has more cells than headings. With decimal commas, part the columns by semicolons.";
        return Err(line.error(ErrorCode::Ambiguous, FILE, reason));
    }
    let values = Values::read(&table, &headings, &rows, &wanted)?;
    let friction = values.of(Friction).ok_or_else(no_table)?;
    if let Some(row) = friction.iter().position(|value| value.abs() > MOST_FRICTION) {
        let reason =
            "so high a friction coefficient is not credible. Write NaN for a missing value.";
        return Err(rows[row].error(ErrorCode::OutOfRange, FILE, reason));
    }
    let speed: Option<Vec<f64>> = values.get(Speed).map(|(column, speeds)| {
        let share = if column.heading.name.contains("sum") { 0.5 } else { 1.0 };
        speeds.iter().map(|speed| share * speed).collect()
    });
    let ratio = ratios(&table, &rows, &values, speed.as_deref(), &mut notes);
    if speed.is_none() && ratio.is_none() {
        return Err(no_table());
    }
    let columns =
        [(Friction, Some(friction)), (Ratio, ratio.as_deref()), (Speed, speed.as_deref())];
    let column = |quantity| {
        columns.iter().find(|one| one.0 == quantity).map_or(values.of(quantity), |one| one.1)
    };
    // A map of friction falls into traction curves, if it can.
    let groups = by_conditions(rows.len(), column(Temperature), column(Load));
    let groups = groups.into_iter().flat_map(|group| {
        let varies = |quantity| {
            column(quantity)
                .is_some_and(|all| Setting::Relative.spread(&picked(all, &group)).is_some())
        };
        match varies(Speed) && varies(Ratio) {
            true => match Setting::Relative.split(vec![group], column(Speed)) {
                whole if whole.len() == 1 => Setting::Relative.split(whole, column(Ratio)),
                curves => curves,
            },
            false => vec![group],
        }
    });
    let step = |(group, number): (Vec<usize>, usize)| {
        let of = |quantity| Some(picked(column(quantity)?, &group));
        let varies =
            |quantity| of(quantity).and_then(|values| Setting::Relative.spread(&values)).is_some();
        let kind = match (varies(Speed), varies(Ratio)) {
            (true, _) => StepKind::Stribeck,
            (_, true) => StepKind::Traction,
            _ => StepKind::Timed,
        };
        RigStep::new(number, kind, String::new(), |quantity| of(quantity).map(Samples))
    };
    let steps = groups.zip(1..).map(step).collect();
    Ok(RigFile { rig: None, steps, workbook: None, notes })
}

fn picked(values: &[f64], rows: &[usize]) -> Vec<f64> {
    rows.iter().map(|&row| values[row]).collect()
}

fn no_table() -> Error {
    let reason = "No table of friction was found. Use headings such as “Friction coefficient”, and \
        “SRR (%)” or “Mean speed (mm/s)”.";
    Error::new(ErrorCode::Missing, FILE, reason)
}

/// Cells with units look as if spaces parted them, so the headings have the last word on the separator.
fn find_table(text: &str) -> Result<(Table<'_>, Vec<Heading>, Vec<Line<'_>>)> {
    let names =
        |row: &[Heading], quantity: Quantity| row.iter().position(|one| quantity.rank(one) > 0);
    let is_header = |row: &[Heading]| {
        let along = names(row, Ratio).or(names(row, Speed));
        names(row, Friction).is_some_and(|friction| along.is_some_and(|along| along != friction))
    };
    let found = Table::new(text);
    let marks = [Separator::Tab, Separator::Semicolon, Separator::Bar, Separator::Comma];
    let with = |separator| {
        let mut table = found.clone();
        table.separator = separator;
        let (headings, rows) = table.header(is_header)?;
        let rows = Vec::from_iter(rows.filter(|line| !line.is_frame()).take(2 * MAX_ROWS));
        (table.cells(rows.iter().find(|line| line.comment().is_none())?).count() > 1)
            .then_some((table, headings, rows))
    };
    let own = Some(found.separator).filter(|own| *own != Separator::Space);
    own.into_iter().chain(marks).chain([Separator::Space]).find_map(with).ok_or_else(no_table)
}

/// Comments, totals, and lines without a digit.
fn leave_out_remarks(table: &Table, rows: &mut Vec<Line>) -> Vec<Note> {
    let is_remark = |line: &mut Line| {
        line.comment().is_some()
            || !line.text.contains(|c: char| c.is_ascii_digit())
            || table
                .cells(line)
                .find(|cell| !cell.is_empty())
                .is_some_and(|cell| is_statistic(&cell))
    };
    let remarks = Vec::from_iter(rows.extract_if(.., is_remark).map(|line| line.number));
    let note =
        |lines| Note::new(Info, "remark-rows", format!("Left out, as no measurement: {lines}."));
    Vec::from_iter(name_lines(&remarks).map(note))
}

/// From their own column, or from the two speeds.
fn ratios(
    table: &Table,
    rows: &[Line],
    values: &Values,
    speed: Option<&[f64]>,
    notes: &mut Vec<Note>,
) -> Option<Vec<f64>> {
    let Some((column, ratios)) = values.get(Ratio) else {
        let ratio = |(sliding, mean): (&f64, &f64)| Some(sliding / mean).filter(|r| r.is_finite());
        return Some(
            values
                .of(SlidingSpeed)?
                .iter()
                .zip(speed?)
                .map(|pair| ratio(pair).unwrap_or(f64::NAN))
                .collect(),
        );
    };
    let has_unit =
        |line: &Line| table.cells(line).nth(column.index).is_some_and(|cell| cell.ends_with('%'));
    if column.heading.unit.is_some() || rows.iter().any(has_unit) {
        return Some(ratios.clone());
    }
    let is_percent = ratios.iter().any(|ratio| ratio.abs() > 1.05 * MOST_RATIO);
    let reading = if is_percent { "a percentage" } else { "a ratio, so that 1 is 100\u{a0}%" };
    let text = format!(
        "The slide-roll ratio has no unit, and is read as {reading}. Add (%) or (-) to its heading."
    );
    notes.push(Note::new(Caution, "ratio-unit-assumed", text));
    Some(ratios.iter().map(|ratio| if is_percent { 0.01 * ratio } else { *ratio }).collect())
}
