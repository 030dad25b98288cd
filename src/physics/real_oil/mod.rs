//! What sets a real oil apart from the ideal one: heat, shear thinning and a limited supply.

mod constants;
mod decay;
mod effects;
mod estimate;
mod guesses;
mod options;
mod starvation;
mod thermal;
mod thinning;

pub use constants::{Constant, Origin};
pub use decay::{Decay, Track, starved_decay};
pub use estimate::{Factors, RealEstimate, estimate_real_film};
pub use options::{Heat, RealOil, Shear, Supply};

pub(crate) use constants::Ledger;
pub(crate) use effects::Effects;
pub(crate) use estimate::{InstantFilm, expected_share};
pub(crate) use guesses::BETA_UNCERTAINTY;
pub(crate) use options::InlineEffects;
pub(crate) use thermal::Thermal;
pub(crate) use thinning::Thinner;
