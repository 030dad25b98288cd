//! A cell to its number.

use crate::base::choices;
use crate::base::units::measure::NUMBER;

const GAPS: [&str; 20] = [
    "nan", "na", "n/a", "#n/a", "#nv", "#num!", "#div/0!", "#value!", "null", "none", "bad",
    "no data", "nodata", "invalid", "missing", "?", "1.#qnan", "1.#ind", "1.#inf", "nan(ind)",
];

/// What a cell holds.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Cell {
    /// A finite number.
    Number(f64),
    /// Nothing.
    Empty,
    /// A mark for a missing value, such as `NaN`, `#N/A` or `---`.
    Gap,
    /// A number such as `1,234`, where nothing tells what the comma means.
    Ambiguous,
    /// Anything else.
    Text,
}

/// A table's decimal mark. It settles only `1,234` and `1.234`: other numbers speak for themselves.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Decimal {
    /// `1,234` is 1234.
    Point,
    /// `1.234` is 1234.
    Comma,
    /// Both are decimal marks.
    Either,
    /// `1,234` is ambiguous.
    Unknown,
}

choices!(Decimal: "point" => Point, "comma" => Comma);

impl Decimal {
    /// Reads a trimmed cell.
    pub fn read(self, cell: &str) -> Cell {
        let finite = |n: f64| if n.is_finite() { Cell::Number(n) } else { Cell::Gap };
        match cell.parse() {
            Ok(number) if self == Self::Comma && could_group(cell, '.') => thousands(number),
            Ok(number) => finite(number),
            Err(_) if cell.is_empty() => Cell::Empty,
            Err(_) => match (respelt(cell), self) {
                (Some(number), Self::Point) if could_group(cell, ',') => thousands(number),
                (Some(_), Self::Unknown) if could_group(cell, ',') => Cell::Ambiguous,
                (Some(number), _) => finite(number),
                (None, _) => unusual(cell),
            },
        }
    }
}

fn thousands(number: f64) -> Cell {
    Cell::Number((1e3 * number).round())
}

/// Whether the one mark in a number could stand between thousands.
pub(crate) fn could_group(cell: &str, mark: char) -> bool {
    let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    cell.trim_start_matches(['+', '-', '−']).split_once(mark).is_some_and(|(whole, rest)| {
        rest.len() == 3
            && (1..=3).contains(&whole.len())
            && !whole.starts_with('0')
            && is_digits(whole)
            && is_digits(rest)
    })
}

/// A number with a decimal comma, a typeset minus or Fortran's exponent, read without allocating.
fn respelt(cell: &str) -> Option<f64> {
    let mut plain = [0; 48];
    let mut length = 0;
    for character in cell.chars() {
        *plain.get_mut(length)? = match character {
            ',' => b'.',
            '−' | '–' => b'-',
            'D' | 'd' if cell.contains(['.', ',']) => b'e',
            other => u8::try_from(other).ok()?,
        };
        length += 1;
    }
    str::from_utf8(&plain[..length]).ok().filter(|_| !cell.ends_with(','))?.parse().ok()
}

/// Gaps, and numbers with separators between thousands.
fn unusual(cell: &str) -> Cell {
    let word = cell.trim_start_matches(['-', '+']);
    if cell.chars().all(|c| matches!(c, '-' | '–' | '—' | '*'))
        || GAPS.iter().any(|gap| gap.eq_ignore_ascii_case(word))
    {
        return Cell::Gap;
    }
    let is_digit = |c: char| c.is_ascii_digit();
    if !word.trim_start_matches('−').starts_with(is_digit) || !cell.ends_with(char::is_numeric) {
        return Cell::Text;
    }
    NUMBER.read("", cell).map_or(Cell::Text, |reading| Cell::Number(reading.value))
}
