//! Film thickness by the published formulas and our own fit, and which of them to trust.

mod comparison;
mod heated;
mod lambda;
mod line;
mod model;
mod own_fit;
mod point;
mod range;
mod recommendation;
mod registry;
mod sweep;

pub use comparison::{Film, ModelFilm, film, film_with_notes};
pub use heated::HeatedFilm;
pub use lambda::{LambdaBand, LambdaRatio};
pub use model::{Estimate, Model, Scope};
pub use range::{Bound, FittedRange, Variable};
pub use recommendation::{Recommendation, Trust};
pub use registry::{MODELS, model_by_id};
pub use sweep::{Sweep, SweepCurve, SweepOptions, SweepVariable, film_sweep};

pub(crate) use comparison::{
    MOLECULAR_FILM, YIELD_PRESSURE, isothermal_warnings, warnings, yield_note,
};
