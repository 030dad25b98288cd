//! A table of films and their colours, such as the spacer calibration of a PCS rig.

use crate::base::Severity::Info;
use crate::base::error::quoted;
use crate::base::units::measure::FILM;
use crate::base::{Error, ErrorCode, Note, Noted, Notes, Result, apply, has_notes, input, output};
use crate::formats::fault::FILE;
use crate::formats::table::{Cell, Heading, Line, Table, unit_factor};
use crate::formats::workbook::{SheetChoice, read_sheet, read_table_file};
use crate::physics::optics::{ColourCalibration, MAX_CALIBRATION_ROWS};

const MAX_BYTES: usize = 2_000_000;
const NAMES: [&[&str]; 4] = [
    &["film", "thickness", "h", "gap", "separation"],
    &["r", "red", "rot"],
    &["g", "green", "grün"],
    &["b", "blue", "blau"],
];

/// Which table of a file to read.
#[apply(input!)]
#[derive(Debug, Clone, Default, PartialEq)]
pub struct CalibrationOptions {
    /// In a workbook, the name of the sheet to read. Without it, the first that holds a calibration.
    #[input(accepts = "string | number", read = read_sheet)]
    pub sheet: Option<String>,
}

/// A calibration as it was read.
#[apply(output!)]
pub struct CalibrationFile {
    /// The films and their colours.
    #[serde(flatten)]
    pub calibration: ColourCalibration,
    /// In a workbook, the sheet that was read, and the others.
    pub workbook: Option<SheetChoice>,
    /// What was inferred.
    pub notes: Notes,
}

has_notes!(CalibrationFile);

/// Reads columns headed Film, R, G and B, or four without headings. A film without a unit is in nm.
pub fn read_calibration(
    bytes: &[u8],
    options: &CalibrationOptions,
) -> Result<Noted<CalibrationFile>> {
    if bytes.len() > MAX_BYTES {
        let reason = format!("The limit for a calibration is {} MB.", MAX_BYTES / 1_000_000);
        return Err(Error::new(ErrorCode::TooLarge, FILE, reason));
    }
    let ((calibration, assumed), workbook) =
        read_table_file(bytes, options.sheet.as_deref(), MAX_BYTES, read_text)?;
    let notes = assumed.into_iter().chain(workbook.as_ref().and_then(SheetChoice::note)).collect();
    Ok(Noted::new(CalibrationFile { calibration, workbook, notes }))
}

fn columns(headings: &[Heading]) -> Option<[usize; 4]> {
    let place = |names: &[&str]| {
        headings.iter().position(|one| one.name.split(' ').any(|word| names.contains(&word)))
    };
    Some([place(NAMES[0])?, place(NAMES[1])?, place(NAMES[2])?, place(NAMES[3])?])
}

fn read_text(text: &str) -> Result<(ColourCalibration, Option<Note>)> {
    let table = Table::new(text);
    let (headings, lines) =
        table.header(|row| columns(row).is_some()).unwrap_or((Vec::new(), table.lines()));
    let (named, is_number) = (columns(&headings), |cell: &str| {
        matches!(table.read(cell), Cell::Number(_) | Cell::Ambiguous)
    });
    let is_row = |line: &Line| {
        let cells = || table.cells(line).filter(|cell| !cell.is_empty());
        cells().count() == 4 && cells().all(|cell| is_number(&cell))
    };
    let lines = lines.filter(|line| line.comment().is_none() && !line.is_frame());
    let lines = Vec::from_iter(
        lines.skip_while(|line| named.is_none() && !is_row(line)).take(MAX_CALIBRATION_ROWS + 1),
    );
    if !(2..=MAX_CALIBRATION_ROWS).contains(&lines.len()) {
        let reason = format!(
            "A calibration has the columns Film, R, G and B, and from 2 to {MAX_CALIBRATION_ROWS} rows."
        );
        return Err(Error::new(ErrorCode::Missing, FILE, reason));
    }
    let unit = named.and_then(|[film, ..]| headings[film].unit.as_deref());
    let factor = unit.map_or(Ok(1e-9), |unit| {
        let reason = format!("The film cannot be in {}.", quoted(unit));
        unit_factor(&FILM, unit).ok_or_else(|| Error::new(ErrorCode::WrongUnit, FILE, reason))
    })?;
    let row = |line: &Line| {
        let cells =
            Vec::from_iter(table.cells(line).filter(|cell| named.is_some() || !cell.is_empty()));
        if cells.iter().skip(headings.len().max(4)).any(|cell| !cell.is_empty()) {
            return Err(line.error(
                ErrorCode::Ambiguous,
                FILE,
                "it has more cells than there are columns.",
            ));
        }
        let [film, red, green, blue] = named.unwrap_or([0, 1, 2, 3]).map(|at| {
            let number = table.number(FILE, line, cells.get(at).map_or("", |cell| cell))?;
            number.ok_or_else(|| line.error(ErrorCode::Missing, FILE, "a value is missing."))
        });
        let (film, colour) = (film? * factor, [red?, green?, blue?]);
        if !colour.iter().all(|part| (0.0..=255.0).contains(part)) {
            return Err(line.error(
                ErrorCode::OutOfRange,
                FILE,
                "R, G and B must be from 0 to 255.",
            ));
        }
        FILM.within(FILE, film, -1e-6, 1e-4).map_err(|_| {
            line.error(ErrorCode::OutOfRange, FILE, "this film is not credible. Check its unit.")
        })?;
        Ok((film, colour))
    };
    let rows: Vec<(f64, [f64; 3])> = lines.iter().map(row).collect::<Result<_>>()?;
    if rows.iter().flat_map(|row| row.1).all(|part| part <= 1.0) {
        return Err(Error::out_of_range(
            FILE,
            "No colour is above 1. Give R, G and B from 0 to 255.",
        ));
    }
    let assumed = unit
        .is_none()
        .then(|| Note::new(Info, "unit-assumed", "Its films have no unit, and are read as nm."));
    Ok((ColourCalibration::new(&rows), assumed))
}
