//! Many contacts at once, from a table. `docs/batch.md` has its columns.

mod case;
mod columns;
mod run;

pub use run::{Batch, BatchOptions, BatchRow, MAX_BYTES, batch, batch_with_progress};
