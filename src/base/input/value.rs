//! The tree that all outside input becomes first.

use super::{FromInput, Input};
use crate::base::error::Result;
use serde::Deserialize;
use std::collections::BTreeMap;

/// Like a JSON value, but able to hold NaN, so that it can be refused by name.
#[derive(Debug, Clone, PartialEq, Deserialize)]
#[serde(untagged)]
pub enum Value {
    /// `null` or `undefined`: the same as leaving the key out.
    Null,
    /// `true` or `false`.
    Flag(bool),
    /// A number.
    Number(f64),
    /// Text.
    Text(String),
    /// An array.
    List(Vec<Value>),
    /// A typed array.
    Numbers(Vec<f64>),
    /// An object.
    Record(BTreeMap<String, Value>),
}

impl Value {
    /// Reads the value as a `T`. `name` stands in errors about the value as a whole.
    ///
    /// ```
    /// use oilfilm::{Contact, input::Value};
    /// let value: Value = serde_json::from_str(r#"{ "lode": "20 N" }"#)?;
    /// let error = value.read::<Contact>("contact").unwrap_err();
    /// assert_eq!(error.to_string(), "lode: Unknown key. Did you mean “load”?");
    /// # Ok::<(), serde_json::Error>(())
    /// ```
    pub fn read<T: FromInput>(&self, name: &str) -> Result<T> {
        T::from_input(&Input::root(self, name))
    }
}
