//! Bytes to measurements.

use super::columns::Columns;
use super::layout::{Layout, cells};
use super::rows::LeftOut;
use super::sweeps;
use super::tally::Row;
use super::values::{Column, FILMS, SPEEDS};
use super::{FilmSweep, PlainFilm, TableOptions};
use crate::base::Severity::Info;
use crate::base::{
    Error, ErrorCode, Note, Noted, Notes, Result, Samples, apply, has_notes, output,
};
use crate::formats::rig::is_rig_text;
use crate::formats::table::{Line, PreviewRow, Separator, decode};
use crate::formats::workbook::{SheetChoice, read_table_file, sheet_to_preview};

/// The most rows that are read or compared.
pub const MAX_ROWS: usize = 10_000;
/// The largest table that is read.
pub const MAX_BYTES: usize = 5_000_000;

/// A table as it was read, in SI. NaN marks a film that it lacks.
#[apply(output!)]
pub struct FilmTable {
    /// The mean speed.
    pub speed: Samples,
    /// The central film at each speed.
    pub central: Option<Samples>,
    /// The minimum film at each speed.
    pub minimum: Option<Samples>,
    /// Which columns were read, and what was left out.
    pub notes: Notes,
    /// What its film was taken for, if the heading did not say.
    pub assumed_film: Option<PlainFilm>,
    /// The films at each load and temperature. Of a rig's file, `speed` and the films are the first's.
    pub sweeps: Vec<FilmSweep>,
    /// `EHD` or the like, for the file of a PCS rig.
    pub rig: Option<String>,
    /// In a workbook, the sheet that was read, and the others.
    pub workbook: Option<SheetChoice>,
}

has_notes!(FilmTable);

fn check_size(bytes: &[u8]) -> Result<()> {
    if bytes.len() > MAX_BYTES {
        let reason = format!("The limit for a table of films is {} MB.", MAX_BYTES / 1_000_000);
        return Err(Error::new(ErrorCode::TooLarge, "file", reason));
    }
    Ok(())
}

/// Reads speeds and films from delimited text, a workbook or a PCS rig's file. If the table leaves a column or a unit open, the
/// error's `field` is the option that settles it.
pub fn read_measurements(bytes: &[u8], options: &TableOptions) -> Result<Noted<FilmTable>> {
    check_size(bytes)?;
    let (mut table, workbook) =
        read_table_file(bytes, options.sheet.as_deref(), MAX_BYTES, |text| {
            read_text(text, options)
        })?;
    table.notes.extend(workbook.as_ref().and_then(SheetChoice::note));
    Ok(Noted::new(FilmTable { workbook, ..table }))
}

