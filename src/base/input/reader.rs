//! A cursor into a [`Value`] that remembers its path.

use super::Value;
use super::suggestion::advice;
use crate::base::error::{Error, ErrorCode, Result, quoted};
use crate::base::units::{Measure, measure};
use std::collections::BTreeMap;

pub(crate) const NOT_A_LINE: &str = "A load per length needs a line contact. Give the whole force.";

/// A type that can be read from outside input.
pub trait FromInput: Sized {
    /// Reads the value. Whether it makes physical sense is checked where it is used.
    fn from_input(input: &Input) -> Result<Self>;
}

/// One value and the path that led to it.
pub struct Input<'a> {
    value: &'a Value,
    path: String,
    is_root: bool,
}

/// An object whose keys are all known.
pub struct Record<'a> {
    entries: &'a BTreeMap<String, Value>,
    prefix: String,
}

impl<'a> Input<'a> {
    pub(super) fn root(value: &'a Value, name: &str) -> Self {
        Self { value, path: name.to_owned(), is_root: true }
    }

    /// An error about this value.
    pub fn error(&self, code: ErrorCode, reason: impl Into<String>) -> Error {
        Error::new(code, &self.path, reason)
    }

    fn expected(&self, what: &str) -> Error {
        self.error(ErrorCode::WrongType, format!("Expected {what}."))
    }

    pub(crate) fn is_null(&self) -> bool {
        *self.value == Value::Null
    }

    /// An object with no keys but these.
    pub(crate) fn record(&self, keys: &[&str]) -> Result<Record<'a>> {
        let Value::Record(entries) = self.value else { return Err(self.expected("an object")) };
        let prefix = if self.is_root { String::new() } else { format!("{}.", self.path) };
        match entries.keys().find(|key| !keys.contains(&key.as_str())) {
            Some(key) => Err(Error::new(
                ErrorCode::UnknownKey,
                &format!("{prefix}{key}"),
                format!("Unknown key. {}", advice(key, keys)),
            )),
            None => Ok(Record { entries, prefix }),
        }
    }

    /// An SI number, or text with a unit.
    pub fn quantity(&self, measure: &Measure) -> Result<f64> {
        match self.value {
            Value::Number(number) if number.is_finite() => Ok(*number),
            Value::Number(_) => {
                Err(self.error(ErrorCode::NotANumber, "It must be a finite number."))
            }
            Value::Text(text) => Ok(measure.read(&self.path, text)?.value),
            _ => Err(self.expected("a number, or text with a unit")),
        }
    }

    /// A force. For a line of this `length`, also text with a force per length.
    pub(crate) fn load(&self, length: Option<f64>) -> Result<f64> {
        self.quantity(&measure::FORCE).or_else(|not_a_force| {
            let per_length = self.quantity(&measure::LINE_LOAD).or(Err(not_a_force))?;
            let length = length.ok_or_else(|| self.error(ErrorCode::WrongUnit, NOT_A_LINE))?;
            Ok(length * measure::LINE_LOAD.positive(&self.path, per_length)?)
        })
    }

    /// A quantity that was measured at a temperature in K.
    pub(crate) fn quantity_at(&self, measure: &Measure, kelvin: f64) -> Result<f64> {
        match self.value {
            Value::Text(text) => Ok(measure.read(&self.path, text)?.value_at(kelvin)),
            _ => self.quantity(measure),
        }
    }

    /// A whole number, zero or more.
    pub fn count(&self) -> Result<usize> {
        let number = self.quantity(&measure::NUMBER)?;
        if number < 0.0 || number.fract() != 0.0 {
            return Err(self.expected("a whole number, zero or more"));
        }
        // The cast saturates, so a huge count still meets its size limit.
        Ok(number as usize)
    }

    /// `true` or `false`.
    pub(crate) fn flag(&self) -> Result<bool> {
        match self.value {
            Value::Flag(flag) => Ok(*flag),
            _ => Err(self.expected("true or false")),
        }
    }

    /// Text.
    pub fn text(&self) -> Result<&'a str> {
        match self.value {
            Value::Text(text) => Ok(text),
            _ => Err(self.expected("text")),
        }
    }

    /// One of the named choices, in any letter case.
    pub fn choice<T: Copy>(&self, choices: &[(&str, T)]) -> Result<T> {
        Ok(self.one_of(choices, |choice| choice.0)?.1)
    }

    /// Which of the names this text is.
    pub(crate) fn position_among(&self, names: &[&str]) -> Result<usize> {
        let text = self.text()?.trim();
        names.iter().position(|name| name.eq_ignore_ascii_case(text)).ok_or_else(|| {
            let reason = format!("{} is unknown. {}", quoted(text), advice(text, names));
            self.error(ErrorCode::WrongType, reason)
        })
    }

    /// The one among `all` whose name this text is.
    pub(crate) fn one_of<'t, T>(&self, all: &'t [T], name: fn(&T) -> &str) -> Result<&'t T> {
        Ok(&all[self.position_among(&all.iter().map(name).collect::<Vec<_>>())?])
    }

    /// The items of an array.
    pub(crate) fn items(&self) -> Result<Vec<Input<'a>>> {
        let Value::List(items) = self.value else { return Err(self.expected("an array")) };
        let item = |(index, value)| Input {
            value,
            path: format!("{}[{index}]", self.path),
            is_root: false,
        };
        Ok(items.iter().enumerate().map(item).collect())
    }

    /// An array of exactly two items.
    pub(crate) fn pair<T>(&self, read: impl Fn(&Input) -> Result<T>) -> Result<[T; 2]> {
        match self.items()?.as_slice() {
            [first, second] => Ok([read(first)?, read(second)?]),
            _ => Err(self.expected("an array of two")),
        }
    }

    /// An array or typed array of numbers, in which `null` is a gap and becomes NaN.
    pub fn samples(&self) -> Result<Vec<f64>> {
        let sample = |value: &Value| match value {
            Value::Number(number) => Ok(*number),
            Value::Null => Ok(f64::NAN),
            _ => Err(self.expected("an array of numbers")),
        };
        match self.value {
            Value::Numbers(numbers) => Ok(numbers.clone()),
            Value::List(items) => items.iter().map(sample).collect(),
            _ => Err(self.expected("an array of numbers")),
        }
    }
}

