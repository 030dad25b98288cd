//! The columns of a rig's table: which holds what, and its cells in SI.

use crate::base::error::quoted;
use crate::base::units::Measure;
use crate::base::units::measure::{FILM, FORCE, NUMBER, SPEED, TEMPERATURE, TIME};
use crate::base::{ErrorCode, Result};
use crate::formats::fault::FILE;
use crate::formats::table::{Heading, Line, Table, split_unit_off};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::formats) enum Quantity {
    Speed,
    SlidingSpeed,
    Ratio,
    Film,
    Friction,
    Temperature,
    Load,
    Time,
}

/// Columns that stand beside a measurement, and share its name.
const BESIDE: &[&str] = &["sd", "std", "stdev", "deviation", "error", "uncertainty", "min", "max"];

impl Quantity {
    fn measure(self) -> &'static Measure {
        match self {
            Self::Speed | Self::SlidingSpeed => &SPEED,
            Self::Ratio | Self::Friction => &NUMBER,
            Self::Film => &FILM,
            Self::Temperature => &TEMPERATURE,
            Self::Load => &FORCE,
            Self::Time => &TIME,
        }
    }

    /// How well a heading names this: 0 if not at all.
    pub fn rank(self, heading: &Heading) -> u8 {
        let says = |words: &[&str]| {
            words.contains(&heading.name.replace(' ', "").as_str())
                || heading.name.split(' ').any(|word| word.len() > 1 && words.contains(&word))
        };
        let unit = heading.unit.as_deref();
        let is_in =
            |measure: &Measure| unit.is_some_and(|unit| measure.read_unit("", unit).is_ok());
        let is_speed = is_in(&SPEED) || says(&["speed", "velocity", "u", "ue", "v"]);
        let slides = says(&["sliding", "slide", "slip", "creep", "us", "δu"]);
        let (fits, is_preferred) = match self {
            Self::Speed => (is_speed && !slides, says(&["mean", "entrainment", "rolling", "ue"])),
            Self::SlidingSpeed => (is_speed && slides, false),
            Self::Ratio => (says(&["srr"]) || (slides && !is_speed), says(&["srr", "roll"])),
            Self::Film => (says(&["film"]), says(&["average"])),
            Self::Friction => {
                let is_named = says(&["friction", "traction", "cof", "mu", "μ", "µ", "reibwert"])
                    || (heading.name.is_empty() && matches!(unit, Some("µ" | "μ")));
                let is_other = is_in(&FORCE) || says(&["force", "torque", "trace", "rolling"]);
                (is_named && !is_other, says(&["coeff", "coefficient"]))
            }
            Self::Temperature => {
                let is_named =
                    says(&["temp", "temperature"]) || (says(&["t"]) && is_in(&TEMPERATURE));
                (is_named && !says(&["rise"]), says(&["lube", "oil", "lubricant", "inlet"]))
            }
            Self::Load => {
                (says(&["load", "normal", "fn"]) || (says(&["f", "w"]) && is_in(&FORCE)), false)
            }
            Self::Time => (says(&["time"]) && is_in(&TIME), false),
        };
        u8::from(fits && !says(BESIDE)) * (1 + u8::from(is_preferred))
    }
}

pub(in crate::formats) struct Column {
    pub quantity: Quantity,
    /// From 0.
    pub index: usize,
    pub heading: Heading,
}

impl Column {
    /// The first of the columns that name a quantity best, among those that have values.
    pub fn find(
        quantity: Quantity,
        headings: &[Heading],
        is_filled: impl Fn(usize) -> bool,
    ) -> Option<Self> {
        let ranked = headings.iter().enumerate().map(|(at, heading)| (quantity.rank(heading), at));
        let named = ranked.filter(|&(rank, at)| rank > 0 && is_filled(at));
        let (_, index) = named.rev().max_by_key(|one| one.0)?;
        let mut heading = headings[index].clone();
        heading.unit.take_if(|_| quantity == Quantity::Friction && heading.name.is_empty());
        Some(Self { quantity, index, heading })
    }

    /// NaN for a gap. A unit in the cell holds before the heading's.
    pub fn read(&self, table: &Table, line: &Line, cell: &str) -> Result<f64> {
        let measure = self.quantity.measure();
        let (digits, own_unit) = cell
            .strip_suffix('%')
            .map_or_else(|| split_unit_off(cell), |rest| (rest.trim_end(), "%"));
        let number = table.number(FILE, line, digits).map_err(|mut error| {
            if error.code == ErrorCode::Ambiguous {
                "decimal".clone_into(&mut error.field);
            }
            error
        })?;
        let Some(number) = number else { return Ok(f64::NAN) };
        let fault = |code, reason: &str| {
            line.error(code, FILE, format!("in column {}, {reason}", self.index + 1))
        };
        let value = match Some(own_unit)
            .filter(|unit| !unit.is_empty())
            .or(self.heading.unit.as_deref())
        {
            None | Some("-" | "–" | "1") if measure.id == NUMBER.id => number,
            None => {
                return Err(fault(ErrorCode::Missing, "there is no unit. Add it to the heading."));
            }
            Some(unit) => {
                let unknown = |_| {
                    fault(ErrorCode::WrongUnit, &format!("the unit cannot be {}.", quoted(unit)))
                };
                let unit = measure.read_unit("", unit).map_err(unknown)?;
                number * unit.factor + unit.offset
            }
        };
        let is_possible = measure.signed("", value).is_ok()
            && (self.quantity != Quantity::Temperature || value > 0.0);
        match is_possible {
            true => Ok(value),
            false => {
                Err(fault(ErrorCode::OutOfRange, &format!("{} is not credible.", quoted(cell))))
            }
        }
    }
}

/// The values of each quantity that a table has.
pub(super) struct Values(pub Vec<(Column, Vec<f64>)>);

impl Values {
    /// A rig leaves whole columns empty, so so many rows are searched for a value.
    const SAMPLE_ROWS: usize = 50;

    pub fn read(
        table: &Table,
        headings: &[Heading],
        rows: &[Line],
        wanted: &[Quantity],
    ) -> Result<Self> {
        let mut is_filled = vec![false; headings.len()];
        for line in rows.iter().step_by(rows.len().div_ceil(Self::SAMPLE_ROWS).max(1)) {
            is_filled
                .iter_mut()
                .zip(table.cells(line))
                .for_each(|(is, cell)| *is |= !cell.is_empty());
        }
        let found =
            wanted.iter().filter_map(|&one| Column::find(one, headings, |at| is_filled[at]));
        let mut columns =
            Vec::from_iter(found.map(|column| (column, Vec::with_capacity(rows.len()))));
        for line in rows {
            let cells = Vec::from_iter(table.cells(line).take(headings.len()));
            for (column, values) in &mut columns {
                values.push(column.read(
                    table,
                    line,
                    cells.get(column.index).map_or("", |cell| cell),
                )?);
            }
        }
        Ok(Self(columns))
    }

    pub fn get(&self, quantity: Quantity) -> Option<&(Column, Vec<f64>)> {
        self.0.iter().find(|(column, _)| column.quantity == quantity)
    }

    pub fn of(&self, quantity: Quantity) -> Option<&[f64]> {
        self.get(quantity).map(|(_, values)| values.as_slice())
    }
}
