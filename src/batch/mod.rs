//! Many contacts at once, from a table. `docs/batch.md` has its columns.

mod case;
mod columns;
mod rows;
mod run;

pub use run::{
    Batch, BatchOptions, BatchRow, CaseTable, MAX_BYTES, batch, batch_with_progress, case_table,
};
