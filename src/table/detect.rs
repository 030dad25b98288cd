//! A table's separator and decimal mark, from a sample of its lines.

use super::number::could_group;
use super::{Cell, Decimal, Lines, Separator};
use std::borrow::Cow;

const SAMPLE_LINES: usize = 3000;
const SAMPLE_BYTES: usize = 200_000;
const SAMPLE_CELLS: usize = 200;

fn sample(lines: Lines<'_>) -> impl Iterator<Item = &str> {
    let mut bytes = 0;
    let texts = lines.filter(|line| line.comment().is_none()).map(|line| line.text);
    texts.take(SAMPLE_LINES).take_while(move |text| {
        let has_room = bytes < SAMPLE_BYTES;
        bytes += text.len();
        has_room
    })
}

/// The separator that leaves the most text in cells that are numbers.
pub(super) fn separator(lines: Lines) -> Separator {
    let lines: Vec<&str> = sample(lines).collect();
    let mut best = (Separator::Tab, 0);
    for separator in Separator::ALL {
        // Spaces also split tabbed lines and titles, so they must win clearly.
        let weight = if separator == Separator::Space { 2 } else { 3 };
        let total: usize = lines.iter().map(|line| weight * score(separator, line)).sum();
        if total > best.1 {
            best = (separator, total);
        }
    }
    if best.0 == Separator::Comma && is_one_column(&lines) { Separator::Tab } else { best.0 }
}

fn score(separator: Separator, line: &str) -> usize {
    let (mut cells, mut digits, mut has_text) = (0, 0, false);
    for cell in separator.split(line).take(SAMPLE_CELLS) {
        cells += 1;
        match Decimal::Either.read(&cell) {
            Cell::Number(_) | Cell::Gap => digits += cell.len(),
            Cell::Text => has_text = true,
            Cell::Empty | Cell::Ambiguous => {}
        }
    }
    match (cells, has_text) {
        (1, _) => 0,
        (_, true) => digits + usize::from(separator != Separator::Space),
        (_, false) => 8 * digits,
    }
}

/// Whether lines such as `0,25` are one column: no two names head them, and the parts before the
/// commas do not count up.
fn is_one_column(lines: &[&str]) -> bool {
    let is_value = |line: &str| Decimal::Either.read(line.trim()) != Cell::Text;
    let start = lines.iter().rposition(|line| line.contains(',') && !is_value(line));
    let rest = &lines[start.map_or(0, |at| at + 1)..];
    if start.is_some() && rest.first().is_none_or(|line| is_value(line)) {
        return false;
    }
    let wholes: Vec<i64> =
        rest.iter().filter_map(|line| line.split_once(',')?.0.trim().parse().ok()).collect();
    wholes.windows(2).any(|pair| pair[0] >= pair[1])
}

/// The mark that the numbers show. It reads on past the sample only while in doubt.
pub(super) fn decimal(lines: Lines, separator: Separator) -> Decimal {
    let sampled = sample(lines.clone()).count();
    let (mut has_point, mut has_comma, mut has_doubt) = (false, false, false);
    let mut was_numeric = false;
    for (index, line) in lines.filter(|line| line.comment().is_none()).enumerate() {
        if index >= sampled && (has_point || has_comma || !has_doubt) {
            break;
        }
        let cells = || separator.split(line.text).take(SAMPLE_CELLS);
        let is_numeric = cells().all(|cell| Decimal::Either.read(&cell) != Cell::Text);
        // Settings above the data often have another mark than the data.
        if is_numeric && !was_numeric {
            (has_point, has_comma, was_numeric) = (false, false, true);
        }
        for cell in cells() {
            let (point, comma) = marks(&cell);
            (has_point, has_comma) = (has_point || point, has_comma || comma);
            has_doubt |= could_group(&cell, ',');
        }
    }
    verdict((has_point, has_comma), separator)
}

/// The mark that these cells show.
pub(super) fn decimal_of<'a>(
    cells: impl Iterator<Item = Cow<'a, str>>,
    separator: Separator,
) -> Decimal {
    verdict(
        cells.map(|cell| marks(&cell)).fold((false, false), |a, b| (a.0 || b.0, a.1 || b.1)),
        separator,
    )
}

fn verdict((has_point, has_comma): (bool, bool), separator: Separator) -> Decimal {
    match (has_point, has_comma) {
        (true, true) => Decimal::Either,
        (true, false) => Decimal::Point,
        (false, true) => Decimal::Comma,
        // Spreadsheets write semicolons because the comma is their decimal mark.
        (false, false) if separator == Separator::Semicolon => Decimal::Either,
        (false, false) => Decimal::Unknown,
    }
}

/// Whether a cell proves a decimal point, and whether a decimal comma.
fn marks(cell: &str) -> (bool, bool) {
    let last = cell.rfind(['.', ',']).map(|at| char::from(cell.as_bytes()[at]));
    let proves = |mark: char| {
        last == Some(mark)
            && cell.matches(mark).count() == 1
            && !could_group(cell, mark)
            && matches!(Decimal::Either.read(cell), Cell::Number(_))
    };
    (proves('.'), proves(','))
}
