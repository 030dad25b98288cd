//! Many contacts at once, from a table. `docs/reference/tables.md` has its columns.

mod case;
mod cells;
mod columns;
mod outcome;
mod rows;
mod run;
mod sheet;

pub use outcome::{BatchRow, RealRow};
pub use run::{
    Batch, BatchOptions, CaseTable, MAX_BYTES, batch, batch_with_progress, case_table,
    real_case_table,
};
