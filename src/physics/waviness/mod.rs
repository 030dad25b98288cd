//! What a contact does to a wavy surface, a bump or a dent, and what that does to the pressure.
//! `docs/theory/waviness.md` has the method.

mod bump;
mod channel;
mod curves;
mod description;
mod passage;
mod reduction;
mod response;
mod wave;

pub use channel::{Channel, Rheology, Ripple};
pub use curves::ReductionCurves;
pub use description::{Feature, FeatureShape, RoughSurface};
pub use passage::{Parts, WavinessProfile};
pub use reduction::AmplitudeReduction;
pub use response::{SteadyForm, Waviness, waviness, waviness as waviness_with_notes};

pub(crate) use description::Carrier;
