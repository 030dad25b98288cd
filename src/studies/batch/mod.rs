//! Many contacts at once, from a table. `docs/reference/tables.md` has its columns.

mod bearings;
mod case;
mod cells;
mod columns;
mod file;
mod oil_cell;
mod outcome;
mod roughness;
mod rows;
mod run;
mod sheet;
mod vocabulary;

pub use bearings::BearingRow;
pub use file::{CaseFile, CaseFileOptions, MAX_BYTES, read_cases};
pub use outcome::{BatchRow, RealRow};
pub use run::{BatchOptions, CaseTable, batch, batch_with_progress, work_out_cases};
