//! X3P (ISO 25178-72): a zip archive with `main.xml`, and heights in it or beside it.

mod document;
mod heights;
mod points;

pub(super) use heights::{has_surface, read};
