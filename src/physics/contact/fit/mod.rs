//! Our own fits to the solver: the ideal films, and what heat does to them. `scripts/fit` makes the
//! coefficients from the inputs that are defined here, and `docs/theory/fit.md` has the method.

pub(crate) mod coefficients;
mod films;
mod heat;

pub use crate::base::numerics::network::{Network, squash};
pub use films::FilmInputs;
pub use heat::HeatInputs;

pub(crate) use heat::{SOFTEST, transit};
