//! Loosely typed input (a JavaScript object, JSON), read into the crate's types with errors that
//! name the field.

mod declare;
pub(crate) mod declared;
mod reader;
pub(crate) mod schema;
mod suggestion;
mod value;

pub use reader::{FromInput, Input};
pub use value::Value;

pub(crate) use declare::{choices, custom_input, input};
pub(crate) use declared::{Declared, Ignored, Keyed};
pub(crate) use macro_rules_attribute::apply;
pub(crate) use reader::{NOT_A_LINE, Record};
pub(crate) use suggestion::edit_distance;

/// What the expansion of a declaration refers to.
pub(crate) mod expansion {
    pub(crate) use super::declare::{first, from_input, key, names, object};
    pub(crate) use super::declared::{self, Declared, Keyed};
    pub(crate) use super::schema::{self, Tag};
    pub(crate) use super::{FromInput, Input, Record};
    pub(crate) use crate::base::error::Result;
    pub(crate) use crate::base::units::measure;
}
