//! The classic fit for the minimum film.

use crate::physics::contact::{Conditions, Regime};
use crate::physics::film::model::power_law;
use crate::physics::film::{Estimate, FittedRange, Model, Scope};

pub const MODEL: Model = Model {
    id: "dowson-higginson-1977",
    name: "Dowson-Higginson",
    scope: Scope::Line,
    regime: Some(Regime::ElasticPiezoviscous),
    equations: &[
        r"\frac{h_{min}}{R_x} = 2.65 U^{0.70} G^{0.54} W^{-0.13}",
        r"H_{K,min} = 2.09 S^{0.13} P^{-0.26}",
    ],
    citation: "Dowson and Higginson, Elasto-hydrodynamic Lubrication (1977), in the revised form given by Greenwood (2020), §4",
    range: FittedRange::NOT_GIVEN,
    assumptions: "The book has G^0.6, which no solution in two variables can have; the revision \
        has 0.54.",
    formula,
};

fn formula(conditions: &Conditions) -> Estimate {
    Estimate::minimum_only(power_law(conditions, 2.65, [0.70, 0.54, -0.13]))
}
