//! Errors about a file that no option can mend.

use crate::base::{Error, ErrorCode};

/// The field of such an error.
pub(super) const FILE: &str = "file";

/// A file that is damaged, or of a kind that is not read.
pub(super) fn fault(reason: impl Into<String>) -> Error {
    Error::new(ErrorCode::WrongType, FILE, reason)
}
