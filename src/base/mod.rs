//! What every layer stands on. It knows no tribology.

pub mod error;
pub mod input;
pub mod note;
pub mod noted;
pub mod numerics;
pub mod output;
pub mod progress;
mod samples;
pub mod units;

// What nearly every file needs.
pub use error::{Error, ErrorCode, Result};
pub use note::{Note, NoteQuantity, Notes, Severity};
pub use noted::{HasNotes, Noted};
pub use progress::OnProgress;
pub use samples::Samples;

pub(crate) use input::{Declared, apply, choices, custom_input, input};
pub(crate) use {noted::has_notes, output::output, progress::Report};
