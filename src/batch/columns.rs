//! Which column of a table gives which input.

use super::rows::unit_row;
use crate::error::{Error, ErrorCode, Result, quoted};
use crate::table::{
    Cell, Decimal, Heading, Line, Lines, Separator, Table, ambiguity, headings, unit_factor,
};
use crate::units::measure::{
    ALPHA, FILM, FORCE, LINE_LOAD, MODULUS, NUMBER, SIZE, SPEED, TEMPERATURE, VISCOSITY,
};
use crate::units::{Measure, Reading, System, significant, split_number};

/// An input that a column can give.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Quantity {
    Load,
    /// A load in a unit such as N/mm.
    LineLoad,
    Speed,
    SlideRoll,
    U1,
    U2,
    Viscosity,
    Alpha,
    Temperature,
    Rx,
    Ry,
    Length,
    Modulus,
    Roughness,
}

/// Each quantity with its measure and its headings, in lower case and without spaces.
#[rustfmt::skip]
static KNOWN: [(Quantity, &Measure, &[&str]); 13] = [
    (Quantity::Load, &FORCE, &["load", "f", "force", "normalload", "lineload", "loadperlength"]),
    (Quantity::Speed, &SPEED, &["speed", "u", "meanspeed", "rollingspeed", "entrainmentspeed", "velocity"]),
    (Quantity::SlideRoll, &NUMBER, &["srr", "sliderollratio"]),
    (Quantity::U1, &SPEED, &["u1", "speed1", "u₁"]),
    (Quantity::U2, &SPEED, &["u2", "speed2", "u₂"]),
    (Quantity::Viscosity, &VISCOSITY, &["viscosity", "dynamicviscosity", "eta", "eta0", "η", "η0", "η₀"]),
    (Quantity::Alpha, &ALPHA, &["alpha", "α", "pressurecoefficient", "pressureviscositycoefficient"]),
    (Quantity::Temperature, &TEMPERATURE, &["temperature", "t", "temp", "oiltemperature"]),
    (Quantity::Rx, &SIZE, &["rx", "radius", "r", "reducedradius"]),
    (Quantity::Ry, &SIZE, &["ry"]),
    (Quantity::Length, &SIZE, &["length"]),
    (Quantity::Modulus, &MODULUS, &["modulus", "reducedmodulus", "e"]),
    (Quantity::Roughness, &FILM, &["roughness", "rq", "sigma", "σ"]),
];

impl Quantity {
    /// A load's unit tells whether it is a force or one per length.
    pub fn measure_for(self, usual: &'static Measure, unit: &str) -> &'static Measure {
        let is_per_length = self == Self::Load && LINE_LOAD.read_unit("", unit).is_ok();
        if is_per_length { &LINE_LOAD } else { usual }
    }
}

const MAX_TITLE_LINES: usize = 200;

pub(super) struct Column {
    pub quantity: Quantity,
    pub index: usize,
    measure: &'static Measure,
    /// The heading's unit, as the SI value of 1 and of 0.
    unit: Option<[f64; 2]>,
}

/// A table whose header has been read.
pub(super) struct Sheet<'a> {
    pub table: Table<'a>,
    /// The headings as they are shown.
    pub titles: Vec<String>,
    pub columns: Vec<Column>,
    /// The line of the headings, and that of their units.
    pub header: Vec<Line<'a>>,
    pub rows: Lines<'a>,
    /// In a row, counting the empty ones at its end.
    pub most_cells: usize,
}

pub(super) fn known(
    heading: &Heading,
) -> Option<&'static (Quantity, &'static Measure, &'static [&'static str])> {
    let name = heading.name.replace(' ', "");
    KNOWN.iter().find(|(_, _, names)| names.contains(&name.as_str()))
}

