//! A line to its cells.

use std::borrow::Cow;

/// What stands between cells.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Separator {
    /// One tab.
    Tab,
    /// `;`
    Semicolon,
    /// `,`
    Comma,
    /// `|`
    Bar,
    /// Any run of spaces and tabs.
    Space,
}

impl Separator {
    pub(super) const ALL: [Self; 5] =
        [Self::Tab, Self::Semicolon, Self::Comma, Self::Bar, Self::Space];

    /// The cells of a line, trimmed and without their quotes.
    pub fn split(self, line: &str) -> impl Iterator<Item = Cow<'_, str>> {
        let mut rest = Some(if self == Self::Space { line.trim() } else { line });
        std::iter::from_fn(move || {
            let text = rest?.trim_start_matches(|c| c == ' ' || (c == '\t' && self != Self::Tab));
            let from = self.protected_length(text);
            let end = text.as_bytes()[from..].iter().position(|&byte| self.is(byte));
            rest = end.map(|end| &text[from + end + 1..]);
            Some(unquoted(end.map_or(text, |end| &text[..from + end]).trim()))
        })
    }

    fn is(self, byte: u8) -> bool {
        match self {
            Self::Tab => byte == b'\t',
            Self::Semicolon => byte == b';',
            Self::Comma => byte == b',',
            Self::Bar => byte == b'|',
            Self::Space => byte == b' ' || byte == b'\t',
        }
    }

    /// The length of a cell's beginning in which a separator does not count.
    fn protected_length(self, text: &str) -> usize {
        let bytes = text.as_bytes();
        if bytes.first() != Some(&b'"') {
            let is_gap = self == Self::Space && text.starts_with("No Data");
            return if is_gap { "No Data".len() } else { 0 };
        }
        quoted_length(bytes).unwrap_or(0)
    }
}

/// From an opening quote to past its closing one. A doubled quote closes nothing.
pub(super) fn quoted_length(bytes: &[u8]) -> Option<usize> {
    let mut at = 1;
    loop {
        at += memchr::memchr(b'"', &bytes[at..])? + 1;
        if bytes.get(at) != Some(&b'"') {
            return Some(at);
        }
        at += 1;
    }
}

fn unquoted(cell: &str) -> Cow<'_, str> {
    match cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(inner) if inner.contains('"') => Cow::Owned(inner.trim().replace("\"\"", "\"")),
        Some(inner) => Cow::Borrowed(inner.trim()),
        None => Cow::Borrowed(cell),
    }
}
