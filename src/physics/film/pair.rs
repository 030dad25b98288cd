//! A contact's two films.

use crate::base::{apply, output};

/// The central and the minimum film, in m.
#[apply(output!)]
#[derive(Copy, Default, PartialEq)]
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
