//! What the cells of a row say.

use super::columns::Column;
use super::sheet::Sheet;
use super::vocabulary::Quantity;
use crate::base::error::quoted;
use crate::base::units::measure::{FORCE, LINE_LOAD};
use crate::base::units::{significant, split_number};
use crate::formats::table::{
    Cell, Decimal, Separator, ambiguity, is_total, is_unit, split_unit_off,
};

/// The numbers of one row, in SI.
pub(super) struct Values(Vec<(Quantity, f64)>);

impl Values {
    pub fn get(&self, wanted: Quantity) -> Option<f64> {
        self.0.iter().find(|(quantity, _)| *quantity == wanted).map(|pair| pair.1)
    }
}

impl Sheet<'_> {
    /// The error is a sentence that names the column.
    pub fn values(&self, cells: &[String]) -> Result<Values, String> {
        let width = self.titles.len();
        let is_spaced = self.table.separator == Separator::Space;
        if cells.len() > self.most_cells
            || cells.iter().skip(width).any(|cell| !cell.is_empty())
            || (is_spaced && cells.len() < width)
        {
            return Err(format!("It has {} cells under {width} headings.", cells.len()));
        }
        if cells.iter().find(|cell| !cell.is_empty()).is_some_and(|label| is_total(label)) {
            return Err(
                "It looks like a row of totals. If it is a case, give it another name.".to_owned()
            );
        }
        let mut values = Vec::new();
        for column in &self.columns {
            let blame = |reason: &str| format!("{}: {reason}", self.titles[column.index]);
            let cell = cells.get(column.index).map_or("", String::as_str);
            let may_be_empty = match column.quantity {
                Quantity::Ry => self.has(Quantity::Length),
                Quantity::Length => self.has(Quantity::Ry),
                other => matches!(
                    other,
                    Quantity::Roughness
                        | Quantity::Finish(..)
                        | Quantity::AxialLoad
                        | Quantity::ViscosityIndex
                ),
            };
            if column.quantity.is_text() && !cell.is_empty() {
                continue;
            }
            match self.value(column, cell).map_err(|reason| blame(&reason))? {
                Some(value) => values.push(value),
                None if may_be_empty => {}
                None => return Err(blame("The cell is empty.")),
            }
        }
        Ok(Values(values))
    }

    /// The cell in a column of names, if the table has that column.
    pub fn text<'a>(&self, cells: &'a [String], quantity: Quantity) -> Option<&'a str> {
        cells.get(self.column(quantity)?.index).map(String::as_str)
    }

    /// What a cell gives, in SI, or none if it is empty. The error is a sentence.
    pub fn value(&self, column: &Column, cell: &str) -> Result<Option<(Quantity, f64)>, String> {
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
                let (digits, unit) = split_unit_off(cell);
                let text = match self.number(digits) {
                    Cell::Number(number) => format!("{number} {unit}"),
                    Cell::Ambiguous => return Err(fault(ambiguity(digits))),
                    _ => cell.to_owned(),
                };
                (measure, measure.read("", &text).map_err(|error| error.reason)?.value)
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
        let (digits, unit) = split_unit_off(cell);
        let is_input = self.columns.iter().any(|c| c.index == index && !c.quantity.is_text());
        let (number, unit) = match self.number(digits) {
            Cell::Number(number) if is_input || unit.is_empty() || is_unit(unit) => (number, unit),
            Cell::Text if is_input => split_number("", cell).ok()?,
            _ => return None,
        };
        // Its own digits where they will do: the label 1.10 is not 1.1.
        let own = Some(digits.replace(',', ".")).filter(|text| text.parse() == Ok(number));
        let number = own.unwrap_or_else(|| significant(number, 15));
        Some(format!("{number} {unit}").trim_end().to_owned())
    }
}

fn unit_of(cell: &str) -> &str {
    split_number("", cell).map_or("", |(_, unit)| unit)
}
