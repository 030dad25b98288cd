//! Film thickness by the published formulas and our own fit, and which of them to trust.

mod lambda;
mod line;
mod model;
mod own_fit;
mod pair;
mod point;
mod range;
mod recommendation;
mod registry;
mod warnings;

pub use lambda::{LambdaBand, LambdaRatio};
pub use model::{Estimate, Model, Scope};
pub use pair::FilmPair;
pub use range::{Bound, FittedRange, Variable};
pub use recommendation::{Recommendation, Trust};
pub use registry::{MODELS, model_by_id};

pub(crate) use warnings::{MOLECULAR_FILM, YIELD_PRESSURE, film_warnings, yield_note};
