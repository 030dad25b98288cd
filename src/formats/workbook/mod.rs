//! Excel workbooks. A sheet becomes the text that copying it would give, so every reader of tables
//! takes it, and a line's number is its row's.

mod book;
mod choice;
mod parts;
mod sheet;
mod styles;

pub use choice::{SheetChoice, sheet_names};

pub(crate) use book::Workbook;
pub(crate) use choice::{read_sheet, read_table_file, sheet_to_preview};
