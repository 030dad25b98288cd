//! The one error type of the crate.

use serde::Serialize;

/// A result whose error names the input at fault.
pub type Result<T> = std::result::Result<T, Error>;

/// What was wrong with which input.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{field}: {reason}")]
pub struct Error {
    /// The kind of fault, for programs.
    pub code: ErrorCode,
    /// The path of the input, such as `lubricant.viscosity`.
    pub field: String,
    /// A sentence that says what was expected.
    pub reason: String,
}

/// The kinds of fault.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ErrorCode {
    /// A required input is absent or empty.
    Missing,
    /// An object has a key that means nothing there.
    UnknownKey,
    /// The value is not of the type asked for, or is not one of the choices.
    WrongType,
    /// Text that should hold a number does not.
    NotANumber,
    /// The input can be read in two ways.
    Ambiguous,
    /// The unit is unknown, or measures something else.
    WrongUnit,
    /// Physics or arithmetic rules the value out.
    OutOfRange,
    /// Inputs that are valid alone cannot hold together.
    Conflict,
    /// The input is past a stated size limit.
    TooLarge,
}

// Copied into each of their many callers, these would weigh on the download.
impl Error {
    #[inline(never)]
    pub(crate) fn new(code: ErrorCode, field: &str, reason: impl Into<String>) -> Self {
        Self { code, field: field.to_owned(), reason: reason.into() }
    }

    pub(crate) fn out_of_range(field: &str, reason: impl Into<String>) -> Self {
        Self::new(ErrorCode::OutOfRange, field, reason)
    }

    /// The same fault, seen from the object or array that holds the input at this key.
    #[inline(never)]
    pub(crate) fn under(self, key: &str) -> Self {
        let dot = if self.field.is_empty() || self.field.starts_with('[') { "" } else { "." };
        Self { field: format!("{key}{dot}{}", self.field), ..self }
    }

    pub(crate) fn conflict(field: &str, reason: impl Into<String>) -> Self {
        Self::new(ErrorCode::Conflict, field, reason)
    }
}

/// User text as an error shows it: in quotes, and cut if it is long.
pub(crate) fn quoted(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("“{}…”", &text[..end]),
        None => format!("“{text}”"),
    }
}
