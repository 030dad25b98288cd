//! Long arrays of numbers in results.

use std::ops::Deref;

/// Numbers that reach JavaScript as one `Float64Array`.
#[derive(Debug, Clone, Default, PartialEq)]
#[cfg_attr(not(feature = "wasm"), derive(serde::Serialize))]
pub struct Samples(pub Vec<f64>);

impl Deref for Samples {
    type Target = [f64];

    fn deref(&self) -> &[f64] {
        &self.0
    }
}

impl FromIterator<f64> for Samples {
    fn from_iter<I: IntoIterator<Item = f64>>(values: I) -> Self {
        Self(values.into_iter().collect())
    }
}
