//! Text to numbered lines.

use crate::base::{Error, ErrorCode};
use std::fmt::Display;

/// How far a quoted cell may run past the end of its line, in bytes.
const QUOTE_REACH: usize = 1000;

/// A line of a text.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Line<'a> {
    /// Its number in an editor, from 1.
    pub number: usize,
    /// Its text, without the line end.
    pub text: &'a str,
}

impl<'a> Line<'a> {
    /// An error about this line.
    pub fn error(&self, code: ErrorCode, field: &str, reason: impl Display) -> Error {
        Error::new(code, field, format!("Line {}: {reason}", self.number))
    }

    /// Whether its cells hold nothing.
    pub fn is_empty(&self) -> bool {
        self.text.chars().all(|c| c.is_whitespace() || matches!(c, ',' | ';' | '"' | '|'))
    }

    /// The text after a comment mark, if the line has one. `#N/A` is a cell, and no comment.
    pub fn comment(&self) -> Option<&'a str> {
        let text = self.text.trim_start();
        let rest = text.strip_prefix(['#', '%']).or_else(|| text.strip_prefix("//"))?;
        let is_cell = ["N/A", "NV", "NUM!", "DIV/0!", "VALUE!"].iter().any(|e| rest.starts_with(e));
        (!is_cell).then_some(rest.trim_start_matches(['#', ' ']))
    }
}

/// The lines of a text, but for those with nothing in their cells.
#[derive(Debug, Clone)]
pub struct Lines<'a> {
    rest: &'a str,
    number: usize,
    keeps_empty: bool,
}

impl<'a> Lines<'a> {
    /// Lines end with LF, CR, CR LF or CR CR LF.
    pub fn new(text: &'a str) -> Self {
        let rest = text.trim_start_matches('\u{feff}').trim_end_matches(['\0', '\u{1a}']);
        Self { rest, number: 0, keeps_empty: false }
    }

    /// The same lines, and the empty ones too.
    pub fn with_empty_rows(self) -> Self {
        Self { keeps_empty: true, ..self }
    }

    /// The bytes still to be read.
    pub fn remaining(&self) -> usize {
        self.rest.len()
    }
}

impl<'a> Iterator for Lines<'a> {
    type Item = Line<'a>;

    fn next(&mut self) -> Option<Line<'a>> {
        while !self.rest.is_empty() {
            let first_end = line_end(self.rest, 0);
            let end = row_end(self.rest, first_end);
            let (text, rest) = self.rest.split_at(end);
            let number = self.number + 1;
            self.number = number + text[first_end..].matches('\n').count();
            let ending = ["\n", "\r\n", "\r\r\n", "\r"].iter().find_map(|e| rest.strip_prefix(e));
            self.rest = ending.unwrap_or(rest);
            let line = Line { number, text };
            if self.keeps_empty || !line.is_empty() {
                return Some(line);
            }
        }
        None
    }
}

fn line_end(text: &str, from: usize) -> usize {
    memchr::memchr2(b'\n', b'\r', &text.as_bytes()[from..]).map_or(text.len(), |at| from + at)
}

/// Where the row that begins `text` ends: at a line's end, unless a quoted cell runs on past it.
fn row_end(text: &str, first_end: usize) -> usize {
    let (mut from, mut end) = (0, first_end);
    while let Some(quote) = closing_quote(text.as_bytes(), from, end) {
        (from, end) = (quote + 1, line_end(text, quote));
    }
    end
}

/// Where a quoted cell that is open at `end` closes. A stray quote, as for inches or ditto, opens none.
fn closing_quote(bytes: &[u8], mut from: usize, end: usize) -> Option<usize> {
    let is_edge = |byte: Option<&u8>| byte.is_none_or(|byte| b",;|\t\r\n".contains(byte));
    let reach = &bytes[..bytes.len().min(end + QUOTE_REACH)];
    loop {
        let open = from + memchr::memchr(b'"', bytes.get(from..end)?)?;
        from = open + 1;
        if is_edge(bytes[..open].iter().rfind(|&&byte| byte != b' ')) {
            let close = open + super::cells::quoted_length(&reach[open..])? - 1;
            if close > end {
                let are_dittos = is_edge(bytes.get(open + 1)) && is_edge(bytes.get(close - 1));
                return (is_edge(bytes.get(close + 1)) && !are_dittos).then_some(close);
            }
            from = close + 1;
        }
    }
}
