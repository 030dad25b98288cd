//! A file of cases to its text.

use super::sheet::Sheet;
use crate::base::{Error, ErrorCode, Noted, Notes, Result, apply, has_notes, input, output};
use crate::formats::workbook::{SheetChoice, read_sheet, read_table_file};

/// The size of the largest table, in bytes.
pub const MAX_BYTES: usize = 20_000_000;

/// Which table of a file to read.
#[apply(input!)]
#[derive(Debug, Clone, Default, PartialEq)]
pub struct CaseFileOptions {
    /// In a workbook, the name of the sheet to read. Without it, the first that holds cases.
    #[input(accepts = "string | number", read = read_sheet)]
    pub sheet: Option<String>,
}

/// A table of cases whose headings can be read.
#[apply(output!)]
pub struct CaseFile {
    /// The table as delimited text.
    pub text: String,
    /// In a workbook, the sheet that was read, and the others.
    pub workbook: Option<SheetChoice>,
    /// Which sheet that was, if there was a choice.
    pub notes: Notes,
}

has_notes!(CaseFile);

/// Finds the table of cases in delimited text or a workbook.
pub fn read_cases(bytes: &[u8], options: &CaseFileOptions) -> Result<Noted<CaseFile>> {
    check_size(bytes.len())?;
    let read = |text: &str| Sheet::new(text).map(|_| text.to_owned());
    let (text, workbook) = read_table_file(bytes, options.sheet.as_deref(), MAX_BYTES, read)?;
    let notes = Vec::from_iter(workbook.as_ref().and_then(SheetChoice::note));
    Ok(Noted::new(CaseFile { text, workbook, notes }))
}

pub(super) fn check_size(bytes: usize) -> Result<()> {
    if bytes <= MAX_BYTES {
        return Ok(());
    }
    let reason = format!("The limit for a table of cases is {} MB.", MAX_BYTES / 1_000_000);
    Err(Error::new(ErrorCode::TooLarge, "file", reason))
}
