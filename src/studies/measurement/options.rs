//! What the user may ask of a comparison.

use super::Measured;
use crate::base::{apply, input};
use crate::physics::real_oil::RealOil;
use crate::studies::Theory;

/// What α is fitted with, and whether the solver joins the formulas.
#[apply(input!)]
#[derive(Debug, Clone, Copy, Default)]
pub struct ComparisonOptions {
    /// What α rests on, as a formula's id or "solver"; else the formula that is recommended in the
    /// middle of the speeds.
    pub model: Option<Theory>,
    /// The film that α is fitted to; else the central one, if it was measured.
    pub film: Option<Measured>,
    /// Compares the solver too, which takes seconds. A fit by the solver implies it.
    #[input(default = false)]
    pub solver: bool,
    /// The effects in our own fit and in the solver. The published formulas have none.
    #[input(flatten)]
    pub oil: RealOil,
}
