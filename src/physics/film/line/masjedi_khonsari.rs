//! A recent fit for both films, with a stated range.

use crate::physics::contact::{Conditions, Regime};
use crate::physics::film::model::power_law;
use crate::physics::film::{Estimate, FittedRange, Model, Scope, Variable};

pub const MODEL: Model = Model {
    id: "masjedi-khonsari-2012",
    name: "Masjedi-Khonsari",
    scope: Scope::Line,
    regime: Some(Regime::ElasticPiezoviscous),
    equations: &[
        r"\frac{h_c}{R_x} = 2.691 U^{0.705} G^{0.556} W^{-0.135}",
        r"\frac{h_{min}}{R_x} = 1.652 U^{0.716} G^{0.695} W^{-0.077}",
    ],
    citation: "Masjedi and Khonsari, J. Tribol. 134 (2012) 011503",
    range: FittedRange {
        regions: &[&[
            Variable::U.between(1e-12, 1e-10),
            Variable::G.between(2500.0, 7500.0),
            Variable::W.between(2e-5, 5e-4),
        ]],
        source: "As stated in the paper.",
    },
    assumptions: "The smooth-surface terms only.",
    formula,
};

fn formula(conditions: &Conditions) -> Estimate {
    Estimate::both(
        power_law(conditions, 2.691, [0.705, 0.556, -0.135]),
        power_law(conditions, 1.652, [0.716, 0.695, -0.077]),
    )
}
