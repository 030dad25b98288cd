//! What the user may ask of a comparison.

use super::{Measured, Theory};
use crate::base::error::Result;
use crate::base::input::{FromInput, Input};

/// What α is fitted with, and whether the solver joins the formulas.
#[derive(Debug, Clone, Copy, Default)]
pub struct ComparisonOptions {
    /// The model that α rests on; else the formula recommended in the middle of the speeds.
    pub model: Option<Theory>,
    /// The film that α is fitted to; else the central one, if it was measured.
    pub film: Option<Measured>,
    /// Compares the solver too, which takes seconds. A fit by the solver implies it.
    pub solver: bool,
}

impl FromInput for ComparisonOptions {
    fn from_input(input: &Input) -> Result<Self> {
        let fields = input.record(&["model", "film", "solver"])?;
        let films = [("central", Measured::Central), ("minimum", Measured::Minimum)];
        Ok(Self {
            model: fields.optional("model")?,
            film: fields.get("film").map(|film| film.choice(&films)).transpose()?,
            solver: fields.optional("solver")?.unwrap_or(false),
        })
    }
}
