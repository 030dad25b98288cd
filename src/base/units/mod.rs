//! Numbers and units as people type and read them. Everywhere else, a quantity is an SI `f64`.

mod catalogue;
mod dimension;
pub mod measure;
mod number;
mod quantity;
mod saybolt;

pub use dimension::Unit;
pub use measure::{Measure, System};
pub use number::significant;
pub use quantity::Reading;

pub(crate) use number::split_number;
