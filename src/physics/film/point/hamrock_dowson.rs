//! The best-known fit, made mostly on wide, lightly loaded contacts.

use crate::physics::contact::{Conditions, Regime};
use crate::physics::film::model::power_law;
use crate::physics::film::{Bound, Estimate, FittedRange, Model, Scope, Variable};

/// The span of the 34 cases.
pub const CASES: &[Bound] = &[
    Variable::K.between(1.0, 8.0),
    Variable::U.between(0.8416e-12, 50.5e-12),
    Variable::G.between(2310.0, 6785.0),
    Variable::W.between(0.1106e-6, 1.29e-6),
];

pub const MODEL: Model = Model {
    id: "hamrock-dowson-1977",
    name: "Hamrock-Dowson",
    scope: Scope::Point,
    regime: Some(Regime::ElasticPiezoviscous),
    equations: &[
        r"\frac{h_c}{R_x} = 2.69 U^{0.67} G^{0.53} W^{-0.067} (1 - 0.61 e^{-0.73k})",
        r"\frac{h_{min}}{R_x} = 3.63 U^{0.68} G^{0.49} W^{-0.073} (1 - e^{-0.68k})",
    ],
    citation: "Hamrock and Dowson, J. Lubr. Technol. 99 (1977) 264, as given by Sperka et al. (2018), eqs. 9–10",
    range: FittedRange { regions: &[CASES], source: "The span of the paper's 34 cases." },
    assumptions: "k is the exact Hertz ellipticity, not the approximation 1.03 (Ry/Rx)^0.64. \
        Only one of the cases is circular. For circles Wheeler et al. found the minimum film \
        about 50 % too thick, and at times over 80 %.",
    formula,
};

fn formula(conditions: &Conditions) -> Estimate {
    let k = conditions.ellipticity();
    Estimate::both(
        power_law(conditions, 2.69, [0.67, 0.53, -0.067]) * (1.0 - 0.61 * (-0.73 * k).exp()),
        power_law(conditions, 3.63, [0.68, 0.49, -0.073]) * -(-0.68 * k).exp_m1(),
    )
}
