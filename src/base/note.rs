//! Notes.

use super::input::{Ignored, apply, input};

/// So that a result with notes can be passed on as an input.
#[apply(input!)]
pub(crate) struct NoteKeys {
    #[input(accepts = "string[]")]
    notes: Option<Ignored>,
}