impl<'a> Sheet<'a> {
    pub fn new(text: &'a str) -> Result<Self> {
        let mut table = Table::new(text);
        // Cells with units look as if spaces parted them, so the header has the last word.
        let marks = [
            table.separator,
            Separator::Tab,
            Separator::Semicolon,
            Separator::Comma,
            Separator::Bar,
        ];
        let readings =
            table.lines().take(MAX_TITLE_LINES).flat_map(|line| marks.map(|mark| (line, mark)));
        let named = readings.filter_map(|(line, mark)| {
            let row = headings(&line, mark, None)?;
            let is_split = mark.split(line.text).count() > 1;
            let score =
                (row.iter().filter_map(known).count(), is_split && mark != Separator::Space);
            Some((score, line, mark, row))
        });
        let best = named.reduce(|best, other| if other.0 > best.0 { other } else { best });
        let Some((_, line, separator, row)) = best.filter(|best| best.0.0 > 0) else {
            let reason =
                "No heading names an input. Use headings such as “Load (N)” and “Speed (m/s)”.";
            return Err(Error::new(ErrorCode::Missing, "file", reason));
        };
        table.separator = separator;
        let (mut with_units, mut rows) =
            table.header(|other| other == row).unwrap_or_else(|| (row.clone(), table.lines()));
        // Knowing what each column holds, more spellings of its unit can be told.
        let mut below = table.lines();
        let next = below.find(|other| other.number > line.number && !other.is_frame());
        let units = next.and_then(|next| unit_row(&table, &next, &row));
        let header = [Some(line), next.filter(|_| units.is_some())].into_iter().flatten().collect();
        if let Some(units) = units {
            let named = row.iter().zip(units).map(|(heading, unit)| Heading {
                unit: heading.unit.clone().filter(|_| unit.is_none()).or(unit),
                ..heading.clone()
            });
            (with_units, rows) = (named.collect(), below);
        }
        let written: Vec<_> = table.cells(&line).collect();
        let title = |(i, (heading, bare)): (usize, (&Heading, &Heading))| {
            let is_whole = separator != Separator::Space || written.len() == row.len();
            let text = written.get(i).filter(|_| is_whole).map_or(bare.name.as_str(), |text| text);
            let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
            match &heading.unit {
                Some(unit) if bare.unit.is_none() || !is_whole => format!("{text} ({unit})"),
                _ => text,
            }
        };
        let titles: Vec<String> = with_units.iter().zip(&row).enumerate().map(title).collect();
        let columns = columns(&with_units, &titles, &line)?;
        for (other, column) in self::columns(&row, &titles, &line)?.iter().zip(&columns) {
            if row[column.index].unit.is_some() && other.unit != column.unit {
                let reason =
                    format!("{}: the row below gives another unit.", quoted(&titles[column.index]));
                return Err(line.error(ErrorCode::Conflict, "file", reason));
            }
        }
        table.settle_decimal(
            rows.clone(),
            &columns.iter().map(|column| column.index).collect::<Vec<_>>(),
        );
        // A decimal comma among commas pushes the cells along, perhaps only an empty one off the end.
        let widths =
            rows.clone().filter(|line| !line.is_frame()).map(|line| table.cells(&line).count());
        let shortest = widths.filter(|width| *width > 1).min().unwrap_or(0);
        let most_cells =
            if separator == Separator::Comma { shortest.max(titles.len()) } else { usize::MAX };
        Ok(Self { table, titles, columns, header, rows, most_cells })
    }

    pub fn has(&self, quantity: Quantity) -> bool {
        self.columns.iter().any(|column| column.quantity == quantity)
    }

    /// What a cell gives, in SI, or none if it is empty. The error is a sentence.
    pub fn value(
        &self,
        column: &Column,
        cell: &str,
    ) -> std::result::Result<Option<(Quantity, f64)>, String> {
        let fault = |words: &str| format!("{} {words}.", quoted(cell));
        let (measure, value) = match self.number(cell) {
            Cell::Empty => return Ok(None),
            Cell::Number(number) => {
                let [one, zero] =
                    column.unit.ok_or_else(|| fault("has no unit, and nor has its heading"))?;
                (column.measure, zero + number * (one - zero))
            }
            Cell::Ambiguous => return Err(fault(ambiguity(cell))),
            Cell::Text if !cell.ends_with(|c: char| c.is_ascii_digit()) => {
                let usual = if column.quantity == Quantity::Load { &FORCE } else { column.measure };
                let measure = column.quantity.measure_for(usual, unit_of(cell));
                (measure, measure.read("", cell).map_err(|error| error.reason)?.value)
            }
            Cell::Text | Cell::Gap => return Err(fault("is not a number")),
        };
        Ok(Some((
            if measure.id == LINE_LOAD.id { Quantity::LineLoad } else { column.quantity },
            value,
        )))
    }

