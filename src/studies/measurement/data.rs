//! Measured films, row by row.

use crate::base::input::Ignored;
use crate::base::note::NoteKeys;
use crate::base::units::measure::{FILM, SPEED};
use crate::base::{Error, ErrorCode, Result, Samples, apply, choices, input, output};
use crate::formats::films::{FilmTable, MAX_ROWS};
use serde::Serialize;

/// Up to 10,000 films against speed, in SI and in any order. NaN marks a film that was not measured.
#[apply(input!)]
#[input(with(_file: FileKeys, _notes: NoteKeys))]
#[derive(Debug, Clone, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Measurements {
    /// The mean speed (u₁ + u₂)/2.
    pub speed: Samples,
    /// The central film at each speed.
    #[input(accepts = "ArrayLike<number | null> | null")]
    pub central: Option<Samples>,
    /// The minimum film at each speed.
    #[input(accepts = "ArrayLike<number | null> | null")]
    pub minimum: Option<Samples>,
}

/// So that a file, or one of its sweeps, can be passed on as it was read.
#[apply(input!)]
struct FileKeys {
    #[input(accepts = "PlainFilm | null")]
    assumed_film: Option<Ignored>,
    sweeps: Option<Ignored>,
    rig: Option<Ignored>,
    workbook: Option<Ignored>,
    number: Option<Ignored>,
    temperature: Option<Ignored>,
    load: Option<Ignored>,
}

/// What is compared.
#[apply(output!)]
pub enum Measured {
    /// The central film.
    Central,
    /// The minimum film.
    Minimum,
    /// Central over minimum.
    Ratio,
}

choices!(Measured: "central" => Central, "minimum" => Minimum);

impl Measured {
    pub(super) const ALL: [Self; 3] = [Self::Central, Self::Minimum, Self::Ratio];

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Central => "central film",
            Self::Minimum => "minimum film",
            Self::Ratio => "ratio of the films",
        }
    }

    pub(super) fn of(self, central: f64, minimum: f64) -> f64 {
        match self {
            Self::Central => central,
            Self::Minimum => minimum,
            Self::Ratio => central / minimum,
        }
    }
}

impl From<FilmTable> for Measurements {
    fn from(FilmTable { speed, central, minimum, .. }: FilmTable) -> Self {
        Self { speed, central, minimum }
    }
}

impl Measurements {
    /// The speeds at which a quantity was measured, and its values there.
    pub(super) fn points(&self, quantity: Measured) -> (Vec<f64>, Vec<f64>) {
        let at = |films: &Option<Samples>, row: usize| films.as_ref().map_or(f64::NAN, |h| h[row]);
        let value = |row| quantity.of(at(&self.central, row), at(&self.minimum, row));
        let rows = self.speed.iter().enumerate().map(|(row, &speed)| (speed, value(row)));
        rows.filter(|(_, value)| !value.is_nan()).unzip()
    }

    /// The lowest and highest speed, moved apart if there is only one.
    pub(super) fn speed_range(&self) -> [f64; 2] {
        let low = self.speed.iter().copied().fold(f64::INFINITY, f64::min);
        let high = self.speed.iter().copied().fold(0.0, f64::max);
        if high > 1.1 * low { [low, high] } else { [low / 1.2, high * 1.2] }
    }

    pub(super) fn validate(&self) -> Result<()> {
        let rows = self.speed.len();
        if rows > MAX_ROWS {
            let reason = format!("There are {rows} speeds. The limit is {MAX_ROWS}.");
            return Err(Error::new(ErrorCode::TooLarge, "speed", reason));
        }
        for (row, &speed) in self.speed.iter().enumerate() {
            SPEED.positive(&format!("speed[{row}]"), speed)?;
        }
        let mut has_film = false;
        for (field, films) in [("central", &self.central), ("minimum", &self.minimum)] {
            let Some(films) = films else { continue };
            if films.len() != rows {
                let reason = format!("There are {} films for {rows} speeds.", films.len());
                return Err(Error::conflict(field, reason));
            }
            for (row, &film) in films.iter().enumerate().filter(|(_, film)| !film.is_nan()) {
                FILM.positive(&format!("{field}[{row}]"), film)?;
                has_film = true;
            }
        }
        let reason = "Give at least one central or minimum film.";
        if has_film { Ok(()) } else { Err(Error::new(ErrorCode::Missing, "central", reason)) }
    }
}
