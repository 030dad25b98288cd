//! A sheet's cells as lines of text, with tabs between them.

use super::parts::{damaged, walk};
use super::styles::{Shown, Styles};
use crate::base::error::quoted;
use crate::base::units::significant;
use crate::base::{Error, ErrorCode, OnProgress, Report, Result};
use crate::formats::archive::Member;
use crate::formats::fault::FILE;
use crate::formats::table::{could_group, split_unit_off};
use crate::formats::xml::{Step, Tag};

/// Excel's own limits.
const MAX_ROWS: usize = 1 << 20;
const MAX_COLUMNS: usize = 1 << 14;
/// Excel shows no more, and the rest is the rounding of binary fractions.
const DIGITS: usize = 15;
const ROWS_A_REPORT: usize = 256;

/// The cell that is being read.
#[derive(Default)]
struct Cell {
    /// From 0.
    column: usize,
    style: usize,
    kind: Kind,
    value: String,
    has_formula: bool,
}

#[derive(Default, PartialEq)]
enum Kind {
    #[default]
    Number,
    SharedText,
    Flag,
    Text,
}

pub(super) struct SheetText<'a> {
    strings: &'a [String],
    styles: &'a Styles,
    max_bytes: usize,
    text: String,
    /// For each finished row, its end in the text and its columns up to the last that is filled.
    rows: Vec<(usize, usize)>,
    /// Those columns in the present row.
    filled: usize,
    has_fractions: bool,
    /// The row, from 1, and the content of a text such as `1,500`.
    doubtful: Option<(usize, String)>,
}

impl<'a> SheetText<'a> {
    pub fn new(strings: &'a [String], styles: &'a Styles, max_bytes: usize) -> Self {
        let (text, rows) = Default::default();
        Self {
            strings,
            styles,
            max_bytes,
            text,
            rows,
            filled: 0,
            has_fractions: false,
            doubtful: None,
        }
    }

    pub fn read(mut self, part: &Member, progress: &mut OnProgress) -> Result<String> {
        let mut cell = Cell::default();
        walk(part, |step, reader| {
            match step {
                Step::Open(tag) if tag.name() == "c" => cell.begin(&tag)?,
                Step::Open(tag) if tag.name() == "row" => {
                    cell.column = 0;
                    self.skip_to_row(&tag)?;
                }
                Step::Open(_) => {}
                Step::Close(tag) => match tag.name() {
                    "v" | "t" if reader.inside() != "rPh" => cell.value.push_str(reader.content()),
                    "f" => cell.has_formula = true,
                    "c" => {
                        self.write(&cell)?;
                        cell.column += 1;
                    }
                    "row" => {
                        self.end_row();
                        if self.rows.len().is_multiple_of(ROWS_A_REPORT) {
                            progress.report(|| reader.done());
                        }
                    }
                    _ => {}
                },
            }
            Ok(())
        })?;
        self.finish()
    }

    fn skip_to_row(&mut self, tag: &Tag) -> Result<()> {
        let next = self.rows.len() + 1;
        let number = tag.attribute("r").map_or(Ok(next), |r| r.parse()).map_err(|_| damaged())?;
        if !(next..=MAX_ROWS).contains(&number) {
            return Err(damaged());
        }
        (next..number).for_each(|_| self.end_row());
        Ok(())
    }

    fn end_row(&mut self) {
        self.rows.push((self.text.len(), std::mem::take(&mut self.filled)));
    }

    fn write(&mut self, cell: &Cell) -> Result<()> {
        let value = match cell.kind {
            Kind::Number if cell.value.is_empty() && cell.has_formula => {
                "=formula never calculated"
            }
            _ if cell.value.is_empty() => "",
            Kind::SharedText => {
                let index: Option<usize> = cell.value.parse().ok();
                index.and_then(|index| self.strings.get(index)).ok_or_else(damaged)?
            }
            Kind::Flag if cell.value == "0" => "FALSE",
            Kind::Flag => "TRUE",
            _ => &cell.value,
        };
        if value.trim().is_empty() {
            return Ok(());
        } else if !(self.filled..MAX_COLUMNS).contains(&cell.column) {
            return Err(damaged());
        }
        let tabs = cell.column - self.filled.saturating_sub(1);
        self.text.extend(std::iter::repeat_n('\t', tabs));
        self.filled = cell.column + 1;
        match cell.kind == Kind::Number && !cell.value.is_empty() {
            true => self.write_number(value.trim(), self.styles.shown(cell.style))?,
            false => self.write_text(value.trim()),
        }
        self.check_size(self.text.len())
    }

