//! A contact's two films.

use serde::Serialize;

/// The central and the minimum film, in m.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct FilmPair {
    /// The film at the line of centres.
    pub central: f64,
    /// The thinnest film anywhere in the contact.
    pub minimum: f64,
}

impl FilmPair {
    pub(crate) fn times(self, share: f64) -> Self {
        Self { central: share * self.central, minimum: share * self.minimum }
    }
}