// What is not inlined has many callers, and would weigh on the download.
impl<'a> Record<'a> {
    /// The value at a key, unless it is absent or null.
    #[inline(never)]
    pub fn get(&self, key: &str) -> Option<Input<'a>> {
        let value = self.entries.get(key).filter(|value| **value != Value::Null)?;
        Some(Input { value, path: format!("{}{key}", self.prefix), is_root: false })
    }

    #[inline(never)]
    pub(crate) fn has(&self, key: &str) -> bool {
        self.entries.get(key).is_some_and(|value| *value != Value::Null)
    }

    /// The value at a key that must be there.
    #[inline(never)]
    pub fn require(&self, key: &str) -> Result<Input<'a>> {
        self.get(key).ok_or_else(|| {
            Error::new(ErrorCode::Missing, &format!("{}{key}", self.prefix), "It is required.")
        })
    }

    /// An optional quantity.
    pub fn optional_quantity(&self, key: &str, measure: &Measure) -> Result<Option<f64>> {
        self.get(key).map(|input| input.quantity(measure)).transpose()
    }

    /// An optional value of any readable type.
    pub fn optional<T: FromInput>(&self, key: &str) -> Result<Option<T>> {
        self.get(key).map(|input| T::from_input(&input)).transpose()
    }

    /// Refuses keys that would be ignored, given the others.
    #[inline(never)]
    pub fn forbid(&self, keys: &[&str], reason: &str) -> Result<()> {
        match keys.iter().find_map(|key| self.get(key)) {
            Some(input) => Err(input.error(ErrorCode::Conflict, reason)),
            None => Ok(()),
        }
    }
}

impl FromInput for usize {
    fn from_input(input: &Input) -> Result<Self> {
        input.count()
    }
}

impl<T: FromInput> FromInput for Vec<T> {
    fn from_input(input: &Input) -> Result<Self> {
        input.items()?.iter().map(T::from_input).collect()
    }
}