    fn write_number(&mut self, digits: &str, shown: &Shown) -> Result<()> {
        let number = || digits.parse::<f64>().map_err(|_| damaged());
        let start = self.text.len();
        match shown {
            Shown::Date => {
                self.text += &self.styles.date(number()?);
                return Ok(());
            }
            Shown::Percent => self.text += &significant(100.0 * number()?, DIGITS),
            _ if digits.len() > DIGITS
                && (digits.contains("00000") || digits.contains("99999")) =>
            {
                self.text += &significant(number()?, DIGITS);
            }
            _ if digits.bytes().all(|byte| byte.is_ascii_graphic()) => self.text += digits,
            _ => return Err(damaged()),
        }
        self.has_fractions |= self.text[start..].contains('.');
        // As text, 1.125 could be a thousand and more.
        if could_group(&self.text[start..], '.') {
            self.text.push('0');
        }
        match shown {
            Shown::Percent => self.text += " %",
            Shown::Unit(unit) => self.text.extend([" ", unit]),
            _ => {}
        }
        Ok(())
    }

    fn write_text(&mut self, text: &str) {
        if self.doubtful.is_none() && could_group(split_unit_off(text).0, ',') {
            self.doubtful = Some((self.rows.len() + 1, quoted(text)));
        }
        // Excel writes a carriage return as its code.
        let text = text.replace("_x000D_", "").replace(char::is_control, " ");
        match text.contains('"') {
            true => self.text.extend(["\"", &text.replace('"', "\"\""), "\""]),
            false => self.text += &text,
        }
    }

    /// Gives every row that is not empty the same number of cells.
    fn finish(self) -> Result<String> {
        if let Some((row, text)) = self.doubtful.as_ref().filter(|_| self.has_fractions) {
            let reason = format!(
                "Line {row}: {text} is stored as text, and may have a decimal or a thousands comma. \
                 Make it a number."
            );
            return Err(Error::new(ErrorCode::Ambiguous, FILE, reason));
        }
        let used = self.rows.iter().rposition(|row| row.1 > 0).map_or(0, |last| last + 1);
        let width = self.rows.iter().map(|row| row.1).max().unwrap_or(0);
        let padding = |filled: usize| if filled == 0 { 0 } else { width - filled };
        let size = (self.rows[..used].iter())
            .fold(self.text.len(), |size, row| size.saturating_add(padding(row.1) + 1));
        self.check_size(size)?;
        let (mut lines, mut start) = (String::with_capacity(size), 0);
        for &(end, filled) in &self.rows[..used] {
            lines += &self.text[start..end];
            lines.extend(std::iter::repeat_n('\t', padding(filled)).chain(['\n']));
            start = end;
        }
        Ok(lines)
    }

    fn check_size(&self, size: usize) -> Result<()> {
        if size <= self.max_bytes {
            return Ok(());
        }
        let reason =
            format!("As text, the sheet passes the limit of {} MB.", self.max_bytes / 1_000_000);
        Err(Error::new(ErrorCode::TooLarge, FILE, reason))
    }
}

impl Cell {
    /// Without a reference such as `B7`, it follows the one before.
    fn begin(&mut self, tag: &Tag) -> Result<()> {
        (self.style, self.kind, self.has_formula) = (0, Kind::Number, false);
        self.value.clear();
        for (name, value) in tag.attributes() {
            match (name, &*value) {
                ("r", _) => {
                    let letters = value.bytes().take_while(u8::is_ascii_uppercase).take(4);
                    let number =
                        letters.fold(0, |sum, letter| 26 * sum + usize::from(letter - b'@'));
                    self.column = number.checked_sub(1).ok_or_else(damaged)?;
                }
                ("s", _) => self.style = value.parse().map_err(|_| damaged())?,
                ("t", "s") => self.kind = Kind::SharedText,
                ("t", "b") => self.kind = Kind::Flag,
                ("t", "n") => {}
                ("t", _) => self.kind = Kind::Text,
                _ => {}
            }
        }
        Ok(())
    }
}
