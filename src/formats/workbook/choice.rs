//! Which sheet is read.

use super::book::{Sheet, Workbook};
use crate::base::Severity::Info;
use crate::base::error::quoted;
use crate::base::input::{Input, Record};
use crate::base::numerics::interpolation::lerp;
use crate::base::{Error, Note, OnProgress, Report, Result, apply, output};
use crate::formats::fault::{FILE, fault};
use crate::formats::table::{MAX_BYTES, decode};

const NAMES_SHOWN: usize = 6;
/// The share of a sheet's reading that its XML takes.
const XML_SHARE: f64 = 0.8;

/// The sheet of a workbook that was read.
#[apply(output!)]
#[derive(PartialEq, Eq)]
pub struct SheetChoice {
    /// The name of the sheet that was read.
    pub sheet: String,
    /// The names of all sheets, in their order.
    pub sheets: Vec<String>,
}

/// The names of a workbook's sheets. None for any other file.
pub fn sheet_names(bytes: &[u8]) -> Vec<String> {
    Workbook::open(bytes, MAX_BYTES).ok().flatten().map(|book| book.names()).unwrap_or_default()
}

/// Reads delimited text, or a sheet of a workbook as [`Workbook::read`] does.
pub(crate) fn read_table_file<T>(
    bytes: &[u8],
    sheet: Option<&str>,
    max_bytes: usize,
    mut read: impl FnMut(&str) -> Result<T>,
) -> Result<(T, Option<SheetChoice>)> {
    match Workbook::open(bytes, max_bytes)? {
        Some(book) => {
            let (table, choice) = book.read(sheet, &mut None, |text, _| read(text))?;
            Ok((table, Some(choice)))
        }
        None => Ok((read(&decode(FILE, bytes)?)?, None)),
    }
}

/// The text of the sheet that an error of [`Workbook::read`] would be about.
pub(crate) fn sheet_to_preview(
    bytes: &[u8],
    sheet: Option<&str>,
    max_bytes: usize,
) -> Option<String> {
    let book = Workbook::open(bytes, max_bytes).ok()??;
    book.text(largest(&book.candidates(sheet).ok()?)?, &mut None).ok()
}

/// The option `sheet`: a name, or a number from 1.
pub(crate) fn read_sheet(input: &Input, _: &Record) -> Result<Option<String>> {
    input.text().map(Into::into).or_else(|_| Ok(input.count()?.to_string())).map(Some)
}

impl Workbook<'_> {
    /// Reads the sheet that is wanted, or else the first visible one that `read` accepts. If it
    /// accepts none, the error is about the largest.
    pub fn read<T>(
        &self,
        wanted: Option<&str>,
        progress: &mut OnProgress,
        mut read: impl FnMut(&str, &mut OnProgress) -> Result<T>,
    ) -> Result<(T, SheetChoice)> {
        let candidates = self.candidates(wanted)?;
        let mut refusal = fault("The workbook has no sheet with cells.");
        for sheet in &candidates {
            let text =
                self.text(sheet, &mut Some(&mut |done| progress.report(|| XML_SHARE * done)));
            let table = text.and_then(|text| match text.is_empty() {
                true => Err(fault("The sheet is empty.")),
                false => read(
                    &text,
                    &mut Some(&mut |done| progress.report(|| lerp(XML_SHARE, 1.0, *done))),
                ),
            });
            match table {
                Ok(table) => {
                    return Ok((
                        table,
                        SheetChoice { sheet: sheet.name.clone(), sheets: self.names() },
                    ));
                }
                Err(error) if largest(&candidates).is_some_and(|most| most.name == sheet.name) => {
                    let place = format!("Sheet {}. ", quoted(&sheet.name));
                    let place = if self.sheets.len() > 1 { &place } else { "" };
                    refusal = Error { reason: format!("{place}{}", error.reason), ..error };
                }
                Err(_) => {}
            }
        }
        Err(refusal)
    }

    fn names(&self) -> Vec<String> {
        self.sheets.iter().map(|sheet| sheet.name.clone()).collect()
    }

    fn candidates(&self, wanted: Option<&str>) -> Result<Vec<&Sheet>> {
        let Some(wanted) = wanted.map(str::trim) else {
            return Ok(self.sheets.iter().filter(|sheet| !sheet.is_hidden).collect());
        };
        let is_named = |sheet: &&Sheet| sheet.name.trim().to_lowercase() == wanted.to_lowercase();
        let by_number = || self.sheets.get(wanted.parse::<usize>().ok()?.checked_sub(1)?);
        let sheet = self.sheets.iter().find(is_named).or_else(by_number).ok_or_else(|| {
            let (wanted, names) = (quoted(wanted), listed(self.names().iter()));
            Error::out_of_range(
                "sheet",
                format!("There is no sheet {wanted}. The workbook has {names}."),
            )
        })?;
        Ok(vec![sheet])
    }
}

fn largest<'a>(sheets: &[&'a Sheet]) -> Option<&'a Sheet> {
    sheets.iter().rev().max_by_key(|sheet| sheet.size).copied()
}

fn listed<'a>(mut names: impl Iterator<Item = &'a String>) -> String {
    let first: Vec<String> = names.by_ref().take(NAMES_SHOWN).map(|name| quoted(name)).collect();
    match names.count() {
        0 => first.join(", "),
        more => format!("{} and {more} more", first.join(", ")),
    }
}

impl SheetChoice {
    /// None if there was no other to choose.
    pub(crate) fn note(&self) -> Option<Note> {
        let others = listed(self.sheets.iter().filter(|name| **name != self.sheet));
        let text =
            format!("Sheet {} is read. The workbook also has {others}.", quoted(&self.sheet));
        (self.sheets.len() > 1).then(|| Note::new(Info, "sheet-read", text))
    }
}
