//! A column's cells to SI values.

use super::layout::has_unit;
use crate::base::error::quoted;
use crate::base::units::Measure;
use crate::base::units::measure::{FILM, SPEED};
use crate::base::{Error, ErrorCode, Result};
use crate::formats::table::{Heading, Line, Table, split_unit_off, unit_factor};

/// Speeds or films.
pub(super) struct Kind {
    measure: &'static Measure,
    name: &'static str,
    /// The option that gives the unit.
    option: &'static str,
    /// No rig measures more than this, so the unit must be wrong.
    most: f64,
}

pub(super) const SPEEDS: Kind =
    Kind { measure: &SPEED, name: "speed", option: "speedUnit", most: 1e3 };
pub(super) const FILMS: Kind =
    Kind { measure: &FILM, name: "film", option: "filmUnit", most: 1e-3 };

pub(super) struct Column<'a> {
    kind: &'static Kind,
    index: usize,
    unit: Option<&'a str>,
    factor: Option<f64>,
}

impl<'a> Column<'a> {
    pub fn new(
        kind: &'static Kind,
        index: usize,
        headings: &'a [Heading],
        given: Option<&'a str>,
    ) -> Self {
        let unit = given.or(headings[index].unit.as_deref());
        Self { kind, index, unit, factor: unit.and_then(|unit| unit_factor(kind.measure, unit)) }
    }

    /// Such as `column 2, in nm`.
    pub fn describe(&self) -> String {
        let unit = self.factor.and(self.unit).map(|unit| format!(", in {unit}"));
        format!("column {}{}", self.index + 1, unit.unwrap_or_default())
    }

    pub fn cell<'c>(&self, cells: &'c [String]) -> &'c str {
        cells.get(self.index).map_or("", String::as_str)
    }

    /// None for a gap.
    pub fn read(&self, table: &Table, line: &Line, cells: &[String]) -> Result<Option<f64>> {
        let (cell, Kind { measure, name, option, most }) = (self.cell(cells), self.kind);
        let number = |digits| {
            table.number("file", line, digits).map_err(|error| match error.code {
                ErrorCode::Ambiguous => Error { field: "decimal".to_owned(), ..error },
                _ => error,
            })
        };
        let (value, field) = if has_unit(cell) {
            let reading = match split_unit_off(cell) {
                (_, "") => measure.read("file", cell),
                (digits, unit) => {
                    measure.read("file", &format!("{} {unit}", number(digits)?.unwrap_or(f64::NAN)))
                }
            };
            (reading.map_err(|error| line.error(error.code, "file", error.reason))?.value, "file")
        } else {
            let Some(number) = number(cell)? else { return Ok(None) };
            (number * self.factor.ok_or_else(|| self.unit_question())?, *option)
        };
        if value.abs() > *most || measure.signed("", value).is_err() {
            let reason =
                format!("A {name} of {} is not credible. Check its unit.", measure.show(value));
            return Err(line.error(ErrorCode::OutOfRange, field, reason));
        }
        Ok(Some(value))
    }

    fn unit_question(&self) -> Error {
        let (Kind { name, option, .. }, number) = (self.kind, self.index + 1);
        let (code, fault) = match self.unit {
            Some(unit) => {
                (ErrorCode::WrongUnit, format!("{} is no unit of a {name}", quoted(unit)))
            }
            None => (ErrorCode::Missing, "There is no unit".to_owned()),
        };
        Error::new(
            code,
            option,
            format!("{fault}. Say which unit the {name} in column {number} has."),
        )
    }
}
