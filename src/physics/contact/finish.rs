//! A surface's roughness as a drawing gives it.

use crate::base::input::{Input, Record};
use crate::base::units::measure::FILM;
use crate::base::{ErrorCode, Result};

/// One surface's roughness, in m.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Finish {
    /// The root mean square height.
    Rq(f64),
    /// The mean deviation.
    Ra(f64),
    /// The mean height from peak to valley.
    Rz(f64),
}

impl Finish {
    /// Rq is taken as 1.25 Ra, as for Gaussian heights, and Ra as Rz/6.
    pub fn rq(self) -> f64 {
        match self {
            Self::Rq(rq) => rq,
            Self::Ra(ra) => 1.25 * ra,
            Self::Rz(rz) => 1.25 * rz / 6.0,
        }
    }

    /// The Rq of surfaces together: a contact's `roughness`.
    pub fn composite(surfaces: impl IntoIterator<Item = Self>) -> f64 {
        surfaces.into_iter().fold(0.0, |sum, finish| sum.hypot(finish.rq()))
    }

    fn read(input: &Input) -> Result<Self> {
        const KEYS: [&str; 3] = ["Ra", "Rz", "Rq"];
        let record = input.record(&KEYS)?;
        let kinds = [Self::Ra, Self::Rz, Self::Rq];
        let mut given =
            KEYS.into_iter().zip(kinds).filter_map(|(key, kind)| Some((record.get(key)?, kind)));
        let (Some((value, kind)), None) = (given.next(), given.next()) else {
            return Err(input.error(ErrorCode::Conflict, "Give one of Ra, Rz and Rq."));
        };
        let size = FILM.non_negative("", value.quantity(&FILM)?);
        size.map(kind).map_err(|error| value.error(error.code, error.reason))
    }
}

/// Reads an Rq, or a list with the finish of each surface, as `T` or its `Option`.
pub(crate) fn read_roughness<T: From<f64>>(input: &Input, _: &Record) -> Result<T> {
    roughness_of(input).map(T::from)
}

pub(crate) fn roughness_of(input: &Input) -> Result<f64> {
    match input.items().as_deref() {
        Ok([one]) => Ok(Finish::read(one)?.rq()),
        Ok([first, second]) => Ok(Finish::composite([Finish::read(first)?, Finish::read(second)?])),
        _ => input.quantity(&FILM),
    }
}
