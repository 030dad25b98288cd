//! A table's films, parted into sweeps that each have one load and temperature.

use super::layout::cells;
use super::{FilmTable, MAX_ROWS};
use crate::base::Severity::Info;
use crate::base::{Error, ErrorCode, Note, Result, Samples, apply, output};
use crate::formats::fault::FILE;
use crate::formats::rig::RigFile;
use crate::formats::rig::{Column, Quantity, RigStep, Setting, by_conditions, read_rig_text};
use crate::formats::table::{Heading, Line, Table};

/// Films against speed at one load and temperature, in SI.
#[apply(output!)]
pub struct FilmSweep {
    /// The sweep's step in a rig's file, or its place among a table's sweeps, from 1.
    pub number: usize,
    /// The mean speed.
    pub speed: Samples,
    /// The central film at each speed.
    pub central: Option<Samples>,
    /// The minimum film at each speed.
    pub minimum: Option<Samples>,
    /// The mean temperature, in K, if the file has one.
    pub temperature: Option<f64>,
    /// The mean load, if the file has one.
    pub load: Option<f64>,
}

/// A row for each measurement. A column that the file lacks is none.
struct Columns<'a> {
    speed: &'a [f64],
    films: [Option<&'a [f64]>; 2],
    temperature: Option<&'a [f64]>,
    load: Option<&'a [f64]>,
}

impl Columns<'_> {
    /// `called` is such as "step".
    fn sweep(
        &self,
        rows: &[usize],
        called: &str,
        number: usize,
        notes: &mut Vec<Note>,
    ) -> FilmSweep {
        let pick = |values: &[f64]| Samples::from_iter(rows.iter().map(|&row| values[row]));
        let [temperature, load] =
            [self.temperature, self.load].map(|all| all.map(pick).unwrap_or_default());
        notes.extend(Setting::notes(&format!("{called} {number}"), &temperature, &load));
        let [central, minimum] = self.films.map(|films| films.map(pick));
        FilmSweep {
            number,
            speed: pick(self.speed).iter().map(|speed| speed.abs()).collect(),
            central,
            minimum,
            temperature: Setting::mean(&temperature),
            load: Setting::mean(&load),
        }
    }
}

/// `rows` are the lines of the file's measurements. A column of temperatures or loads that cannot be
/// read is no reason to refuse the films.
pub(super) fn add_to_table(
    file: &mut FilmTable,
    table: &Table,
    headings: &[Heading],
    rows: &[Line],
) {
    let notes = &mut file.notes;
    let [temperature, load] = [Quantity::Temperature, Quantity::Load].map(|quantity| {
        let column = Column::find(quantity, headings, |_| true)?;
        let read = |line: &Line| {
            column.read(table, line, cells(table, line).get(column.index).map_or("", |c| c))
        };
        let unused = |error: Error| {
            let text = format!("Column {} is not used. {}", column.index + 1, error.reason);
            notes.push(Note::new(Info, "columns-unused", text));
        };
        rows.iter().map(read).collect::<Result<Vec<f64>>>().map_err(unused).ok()
    });
    let (temperature, load) = (temperature.as_deref(), load.as_deref());
    let films = [file.central.as_deref(), file.minimum.as_deref()];
    let columns = Columns { speed: &file.speed, films, temperature, load };
    let groups = by_conditions(rows.len(), temperature, load).into_iter().zip(1..);
    file.sweeps =
        groups.map(|(rows, number)| columns.sweep(&rows, "sweep", number, notes)).collect();
}

/// Each step that measures the film is a sweep. The table's own films are those of the first.
pub(super) fn of_rig(text: &str) -> Result<FilmTable> {
    let RigFile { rig, steps, mut notes, .. } = read_rig_text(text)?;
    let (mut left_out, mut total) = (0, 0);
    let sweep_of = |step: &RigStep| {
        let (speed, film) = (step.speed.as_deref()?, step.film.as_deref()?);
        let rows = Vec::from_iter(
            (0..film.len()).filter(|&row| film[row] > 0.0 && speed[row].abs() > 0.0),
        );
        (left_out, total) = (left_out + film.len() - rows.len(), total + rows.len());
        let (temperature, load) = (step.temperature.as_deref(), step.load.as_deref());
        let columns = Columns { speed, films: [Some(film), None], temperature, load };
        (!rows.is_empty()).then(|| columns.sweep(&rows, "step", step.number, &mut notes))
    };
    let sweeps = Vec::from_iter(steps.iter().filter_map(sweep_of));
    let FilmSweep { speed, central, .. } = sweeps.first().cloned().ok_or_else(|| {
        let reason = "No step of this test measures a film. Its friction opens in Friction.";
        Error::new(ErrorCode::Missing, FILE, reason)
    })?;
    if total > MAX_ROWS {
        let reason = format!("The test has {total} films. The limit is {MAX_ROWS}.");
        return Err(Error::new(ErrorCode::TooLarge, FILE, reason));
    }
    notes.push(Note::new(Info, "columns-read", "A PCS rig measures the central film."));
    notes.extend((left_out > 0).then(|| {
        let text =
            format!("Left out, for a speed or a film of zero or less: {left_out} of the rows.");
        Note::new(Info, "rows-left-out", text).count("rows", left_out)
    }));
    let (minimum, assumed_film, workbook) = Default::default();
    Ok(FilmTable { speed, central, minimum, notes, assumed_film, sweeps, rig, workbook })
}
