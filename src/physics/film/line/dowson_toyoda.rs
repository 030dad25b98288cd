//! The central-film companion of Dowson and Higginson's fit.

use crate::physics::contact::{Conditions, Regime};
use crate::physics::film::model::power_law;
use crate::physics::film::{Estimate, FittedRange, Model, Scope};

pub const MODEL: Model = Model {
    id: "dowson-toyoda-1978",
    name: "Dowson-Toyoda",
    scope: Scope::Line,
    regime: Some(Regime::ElasticPiezoviscous),
    equations: &[r"\frac{h_c}{R_x} = 3.06 U^{0.69} G^{0.56} W^{-0.10}"],
    citation: "Dowson and Toyoda (1978), from a secondary source",
    range: FittedRange::NOT_GIVEN,
    assumptions: "A power law for heavily loaded, piezoviscous contacts.",
    formula,
};

fn formula(conditions: &Conditions) -> Estimate {
    Estimate::central_only(power_law(conditions, 3.06, [0.69, 0.56, -0.10]))
}