fn read_text(text: &str, options: &TableOptions) -> Result<FilmTable> {
    let has_columns =
        options.speed_column.or(options.central_column).or(options.minimum_column).is_some();
    if is_rig_text(text) && !has_columns {
        return sweeps::of_rig(text);
    }
    let Layout { mut table, lines, start, headings } = Layout::new(text)?;
    let Columns { speed, is_sum, films, assumed } = Columns::new(&headings, options)?;
    let used: Vec<usize> = films.into_iter().flatten().chain([speed]).collect();
    let mut left_out = LeftOut::default();
    let rows = left_out.sift(&table, &lines[start..], &used);
    // Between spaces, a unit is a cell of its own, and the columns cannot be counted yet.
    if table.separator != Separator::Space {
        table.settle_decimal(rows.iter().copied(), &used);
    }
    table.decimal = options.decimal.unwrap_or(table.decimal);
    let speeds = Column::new(&SPEEDS, speed, &headings, options.speed_unit.as_deref());
    let film_column = |index| Column::new(&FILMS, index, &headings, options.film_unit.as_deref());
    let columns = films.map(|index| index.map(film_column));

    // Words in place of a speed, to the end of the file, are totals or remarks.
    let is_row = |line: &Line| {
        let cells = cells(&table, line);
        let unsigned = speeds.cell(&cells).trim_start_matches(['+', '-', '−', '.', ',']);
        unsigned.starts_with(|c: char| c.is_ascii_digit())
    };
    let (rows, footer) =
        rows.split_at(rows.iter().rposition(is_row).map_or(rows.len(), |last| last + 1));
    if rows.len() > MAX_ROWS {
        let reason = format!("The table has {} rows. The limit is {MAX_ROWS}.", rows.len());
        return Err(Error::new(ErrorCode::TooLarge, "file", reason));
    }

    let mut kept = Vec::new();
    for line in rows {
        let cells = cells(&table, line);
        check_width(line, table.separator, cells.len(), headings.len())?;
        let speed = speeds.read(&table, line, &cells)?.unwrap_or(0.0);
        let mut films = [None; 2];
        for (film, column) in films.iter_mut().zip(&columns) {
            *film = column.as_ref().map_or(Ok(None), |column| column.read(&table, line, &cells))?;
        }
        let positive = films.map(|film| film.filter(|film| *film > 0.0));
        let is_kept = speed != 0.0 && positive != [None; 2];
        if is_kept {
            let speed = if is_sum { 0.5 * speed } else { speed };
            kept.push(Row { line: line.number, speed, films: positive });
        }
        if !is_kept || positive != films {
            left_out.not_positive.push(line.number);
        }
    }
    left_out.drop_summaries(&mut kept);
    left_out.drop_stand_ins(&mut kept);
    if kept.is_empty() {
        return Err(Error::new(
            ErrorCode::Missing,
            "file",
            "No row has a speed and a film above zero.",
        ));
    }

    let mut notes = vec![Note::new(Info, "columns-read", sources(&speeds, is_sum, &columns))];
    notes.extend(left_out.notes());
    notes.extend(footer.first().map(|line| {
        let text = format!("From line {} on there is no speed, and nothing is read.", line.number);
        Note::new(Info, "text-after-data", text).count("line", line.number)
    }));
    let [central, minimum] = [0, 1].map(|which| {
        films[which].map(|_| kept.iter().map(|row| row.films[which].unwrap_or(f64::NAN)).collect())
    });
    let speed = kept.iter().map(|row| row.speed).collect();
    let (sweeps, rig, workbook) = Default::default();
    let mut file =
        FilmTable { speed, central, minimum, notes, assumed_film: assumed, sweeps, rig, workbook };
    let is_kept = |line: &Line| kept.binary_search_by_key(&line.number, |row| row.line).is_ok();
    let rows = Vec::from_iter(rows.iter().copied().filter(is_kept));
    sweeps::add_to_table(&mut file, &table, &headings, &rows);
    Ok(file)
}

/// Refuses a row whose cells may have slipped into other columns.
fn check_width(line: &Line, separator: Separator, cells: usize, columns: usize) -> Result<()> {
    let advice = match separator {
        Separator::Space if cells != columns => "Write NaN for a missing value.",
        Separator::Comma if cells > columns => {
            "With decimal commas, part the columns by semicolons or tabs."
        }
        _ => return Ok(()),
    };
    Err(line.error(
        ErrorCode::Ambiguous,
        "file",
        format!("Expected {columns} cells, but found {cells}. {advice}"),
    ))
}

fn sources(speeds: &Column, is_sum: bool, films: &[Option<Column>; 2]) -> String {
    let speed = if is_sum { "Mean speed: half of" } else { "Mean speed:" };
    let named = ["Central film:", "Minimum film:"].into_iter().zip(films);
    let films = named.filter_map(|(name, column)| Some((name, column.as_ref()?)));
    let parts = [(speed, speeds)].into_iter().chain(films);
    parts
        .map(|(name, column)| format!("{name} {}.", column.describe()))
        .collect::<Vec<_>>()
        .join(" ")
}

/// The lines around the first row of data, as they are split. None if there is no table.
pub fn preview_measurements(bytes: &[u8]) -> Vec<PreviewRow> {
    preview_measurements_sheet(bytes, None)
}

/// Like [`preview_measurements`], for one sheet of a workbook.
pub fn preview_measurements_sheet(bytes: &[u8], sheet: Option<&str>) -> Vec<PreviewRow> {
    let sheet = sheet_to_preview(bytes, sheet, MAX_BYTES);
    let bytes = sheet.as_ref().map_or(bytes, String::as_bytes);
    let text = check_size(bytes).and_then(|()| decode("file", bytes)).unwrap_or_default();
    let Ok(Layout { table, lines, start, .. }) = Layout::new(&text) else { return Vec::new() };
    let row = |line: &Line| PreviewRow::new(line, cells(&table, line));
    lines[start.saturating_sub(2)..].iter().take(6).map(row).collect()
}
