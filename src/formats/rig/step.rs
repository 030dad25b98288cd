//! A rig's test, step by step.

use super::columns::Quantity;
use crate::base::{Notes, Samples, apply, has_notes, output};
use crate::formats::workbook::SheetChoice;

/// A test, in SI.
#[apply(output!)]
pub struct RigFile {
    /// `EHD`, `MTM` or `ETM`; `PCS` if the file does not say which. A plain table has none.
    pub rig: Option<String>,
    /// The test's steps, in the order of the file.
    pub steps: Vec<RigStep>,
    /// In a workbook, the sheet that was read, and the others.
    pub workbook: Option<SheetChoice>,
    /// What was inferred or left out.
    pub notes: Notes,
}

has_notes!(RigFile);

/// What a step does.
#[apply(output!)]
pub enum StepKind {
    /// The central film against speed.
    Film,
    /// Friction against sliding.
    Traction,
    /// Friction against speed.
    Stribeck,
    /// Friction or film against time, or at one point.
    Timed,
    /// It sets or checks the zero of the film.
    Zero,
    /// It waits for a temperature.
    Heating,
    /// It takes a picture of the ball.
    Mapper,
    /// Any other.
    Other,
}

/// Each array has a value for each row, with NaN for an empty cell. What a step lacks is none.
#[apply(output!)]
pub struct RigStep {
    /// The step's number, from 1.
    pub number: usize,
    /// What the step does.
    pub kind: StepKind,
    /// The step's description, as the operator wrote it.
    pub description: String,
    /// The mean speed (u₁ + u₂)/2.
    pub speed: Option<Samples>,
    /// The central film. Near zero, it may be negative.
    pub film: Option<Samples>,
    /// The friction coefficient.
    pub friction: Option<Samples>,
    /// The sliding speed over the mean speed: 1 is 100 %.
    pub slide_roll_ratio: Option<Samples>,
    /// The oil's, in K; the pot's, if that alone is recorded.
    pub temperature: Option<Samples>,
    /// The normal load.
    pub load: Option<Samples>,
    /// Since the step began.
    pub time: Option<Samples>,
}

impl RigStep {
    /// `column` gives each quantity that the step has.
    pub(super) fn new(
        number: usize,
        kind: StepKind,
        description: String,
        mut column: impl FnMut(Quantity) -> Option<Samples>,
    ) -> Self {
        Self {
            number,
            kind,
            description,
            speed: column(Quantity::Speed),
            film: column(Quantity::Film),
            friction: column(Quantity::Friction),
            slide_roll_ratio: column(Quantity::Ratio),
            temperature: column(Quantity::Temperature),
            load: column(Quantity::Load),
            time: column(Quantity::Time),
        }
    }
}