    /// No option can settle the decimal mark here, so `1.500` is read only where the mark is proven.
    fn number(&self, cell: &str) -> Cell {
        match self.table.read(cell) {
            Cell::Number(number)
                if self.table.decimal == Decimal::Either
                    && Decimal::Comma.read(cell) != Cell::Number(number) =>
            {
                Cell::Ambiguous
            }
            other => other,
        }
    }

    /// A number with a decimal point and no thousands marks, and its unit if it has one. None for
    /// text, and for a number without any mark, which may be a label such as `007`.
    pub fn plain(&self, index: usize, cell: &str) -> Option<String> {
        if !cell.contains(['.', ',']) {
            return None;
        }
        match self.number(cell) {
            Cell::Number(number) => Some(significant(number, 15)),
            Cell::Text if self.columns.iter().any(|column| column.index == index) => {
                let (number, unit) = split_number("", cell).ok()?;
                Some(format!("{} {unit}", significant(number, 15)))
            }
            _ => None,
        }
    }
}

fn unit_of(cell: &str) -> &str {
    split_number("", cell).map_or("", |(_, unit)| unit)
}

impl Column {
    /// A note for a value that is possible, but probably in another unit.
    pub fn doubt(&self, value: f64) -> Option<String> {
        let [one, zero] = self.unit?;
        let unit = *self.measure.display_unit(System::Si, value);
        self.measure.doubt(&Reading { value, number: (value - zero) / (one - zero), unit })
    }
}

fn columns(row: &[Heading], titles: &[String], line: &Line) -> Result<Vec<Column>> {
    use Quantity::{Alpha, Modulus, SlideRoll, Speed, Temperature, U1, U2, Viscosity};
    let mut columns: Vec<Column> = Vec::new();
    for (index, heading) in row.iter().enumerate() {
        let Some(&(quantity, measure, _)) = known(heading) else { continue };
        let refuse = |code, reason: &str| {
            line.error(code, "file", format!("{}: {reason}", quoted(&titles[index])))
        };
        if quantity == Modulus && heading.name == "e" && !titles[index].contains(['′', '\'', '’'])
        {
            return Err(refuse(
                ErrorCode::Ambiguous,
                "This could be Young's modulus or E*. Give the reduced modulus, headed E′.",
            ));
        }
        let rivals: &[Quantity] = match quantity {
            U1 | U2 => &[Speed, SlideRoll],
            Speed | SlideRoll => &[U1, U2],
            Temperature => &[Viscosity, Alpha],
            Viscosity | Alpha => &[Temperature],
            _ => &[],
        };
        if let Some(other) =
            columns.iter().find(|c| c.quantity == quantity || rivals.contains(&c.quantity))
        {
            let reason = format!(
                "It sets the same input as {}. Rename or remove one.",
                quoted(&titles[other.index])
            );
            return Err(refuse(ErrorCode::Conflict, &reason));
        }
        let measure = quantity.measure_for(measure, heading.unit.as_deref().unwrap_or_default());
        let unit = match (quantity, heading.unit.as_deref()) {
            (SlideRoll, None | Some("-" | "–" | "1")) => Some([1.0, 0.0]),
            (SlideRoll, Some("%")) => Some([0.01, 0.0]),
            (_, None) => None,
            (_, Some(text)) => {
                Some(match (measure.read_unit("", text), unit_factor(measure, text)) {
                    (Ok(unit), _) => [unit.to_si(1.0), unit.to_si(0.0)],
                    (_, Some(multiple)) if quantity != Temperature => [multiple, 0.0],
                    (Err(error), _) => return Err(refuse(error.code, &error.reason)),
                })
            }
        };
        columns.push(Column { quantity, index, measure, unit });
    }
    Ok(columns)
}
