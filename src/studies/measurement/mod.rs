//! Films measured against speed, held against the formulas and the solver. `docs/theory/measurement.md`
//! has the method.

mod agreement;
mod alpha;
mod comparison;
mod data;
mod notes;
mod options;
mod series;
mod simulation;
mod solved;
mod theory;

pub use agreement::{Agreement, Slope};
pub use alpha::AlphaEstimate;
pub use comparison::{
    AlphaFit, MeasurementComparison, compare_measurements, compare_measurements_with_progress,
};
pub use data::{Measured, Measurements};
pub use options::ComparisonOptions;
pub use series::{MeasuredSeries, TheorySeries};
pub use simulation::{SimulatedSweep, simulate_measurements};
