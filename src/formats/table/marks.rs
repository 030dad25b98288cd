//! What a table's numbers show of its decimal mark.

use super::number::could_group;
use super::{Cell, Decimal, Separator};

pub(super) const MARKS: [char; 2] = ['.', ','];

/// Pairs are for the point and the comma.
#[derive(Default)]
pub(super) struct Evidence {
    is_proven: [bool; 2],
    columns: Vec<Column>,
}

#[derive(Default, Clone)]
struct Column {
    /// The digits of its longest number without a mark.
    whole_digits: usize,
    /// How many numbers could be thousands, such as `1.250`, and how many of those end in a zero.
    grouped: [usize; 2],
    round: [usize; 2],
}

impl Evidence {
    pub fn add(&mut self, index: usize, cell: &str) {
        self.columns.resize(self.columns.len().max(index + 1), Column::default());
        let column = &mut self.columns[index];
        let digits = cell.trim_start_matches(['+', '-', '−']);
        if digits.bytes().all(|byte| byte.is_ascii_digit()) {
            column.whole_digits = column.whole_digits.max(digits.len());
        }
        let last = cell.rfind(MARKS).map(|at| char::from(cell.as_bytes()[at]));
        let Some(which) = MARKS.iter().position(|mark| Some(*mark) == last) else { return };
        if could_group(cell, MARKS[which]) {
            column.grouped[which] += 1;
            column.round[which] += usize::from(cell.ends_with('0'));
        } else if cell.matches(MARKS[which]).count() == 1 {
            self.is_proven[which] |= matches!(Decimal::Either.read(cell), Cell::Number(_));
        }
    }

    /// Whether more rows could change how a number is read.
    pub fn is_open(&self) -> bool {
        self.is_proven == [false; 2] && self.columns.iter().any(|column| column.grouped != [0; 2])
    }

    pub fn decimal(&self, separator: Separator) -> Decimal {
        match self.is_proven {
            [true, true] => Decimal::Either,
            [true, false] => Decimal::Point,
            [false, true] => Decimal::Comma,
            // Spreadsheets write semicolons because the comma is their decimal mark.
            [false, false] if separator == Separator::Semicolon => Decimal::Either,
            [false, false] => Decimal::Unknown,
        }
    }

    /// The marks that nothing proves to be decimal, and that look as if they parted thousands.
    pub fn suspects(&self, separator: Separator) -> [bool; 2] {
        // A table that writes 1000 does not write 1.000 for it.
        let longest = self.columns.iter().map(|column| column.whole_digits).max().unwrap_or(0);
        let could_be_grouped = self.is_open() && (1..=3).contains(&longest);
        [0, 1].map(|which| {
            let is_suspect = |&Column { whole_digits, grouped, round }: &Column| {
                // What prints 1.000 for one prints 250.000 too, and not 250.
                let is_unlike = whole_digits == 3 || (whole_digits > 0 && round[which] > 0);
                let is_foreign = match (MARKS[which], separator) {
                    (',', _) | (_, Separator::Comma) => false,
                    (_, Separator::Semicolon) => true,
                    _ => round[which] == grouped[which],
                };
                grouped[which] > 0 && (is_unlike || is_foreign)
            };
            could_be_grouped && self.columns.iter().any(is_suspect)
        })
    }
}
