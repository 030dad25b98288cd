//! Which column of a table gives which input.

use crate::error::{Error, ErrorCode, Result, quoted};
use crate::table::{Cell, Decimal, Heading, Line, Lines, Separator, Table, headings, unit_factor};
use crate::units::measure::{
    ALPHA, FILM, FORCE, MODULUS, NUMBER, SIZE, SPEED, TEMPERATURE, VISCOSITY,
};
use crate::units::{Measure, Reading, System};

/// An input that a column can give.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Quantity {
    Load,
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
    (Quantity::Load, &FORCE, &["load", "f", "force", "normalload"]),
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
    pub rows: Lines<'a>,
    /// In a row, counting the empty ones at its end.
    pub most_cells: usize,
}

fn known(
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
        let (with_units, rows) =
            table.header(|other| other == row).unwrap_or_else(|| (row.clone(), table.lines()));
        let written: Vec<_> = table.cells(&line).collect();
        let title = |(i, (heading, bare)): (usize, (&Heading, &Heading))| {
            let is_whole = separator != Separator::Space || written.len() == row.len();
            let text = written.get(i).filter(|_| is_whole).map_or(bare.name.as_str(), |text| text);
            match &heading.unit {
                Some(unit) if bare.unit.is_none() || !is_whole => format!("{text} ({unit})"),
                _ => text.to_owned(),
            }
        };
        let titles: Vec<String> = with_units.iter().zip(&row).enumerate().map(title).collect();
        let columns = columns(&with_units, &titles, &line)?;
        table.settle_decimal(
            rows.clone(),
            &columns.iter().map(|column| column.index).collect::<Vec<_>>(),
        );
        // A decimal comma among commas pushes the cells along, perhaps only an empty one off the end.
        let shortest = rows.clone().map(|line| table.cells(&line).count()).min().unwrap_or(0);
        let most_cells =
            if separator == Separator::Comma { shortest.max(titles.len()) } else { usize::MAX };
        Ok(Self { table, titles, columns, rows, most_cells })
    }

    pub fn has(&self, quantity: Quantity) -> bool {
        self.columns.iter().any(|column| column.quantity == quantity)
    }

    /// A cell's SI value, or none if it is empty. The error is a sentence.
    pub fn value(&self, column: &Column, cell: &str) -> std::result::Result<Option<f64>, String> {
        let own_unit = || {
            column
                .measure
                .read("", cell)
                .map(|reading| Some(reading.value))
                .map_err(|error| error.reason)
        };
        match self.table.decimal.read(cell) {
            Cell::Empty => Ok(None),
            Cell::Number(number)
                if self.table.decimal == Decimal::Either
                    && Decimal::Comma.read(cell) != Cell::Number(number) =>
            {
                Err(format!("{} may have a decimal point or one between thousands.", quoted(cell)))
            }
            Cell::Number(number) => (column
                .unit
                .map(|[one, zero]| Some(zero + number * (one - zero))))
            .ok_or_else(|| format!("{} has no unit, and nor has its heading.", quoted(cell))),
            Cell::Ambiguous => {
                Err(format!("{} may have a decimal or a thousands comma.", quoted(cell)))
            }
            Cell::Text if !cell.ends_with(|c: char| c.is_ascii_digit()) => own_unit(),
            Cell::Text | Cell::Gap => Err(format!("{} is not a number.", quoted(cell))),
        }
    }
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
