//! Hamrock and Dowson's data refitted with slender contacts added.

use super::hamrock_dowson;
use crate::physics::contact::{Conditions, Regime};
use crate::physics::film::model::power_law;
use crate::physics::film::{Bound, Estimate, FittedRange, Model, Scope, Variable};

const SLENDER_CASES: &[Bound] = &[
    Variable::K.between(0.3, 1.0),
    Variable::M.between(20.0, 70.0),
    Variable::L.between(3.0, 3.5),
];

pub const MODEL: Model = Model {
    id: "chittenden-1985",
    name: "Chittenden",
    scope: Scope::Point,
    regime: Some(Regime::ElasticPiezoviscous),
    equations: &[
        r"\frac{h_c}{R_x} = 4.31 U^{0.68} G^{0.49} W^{-0.073} (1 - e^{-1.23 (R_y/R_x)^{2/3}})",
        r"\frac{h_{min}}{R_x} = 3.68 U^{0.68} G^{0.49} W^{-0.073} (1 - e^{-0.67 (R_y/R_x)^{2/3}})",
    ],
    citation: "Chittenden, Dowson, Dunn and Taylor, Proc. R. Soc. A 397 (1985) 271, as given by Wheeler et al. (2016), appendix",
    range: FittedRange {
        regions: &[hamrock_dowson::CASES, SLENDER_CASES],
        source: "Hamrock and Dowson's cases, and the authors' slender ones (Wheeler et al., §4.2).",
    },
    assumptions: "Entrainment is along an axis of the ellipse. For circles Wheeler et al. found \
        the central film within 3 %, well past the fitted range. For slender contacts they found \
        the minimum 140 % too thick on average.",
    formula,
};

const EXPONENTS: [f64; 3] = [0.68, 0.49, -0.073];

fn formula(conditions: &Conditions) -> Estimate {
    let minimum = power_law(conditions, 3.68, EXPONENTS) * side_leakage(conditions, 0.67);
    Estimate::both(central(conditions), minimum)
}

pub fn central(conditions: &Conditions) -> f64 {
    power_law(conditions, 4.31, EXPONENTS) * side_leakage(conditions, 1.23)
}

fn side_leakage(conditions: &Conditions, rate: f64) -> f64 {
    -(-rate * conditions.radius_ratio().powf(-2.0 / 3.0)).exp_m1()
}
