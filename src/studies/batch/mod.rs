//! Many contacts at once, from a table. `docs/batch.md` has its columns.

mod case;
mod cells;
mod columns;
mod rows;
mod run;
mod sheet;

pub use run::{
    Batch, BatchOptions, BatchRow, CaseTable, MAX_BYTES, batch, batch_with_progress, case_table,
};
