//! Which column of a table gives which input.

use crate::base::error::{ErrorCode, Result, quoted};
use crate::base::units::measure::{
    ALPHA, FILM, FORCE, LINE_LOAD, MODULUS, NUMBER, SIZE, SPEED, TEMPERATURE, VISCOSITY,
};
use crate::base::units::{Measure, Reading, System};
use crate::formats::table::{Heading, Line, Table, unit_factor};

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

pub(super) struct Column {
    pub quantity: Quantity,
    pub index: usize,
    pub measure: &'static Measure,
    /// The heading's unit, as the SI value of 1 and of 0.
    pub unit: Option<[f64; 2]>,
}

pub(super) fn known(
    heading: &Heading,
) -> Option<&'static (Quantity, &'static Measure, &'static [&'static str])> {
    let name = heading.name.replace(' ', "");
    KNOWN.iter().find(|(_, _, names)| names.contains(&name.as_str()))
}

impl Column {
    /// A note for a value that is possible, but probably in another unit.
    pub fn doubt(&self, value: f64) -> Option<String> {
        let [one, zero] = self.unit?;
        let unit = *self.measure.display_unit(System::Si, value);
        self.measure.doubt(&Reading { value, number: (value - zero) / (one - zero), unit })
    }
}

pub(super) fn columns(row: &[Heading], titles: &[String], line: &Line) -> Result<Vec<Column>> {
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

/// Each column's unit, if the line has units or dashes under every heading that names an input.
pub(super) fn unit_row(
    table: &Table,
    line: &Line,
    headings: &[Heading],
) -> Option<Vec<Option<String>>> {
    let mut cells = table.cells(line);
    let units = headings.iter().map(|heading| {
        let cell = cells.next().unwrap_or_default();
        let text = cell.strip_prefix("in ").unwrap_or(&cell);
        let bracketed = [('[', ']'), ('(', ')')]
            .iter()
            .find_map(|(open, close)| text.strip_prefix(*open)?.strip_suffix(*close));
        let unit = bracketed.unwrap_or(text).trim();
        match known(heading) {
            _ if unit.chars().all(|c| "-–—".contains(c)) => Some(None),
            Some(&(quantity, measure, _)) => {
                let is_unit = quantity.measure_for(measure, unit).read_unit("", unit).is_ok();
                is_unit.then(|| Some(unit.to_owned()))
            }
            None => Some(None),
        }
    });
    let units: Vec<_> = units.collect::<Option<_>>()?;
    // A case that has a name and nothing else is a faulty one.
    (units.iter().any(Option::is_some)
        || table.cells(line).all(|c| !c.contains(char::is_alphanumeric)))
    .then_some(units)
}
