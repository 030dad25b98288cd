//! Lines among a table's rows that hold no data.

use super::{Heading, Line};

const TOTALS: &[&str] = &[
    "total",
    "totals",
    "subtotal",
    "sum",
    "average",
    "averages",
    "durchschnitt",
    "gesamtsumme",
    "平均",
    "summe",
    "gesamt",
    "somme",
    "totale",
    "suma",
    "mittelwert",
    "moyenne",
    "promedio",
    "合计",
    "合計",
    "σ",
];
/// A case may be called so too.
const STATISTICS: &[&str] = &[
    "mean",
    "avg",
    "median",
    "min",
    "max",
    "minimum",
    "maximum",
    "sd",
    "std",
    "stdev",
    "deviation",
    "sem",
    "count",
];

impl Line<'_> {
    /// Whether it only frames a table: a Markdown fence, or a rule such as `|---|:--:|` or `=====`.
    pub(crate) fn is_frame(&self) -> bool {
        let text = self.text.trim();
        let is_rule = text.chars().all(|c| c.is_whitespace() || "-–—─=_:+|,;\"".contains(c));
        is_rule || text.starts_with("```") || text.starts_with("~~~")
    }

    /// Whether it begins like `#3` or `#3a`, which may be a row's number and no comment.
    pub(crate) fn is_numbered(&self) -> bool {
        let Some(rest) = self.text.trim_start().strip_prefix('#') else { return false };
        let number = rest.trim_start();
        let after = number.trim_start_matches(|c: char| c.is_ascii_alphanumeric());
        number.starts_with(|c: char| c.is_ascii_digit())
            && (after.starts_with([',', ';', '|', '\t'])
                || (number == rest && after.starts_with(' ')))
    }
}

/// Whether a cell labels a row of totals, such as `Total:` or `Grand total`.
pub(crate) fn is_total(cell: &str) -> bool {
    is_among(cell, TOTALS)
}

/// Whether it is the least or the greatest of something: a row's, or a case's name.
pub(crate) fn is_extreme(cell: &str) -> bool {
    is_among(cell, &["min", "max", "minimum", "maximum"])
}

/// Whether it labels any figure about the rows above, such as `Std. deviation`.
pub(crate) fn is_statistic(cell: &str) -> bool {
    is_total(cell) || is_among(cell, STATISTICS)
}

fn is_among(cell: &str, words: &[&str]) -> bool {
    const QUALIFIERS: [&str; 8] =
        ["error", "grand", "overall", "standard", "std", "value", "dev", "sub"];
    if cell.len() > 30 || !cell.contains(char::is_alphabetic) {
        return false;
    }
    // Reading a heading tries every unit, which is too slow for each row's label.
    if !cell.to_lowercase().split(|c: char| !c.is_alphanumeric()).any(|part| words.contains(&part))
    {
        return false;
    }
    let name = Heading::read(cell).name;
    let parts = || name.split(' ');
    parts().any(|part| words.contains(&part))
        && parts().all(|part| words.contains(&part) || QUALIFIERS.contains(&part))
}

/// "line 4", or "line 4 and 2 more".
pub(crate) fn name_lines(numbers: &[usize]) -> Option<String> {
    Some(match numbers.split_first()? {
        (first, []) => format!("line {first}"),
        (first, others) => format!("line {first} and {} more", others.len()),
    })
}
