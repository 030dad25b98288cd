//! Numbers and units as people type and read them. Everywhere else, a quantity is an SI `f64`.

mod catalogue;
mod dimension;
pub mod measure;
mod number;
mod quantity;

pub use dimension::Unit;
pub use measure::{Measure, System};
pub use number::significant;
pub use quantity::Reading;
