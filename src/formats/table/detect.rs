//! A table's separator and decimal mark, from a sample of its lines.

use super::marks::Evidence;
use super::{Cell, Decimal, Lines, Separator};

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

/// What the numbers show of their mark. It reads on past the sample only while in doubt.
pub(super) fn marks(lines: Lines, separator: Separator) -> Evidence {
    let sampled = sample(lines.clone()).count();
    let (mut evidence, mut was_numeric) = (Evidence::default(), false);
    for (index, line) in lines.filter(|line| line.comment().is_none()).enumerate() {
        if index >= sampled && !evidence.is_open() {
            break;
        }
        let cells = || separator.split(line.text).take(SAMPLE_CELLS);
        // Settings above the data often have another mark than the data.
        if !was_numeric && cells().all(|cell| Decimal::Either.read(&cell) != Cell::Text) {
            (evidence, was_numeric) = (Evidence::default(), true);
        }
        cells().enumerate().for_each(|(column, cell)| evidence.add(column, &cell));
    }
    evidence
}
