//! Which column of a table gives which input.

use super::vocabulary::{Quantity, Vocabulary};
use crate::base::error::quoted;
use crate::base::units::{Measure, Reading, System};
use crate::base::{ErrorCode, Result};
use crate::formats::table::{Heading, Line, Table, unit_factor};

pub(super) struct Column {
    pub quantity: Quantity,
    pub index: usize,
    pub measure: &'static Measure,
    /// The heading's unit, as the SI value of 1 and of 0.
    pub unit: Option<[f64; 2]>,
}

impl Column {
    /// A note for a value that is possible, but probably in another unit.
    pub fn doubt(&self, value: f64) -> Option<String> {
        let [one, zero] = self.unit?;
        let unit = *self.measure.display_unit(System::Si, value);
        self.measure.doubt(&Reading { value, number: (value - zero) / (one - zero), unit })
    }
}

pub(super) fn columns(
    vocabulary: Vocabulary,
    row: &[Heading],
    titles: &[String],
    line: &Line,
) -> Result<Vec<Column>> {
    use Quantity::{Alpha, Modulus, SlideRoll, Speed, Temperature, U1, U2, Viscosity};
    let mut columns: Vec<Column> = Vec::new();
    for (index, heading) in row.iter().enumerate() {
        let Some(&(quantity, measure, _)) = vocabulary.entry(heading) else { continue };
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
            (Quantity::ViscosityIndex, _) => Some([1.0, 0.0]),
            _ if quantity.is_text() => None,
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
    vocabulary: Vocabulary,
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
        match vocabulary.entry(heading) {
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
