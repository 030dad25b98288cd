//! What a binary reader finds, and the steps that all of them share.

use crate::base::Severity::{Caution, Info, Warning};
use crate::base::error::quoted;
use crate::base::units::measure::SIZE;
use crate::base::{Error, ErrorCode, Note, Result, Samples};
use crate::formats::binary::damaged;
use crate::formats::fault::fault;
use crate::formats::surface::file::point_count;
use crate::formats::surface::{Extremes, FileKind, ReadOptions, SurfaceFile, SurfaceFormat};
use crate::formats::table::unit_factor;
use crate::physics::surface::HeightMap;

pub(super) struct Scan {
    /// The points along x and y.
    pub points: [usize; 2],
    /// The steps, in m. One that was not calibrated is zero.
    pub steps: [f64; 2],
    /// Row after row as they are stored, with NaN for a missing point.
    pub values: Vec<f64>,
    /// From those to m.
    pub scale: f64,
    pub notes: Vec<Note>,
}

impl Scan {
    pub fn into_reading(self, kind: FileKind, options: &ReadOptions) -> Result<SurfaceFile> {
        let Self { points: [nx, ny], steps, mut values, scale, mut notes } = self;
        if !scale.is_normal() {
            return Err(damaged("its heights have no scale"));
        }
        values.iter_mut().filter(|value| value.is_infinite()).for_each(|gap| *gap = f64::NAN);
        // An instrument marks its own gaps. SDF is written by any program, with any mark.
        if kind == FileKind::Sdf || options.extremes == Extremes::Missing {
            notes.extend(options.extremes.mark(&mut values));
        }
        values.iter_mut().for_each(|value| *value *= scale);
        let (dx, dy) = (step(0, nx, steps, options)?, step(1, ny, steps, options)?);
        let given = [options.step, options.step_y];
        if given != [None; 2] && steps[0] != 0.0 {
            notes.push(Note::new(Caution, "step-replaced", "The step given replaces the file's."));
        }
        notes.extend(ReadOptions { step: None, step_y: None, ..options.clone() }.note_if_unused());
        let format = match kind {
            FileKind::Sdf => SurfaceFormat::Sdf,
            _ if nx.min(ny) == 1 => SurfaceFormat::Profile,
            _ => SurfaceFormat::Matrix,
        };
        let map = HeightMap { nx, ny, dx, dy, heights: Samples(values) };
        Ok(SurfaceFile { kind, ..SurfaceFile::new(map, format, notes)? })
    }
}

fn step(axis: usize, points: usize, stated: [f64; 2], options: &ReadOptions) -> Result<f64> {
    match options.given_step(axis).unwrap_or(stated[axis].abs()) {
        0.0 if points > 1 => {
            let reason = "The instrument was not calibrated, so the file does not state the \
                distance between points.";
            Err(Error::new(ErrorCode::Missing, "step", reason))
        }
        step => Ok(step),
    }
}

/// The points of a grid that a header states, if there are any and they are within the limit.
pub(super) fn stated_points([nx, ny]: [usize; 2]) -> Result<usize> {
    match point_count(nx, ny)? {
        0 => Err(fault("The file holds no heights.")),
        total => Ok(total),
    }
}

/// The size in m of the unit of `what`, such as "its heights".
pub(super) fn length_unit(unit: &str, what: &str) -> Result<f64> {
    unit_factor(&SIZE, unit).ok_or_else(|| {
        let given = if unit.is_empty() { "no unit".into() } else { quoted(unit) };
        fault(format!("The file gives {what} in {given}, not a length. Export the topography."))
    })
}

pub(super) fn gap_if(is_gap: bool, value: f64) -> f64 {
    if is_gap { f64::NAN } else { value }
}

/// Headers that state the lowest and the highest value show damage to the values.
pub(super) fn note_if_outside(values: &[f64], [low, high]: [f64; 2]) -> Option<Note> {
    let slack = 0.01 * (high - low);
    let count = values.iter().filter(|z| **z < low - slack || **z > high + slack).count();
    (count > 0 && high > low).then(|| {
        let text = format!(
            "{count} of the heights lie outside the range that the file states. It may be damaged."
        );
        Note::new(Warning, "outside-stated-range", text).count("points", count)
    })
}

pub(super) fn inverted() -> Note {
    let text = "The file is marked as inverted, so its heights are turned over. Check that peaks \
        and valleys are as the instrument shows them.";
    Note::new(Caution, "inverted", text)
}

pub(super) fn first_of_several(layers: usize) -> Option<Note> {
    let text = format!("The file holds {layers} layers of heights. The first is read.");
    (layers > 1).then(|| Note::new(Info, "first-layer", text).count("layers", layers))
}
