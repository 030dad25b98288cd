//! The film of every row.

use super::bearings::{BearingRow, assumptions, bearing_of, check_columns};
use super::case::{contact_of, describe, doubts};
use super::file::{CaseFileOptions, check_size, read_cases};
use super::outcome::{BatchRow, Outcome, RealRow};
use super::sheet::Sheet;
use super::vocabulary::{Quantity, Vocabulary};
use crate::base::Severity::{Caution, Info};
use crate::base::error::quoted;
use crate::base::units::measure::FORCE;
use crate::base::{
    Error, ErrorCode, Note, Noted, Notes, OnProgress, Report, Result, apply, has_notes, input,
    output,
};
use crate::formats::table::name_lines;
use crate::physics::contact::{Conditions, Contact, InletHeating};
use crate::physics::real_oil::{Effects, RealOil};
use crate::studies::Source;

const MAX_FORMULA_ROWS: usize = 100_000;
const MAX_SOLVER_ROWS: usize = 1000;
const MAX_COLUMNS: usize = 200;
const ON_AN_OIL: [&str; 3] = ["alpha-estimated", "temperature-extrapolated", "fluid-temperature"];

/// How to work a table out.
#[apply(input!)]
#[derive(Debug, Clone, Default)]
pub struct BatchOptions {
    /// Which table of a file to read.
    #[input(flatten)]
    pub file: CaseFileOptions,
    /// What gives the films: the instant estimate, unless this is "solver".
    #[input(default = Source::Estimate)]
    pub source: Source,
    /// The effects in those films.
    #[input(flatten)]
    pub oil: RealOil,
}

/// A table with its results.
#[apply(output!)]
pub struct CaseTable {
    /// The table's own headings.
    pub headings: Vec<String>,
    /// One for each row that is not empty.
    pub rows: Vec<BatchRow>,
    /// The headings of the columns that were read as inputs. The rest is the base contact's.
    pub used: Vec<String>,
    /// What to know about the table as a whole.
    pub notes: Notes,
    /// For each row, its cells that have a decimal or thousands mark, rewritten with a decimal point.
    pub plain_cells: Vec<Vec<Option<String>>>,
    /// The table's notes that bear on its films.
    pub warnings: Notes,
    /// The solver's further results for each row; none for a row that was not solved.
    pub real_rows: Vec<Option<RealRow>>,
    /// In a list of bearings, each row's designation, κ and element load.
    pub bearing_rows: Vec<Option<BearingRow>>,
}

has_notes!(CaseTable, in rows);

/// The film of each row of delimited text or a workbook. What the table lacks comes from the base contact.
pub fn batch(bytes: &[u8], base: &Contact, options: &BatchOptions) -> Result<Noted<CaseTable>> {
    batch_with_progress(bytes, base, options, None)
}

/// Like [`batch`], and reports the share that is done.
pub fn batch_with_progress(
    bytes: &[u8],
    base: &Contact,
    options: &BatchOptions,
    on_progress: OnProgress,
) -> Result<Noted<CaseTable>> {
    let file = read_cases(bytes, &options.file)?.result;
    let mut table = work_out_cases(&file.text, base, options, on_progress)?.result;
    table.notes.extend(file.notes);
    Ok(Noted::new(table))
}

