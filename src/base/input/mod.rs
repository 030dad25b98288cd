//! Loosely typed input (a JavaScript object, JSON), read into the crate's types with errors that
//! name the field.

mod reader;
mod suggestion;
mod value;

pub use reader::{FromInput, Input, Record};
pub use value::Value;

pub(crate) use reader::NOT_A_LINE;
