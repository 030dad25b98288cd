//! The names and units of columns.

use super::{Cell, Decimal, Line, Separator};
use crate::base::units::{Measure, measure};

/// Longer lines are not searched for headings.
const MAX_LINE_BYTES: usize = 4000;
/// µ in upper case, and from UTF-8, DOS, Shift JIS and GBK as Windows-1252 shows it.
const GARBLED_MICRO: [&str; 6] = ["\u{39c}", "Âµ", "Î¼", "æ", "ƒÊ", "¦Ì"];

/// What stands above a column.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Heading {
    /// The name in lower case, with one space between words and no punctuation.
    pub name: String,
    /// The unit as it is written. See [`unit_factor`].
    pub unit: Option<String>,
}

impl Heading {
    /// Reads `x (µm)`, `Z [um]`, `x in µm`, `x / µm`, `x_um`, `Raw Micrometer` or a unit alone.
    pub fn read(text: &str) -> Self {
        let (name, unit) = split_unit(text.trim());
        let words: Vec<&str> =
            name.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
        let words = words.strip_suffix(&["in"]).unwrap_or(&words);
        Self { name: words.join(" ").to_lowercase(), unit: unit.map(|u| u.trim().to_owned()) }
    }
}

/// The SI size of a unit such as `um`, or of a multiple such as `0.1 nm`. Not for temperatures,
/// which [`Measure::read_unit`] gives with their offset.
pub fn unit_factor(measure: &Measure, text: &str) -> Option<f64> {
    let text = GARBLED_MICRO.iter().fold(text.trim().to_owned(), |t, micro| t.replace(micro, "µ"));
    let multiple = || measure.read("", &text).ok().filter(|_| text.ends_with(char::is_alphabetic));
    let factor = measure.read_unit("", &text).map(|unit| unit.factor).ok();
    factor.or_else(|| Some(multiple()?.value)).filter(|factor| *factor > 0.0)
}

/// Whether a word with no brackets is a unit. Single letters are more often names, and so is
/// “min”: no table holds a time.
pub(crate) fn is_unit(word: &str) -> bool {
    (matches!(word, "m" | "N") || (2..=16).contains(&word.len()))
        && !word.starts_with(|c: char| c.is_ascii_digit() || c == '.')
        && word.contains(char::is_alphabetic)
        && (measure::ALL.iter().filter(|measure| measure.id != measure::TIME.id))
            .any(|measure| unit_factor(measure, word).is_some())
}

fn split_unit(text: &str) -> (&str, Option<&str>) {
    for (open, close) in [('[', ']'), ('(', ')'), ('{', '}'), ('<', '>'), ('（', '）')] {
        if let Some((name, unit)) = text.strip_suffix(close).and_then(|t| t.rsplit_once(open))
            && !unit.contains(close)
        {
            return (name, Some(unit).filter(|unit| !unit.trim().is_empty()));
        }
    }
    // The longest ending wins, so that "speed m/s" keeps its whole unit.
    let starts =
        text.match_indices([' ', '_', '/', ',', '-', ':', '=', '\n']).map(|(at, _)| at + 1);
    let is_whole_unit = |at: &usize| is_unit(&text[*at..]) && (*at > 0 || text != "N");
    match std::iter::once(0).chain(starts).find(is_whole_unit) {
        Some(at) => (&text[..at], Some(&text[at..])),
        None => (text, None),
    }
}

/// The headings in a line, for `width` columns or as many as it has. Settings and data have none.
pub fn headings(line: &Line, separator: Separator, width: Option<usize>) -> Option<Vec<Heading>> {
    if line.text.len() > MAX_LINE_BYTES {
        return None;
    }
    // "#" alone names a column of row numbers.
    let is_named_hash = separator != Separator::Space
        && separator.split(line.text).next().is_some_and(|cell| cell == "#");
    let text = line.comment().filter(|_| !is_named_hash).unwrap_or(line.text);
    let split = |separator: Separator| -> Vec<String> {
        let mut cells: Vec<String> = separator.split(text).map(Into::into).collect();
        while cells.last().is_some_and(String::is_empty) {
            cells.pop();
        }
        cells
    };
    let words = split(Separator::Space);
    let spaced = text.split("  ").map(str::trim).filter(|cell| !cell.is_empty());
    let mut ways = vec![split(separator)];
    if separator == Separator::Space || ways[0].len() == 1 {
        if separator == Separator::Space {
            ways.insert(0, with_units_joined(&words));
        }
        ways.extend([with_units_joined(&words), spaced.map(Into::into).collect()]);
        ways.push(words.split_inclusive(|word| ends_name(word)).map(|w| w.join(" ")).collect());
        ways.extend(Separator::ALL.map(split));
    }
    // Names are often lined up by doubled tabs.
    ways.push(split(separator).into_iter().filter(|cell| !cell.is_empty()).collect());
    let cells = ways.into_iter().find(|cells| width.is_none_or(|width| cells.len() == width))?;
    let is_value = |cell: &String| {
        let first = cell.split(' ').next().unwrap_or_default();
        matches!(Decimal::Either.read(first), Cell::Number(_))
    };
    (!cells.iter().any(is_value)).then(|| cells.iter().map(|cell| Heading::read(cell)).collect())
}

fn ends_name(word: &str) -> bool {
    word.ends_with([')', ']']) || (word != "in" && is_unit(word))
}

/// Joins `x`, `in`, `µm` into one heading, but leaves a row of units apart.
fn with_units_joined(words: &[String]) -> Vec<String> {
    let mut cells: Vec<String> = Vec::new();
    for word in words {
        let continues = word.starts_with(['(', '[', '/']) || is_unit(word);
        match cells.last_mut() {
            Some(last) if continues && !ends_name(last.rsplit(' ').next().unwrap_or(last)) => {
                *last = format!("{last} {word}");
            }
            _ => cells.push(word.clone()),
        }
    }
    cells
}

/// Gives names the units in the row below them, if that row holds nothing else.
pub(super) fn add_units(names: &mut [Heading], row: &[Heading]) -> bool {
    let is_unit_row = row.iter().any(|cell| cell.name.is_empty() && cell.unit.is_some())
        && row.iter().all(|cell| cell.name.is_empty() || cell.unit.is_none());
    if is_unit_row {
        for (heading, cell) in names.iter_mut().zip(row) {
            let unknown = Some(cell.name.clone()).filter(|name| !name.is_empty());
            heading.unit = cell.unit.clone().or(heading.unit.take()).or(unknown);
        }
    }
    is_unit_row
}