/// Like [`batch_with_progress`], from the text that [`read_cases`] gives.
pub fn work_out_cases(
    text: &str,
    base: &Contact,
    options: &BatchOptions,
    mut on_progress: OnProgress,
) -> Result<Noted<CaseTable>> {
    let too_large = |reason: String| Err(Error::new(ErrorCode::TooLarge, "file", reason));
    check_size(text.len())?;
    let effects = Effects::new(&Conditions::new(base)?, &options.oil)?;
    let sheet = Sheet::new(text)?;
    if sheet.titles.len() > MAX_COLUMNS {
        return too_large(format!("A table may have {MAX_COLUMNS} columns."));
    }
    let is_list = sheet.vocabulary == Vocabulary::Bearings;
    if is_list {
        check_columns(&sheet)?;
    }
    let has_oils = sheet.has(Quantity::Oil) || base.lubricant.origin.is_some();
    if sheet.has(Quantity::Temperature) && !has_oils {
        let reason =
            "A column of temperatures needs an oil that is given by its name, grade or data sheet.";
        return Err(Error::conflict("file", reason));
    }
    let is_solved = options.source == Source::Solver;
    let (most, name) =
        if is_solved { (MAX_SOLVER_ROWS, "the solver") } else { (MAX_FORMULA_ROWS, "formula") };
    let filled = sheet.rows.clone().filter(|line| !line.is_frame());
    let (remarks, lines): (Vec<_>, Vec<_>) =
        filled.take(most + 1).partition(|line| sheet.is_remark(line));
    if lines.len() + remarks.len() > most {
        return too_large(format!("By {name}, a table may have {most} rows."));
    } else if lines.is_empty() {
        return Err(Error::new(ErrorCode::Missing, "file", "The table has headings, but no rows."));
    }

    let (mut heating, mut real_rows, mut bearing_rows) = (Vec::new(), Vec::new(), Vec::new());
    let outcome_of = |cells: &[String]| {
        let outcome = match is_list {
            true => Outcome::of_bearing(bearing_of(&sheet, cells, base.lubricant)?, options),
            false => Outcome::of(&contact_of(&sheet, cells, base)?, options),
        };
        outcome.map_err(|error| describe(&sheet, &error))
    };
    let rows = lines.iter().enumerate().map(|(i, line)| {
        if is_solved || i % 500 == 0 {
            on_progress.report(|| i as f64 / lines.len() as f64);
        }
        let mut cells: Vec<String> =
            sheet.table.cells(line).take(MAX_COLUMNS + 1).map(Into::into).collect();
        let outcome = outcome_of(&cells);
        let found = outcome.as_ref().ok();
        bearing_rows.extend(is_list.then(|| found.and_then(|found| found.bearing.clone())));
        real_rows.extend(is_solved.then(|| found.and_then(|found| found.real)));
        let (row, notes) = match outcome {
            Ok(Outcome { row, notes, heat, .. }) => {
                heating.extend(heat.filter(|heat| heat.is_notable).map(|heat| (line.number, heat)));
                (row, doubts(&sheet, &cells).into_iter().chain(notes).collect())
            }
            Err(error) => (BatchRow { error: Some(error), ..BatchRow::default() }, Vec::new()),
        };
        cells.resize(sheet.titles.len(), String::new());
        BatchRow { line: line.number, cells, notes, ..row }
    });
    let rows: Vec<BatchRow> = rows.collect();
    let plain_cells = (rows.iter())
        .map(|row| row.cells.iter().enumerate().map(|(i, cell)| sheet.plain(i, cell)).collect())
        .collect();
    let mut warnings = table_warnings(&sheet, base, &heating);
    warnings.extend(on_every_oil(&rows));
    let is_used = |index: usize| sheet.columns.iter().any(|column| column.index == index);
    let titles = |wanted: bool| {
        (sheet.titles.iter().enumerate())
            .filter(move |(i, _)| is_used(*i) == wanted)
            .map(|pair| pair.1)
    };
    let unused: Vec<String> =
        titles(false).filter(|title| !title.is_empty()).map(|title| quoted(title)).collect();
    let remarks: Vec<usize> = remarks.iter().map(|line| line.number).collect();
    let notes = [
        (!unused.is_empty()).then(|| {
            Note::new(
                Info,
                "columns-unused",
                format!("Carried along, but not used: {}.", unused.join(", ")),
            )
        }),
        name_lines(&remarks).map(|lines| {
            Note::new(Info, "remark-rows", format!("Left out, as no case: {lines}."))
                .count("rows", remarks.len())
        }),
        sheet.note_on_finish(),
        // A list's rows have oils of their own.
        effects.note_on_guesses().filter(|_| !sheet.has(Quantity::Oil)),
    ];
    let (headings, used) = (sheet.titles.clone(), titles(true).cloned().collect());
    let notes = notes.into_iter().flatten().chain(warnings.clone()).collect();
    Ok(Noted::new(CaseTable {
        headings,
        rows,
        used,
        notes,
        plain_cells,
        warnings,
        real_rows,
        bearing_rows,
    }))
}

/// `heating` has the lines at which it is notable.
fn table_warnings(sheet: &Sheet, base: &Contact, heating: &[(usize, InletHeating)]) -> Vec<Note> {
    let heated =
        InletHeating::worst(heating.iter().map(|one| Some(one.1))).and_then(|(at, worst)| {
            let film = format!("the film of line {}", heating[at].0);
            let note = worst.note_on(&film)?;
            Some(match heating.len() {
                1 => note,
                count => note
                    .followed_by(&format!(" In all, {count} cases lose more than 5\u{a0}%."))
                    .count("cases", count),
            })
        });
    let same_load = (sheet.has(Quantity::Length) && !sheet.has(Quantity::Load)).then(|| {
        let text = "Every case has the same load, <load>, whatever its length.";
        Note::new(Caution, "same-load", text).with("load", &FORCE, base.load)
    });
    let is_list = sheet.vocabulary == Vocabulary::Bearings;
    let assumed = is_list.then(|| assumptions(sheet, &base.lubricant));
    heated.into_iter().chain(same_load).chain(assumed.into_iter().flatten()).collect()
}

/// The doubts on an oil that every good row has.
fn on_every_oil(rows: &[BatchRow]) -> Vec<Note> {
    let mut good = rows.iter().filter(|row| row.error.is_none()).map(|row| &row.notes);
    let first = good.next().into_iter().flatten();
    let is_general = |note: &&Note| good.clone().all(|others| others.contains(note));
    first.filter(|note| ON_AN_OIL.contains(&note.code)).filter(is_general).cloned().collect()
}
