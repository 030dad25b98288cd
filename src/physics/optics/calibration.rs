//! The colour of each film in white light, and the film of a colour.

use crate::base::input::Ignored;
use crate::base::note::NoteKeys;
use crate::base::numerics::interpolation::lerp;
use crate::base::units::measure::{FILM, PLAIN};
use crate::base::{Error, Result, Samples, apply, input};
use serde::Serialize;

/// The most rows in a calibration.
pub const MAX_CALIBRATION_ROWS: usize = 2000;
/// A film this far from the best belongs to another fringe, m.
const OTHER_FRINGE: f64 = 80e-9;
/// A colour that is no more than this farther off, of 255, is as good within a camera's noise.
const NOISE: f64 = 3.0;

/// From 2 to 2000 films in any order, each with its colour from 0 to 255.
#[apply(input!)]
#[input(with(_file: FileKeys, _notes: NoteKeys))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ColourCalibration {
    /// The films, in m. A spacer layer's table begins a little below zero.
    pub film: Samples,
    /// The red of each film, from 0 to 255.
    pub red: Samples,
    /// The green of each film, from 0 to 255.
    pub green: Samples,
    /// The blue of each film, from 0 to 255.
    pub blue: Samples,
}

/// So that a file can be passed on as it was read.
#[apply(input!)]
struct FileKeys {
    workbook: Option<Ignored>,
}

impl ColourCalibration {
    /// From each film with its red, green and blue.
    pub fn new(rows: &[(f64, [f64; 3])]) -> Self {
        let [red, green, blue] = [0, 1, 2].map(|at| rows.iter().map(|row| row.1[at]).collect());
        Self { film: rows.iter().map(|row| row.0).collect(), red, green, blue }
    }
}

/// The calibrated colour that is nearest to a pixel's.
#[derive(Clone, Copy)]
pub(super) struct Match {
    pub film: f64,
    pub distance: f64,
    pub is_at_end: bool,
    /// Whether one of another fringe is about as near.
    pub is_ambiguous: bool,
}

/// A calibration by rising film, with straight pieces between its colours.
pub(super) struct Matcher(Vec<(f64, [f64; 3])>);

impl Matcher {
    pub fn new(ColourCalibration { film, red, green, blue }: &ColourCalibration) -> Result<Self> {
        if !(2..=MAX_CALIBRATION_ROWS).contains(&film.len()) {
            return Err(Error::out_of_range(
                "film",
                format!("It takes from 2 to {MAX_CALIBRATION_ROWS} films."),
            ));
        }
        for (field, values) in [("red", red), ("green", green), ("blue", blue)] {
            if values.len() != film.len() {
                return Err(Error::conflict(field, "Expected one value for each film."));
            }
            values
                .iter()
                .try_for_each(|&value| PLAIN.within(field, value, 0.0, 255.0).map(drop))?;
        }
        film.iter().try_for_each(|&film| FILM.within("film", film, -1e-6, 1e-4).map(drop))?;
        let mut rows =
            Vec::from_iter((0..film.len()).map(|i| (film[i], [red[i], green[i], blue[i]])));
        rows.sort_by(|a, b| a.0.total_cmp(&b.0));
        Ok(Self(rows))
    }

    pub fn nearest(&self, pixel: [u8; 3]) -> Match {
        let pixel = pixel.map(f64::from);
        let dot = |a: [f64; 3], b: [f64; 3]| a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
        let minus = |a: [f64; 3], b: [f64; 3]| [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
        // For each piece, the film at its nearest point, and the square of the distance to that.
        let pieces = || {
            self.0.windows(2).map(|ends| {
                let (along, offset) = (minus(ends[1].1, ends[0].1), minus(pixel, ends[0].1));
                let share = (dot(offset, along) / dot(along, along).max(1e-9)).clamp(0.0, 1.0);
                let rest = minus(offset, along.map(|part| share * part));
                (lerp(ends[0].0, ends[1].0, share), dot(rest, rest))
            })
        };
        let nearer = |best: (f64, f64), next: (f64, f64)| if next.1 < best.1 { next } else { best };
        let (film, square) = pieces().fold((0.0, f64::INFINITY), nearer);
        let (distance, [first, last]) = (square.sqrt(), [self.0[0].0, self.0[self.0.len() - 1].0]);
        let as_good = (distance + NOISE).powi(2);
        Match {
            film,
            distance,
            is_at_end: (film - first).min(last - film) <= 1e-6 * (last - first),
            is_ambiguous: pieces()
                .any(|other| other.1 <= as_good && (other.0 - film).abs() > OTHER_FRINGE),
        }
    }
}
