//! The constants that an answer rests on, and where each came from.

use crate::base::units::Measure;
use crate::base::{apply, output};

/// Where a constant came from.
#[apply(output!)]
pub enum Origin {
    /// The options.
    Given,
    /// The oil's data sheet or laws.
    Oil,
    /// Nothing tells it.
    Guess,
}

/// A constant as it is used.
#[apply(output!)]
#[derive(Copy, PartialEq)]
pub struct Constant {
    /// The path of the option that sets it, such as `heat.beta`.
    pub id: &'static str,
    /// The constant's name within a sentence.
    pub name: &'static str,
    /// The constant, in SI.
    pub value: f64,
    /// The id of its [`Measure`].
    #[cfg_attr(feature = "wasm", tsify(type = "MeasureId"))]
    pub measure: &'static str,
    /// Where it came from.
    pub origin: Origin,
}

/// The constants that have been chosen so far.
#[derive(Debug, Clone, Default)]
pub(crate) struct Ledger(pub Vec<Constant>);

impl Ledger {
    /// Takes the given value, else the oil's own, else the guess.
    #[inline(never)]
    pub fn choose(
        &mut self,
        (id, name, measure): (&'static str, &'static str, &Measure),
        [given, own]: [Option<f64>; 2],
        guess: f64,
    ) -> f64 {
        let (value, origin) = match (given, own) {
            (Some(value), _) => (value, Origin::Given),
            (None, Some(value)) => (value, Origin::Oil),
            (None, None) => (guess, Origin::Guess),
        };
        self.0.push(Constant { id, name, value, measure: measure.id, origin });
        value
    }
}
