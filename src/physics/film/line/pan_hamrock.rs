//! Power laws for both films.

use crate::physics::contact::{Conditions, Regime};
use crate::physics::film::model::power_law;
use crate::physics::film::{Estimate, FittedRange, Model, Scope};

pub const MODEL: Model = Model {
    id: "pan-hamrock-1989",
    name: "Pan-Hamrock",
    scope: Scope::Line,
    regime: Some(Regime::ElasticPiezoviscous),
    equations: &[
        r"\frac{h_c}{R_x} = 2.922 U^{0.692} G^{0.470} W^{-0.166}",
        r"\frac{h_{min}}{R_x} = 1.714 U^{0.694} G^{0.568} W^{-0.128}",
    ],
    citation: "Pan and Hamrock, J. Tribol. 111 (1989) 246, from a secondary source",
    range: FittedRange::NOT_GIVEN,
    assumptions: "Greenwood (§4) notes that its exponents do not quite reduce to two variables.",
    formula,
};

fn formula(conditions: &Conditions) -> Estimate {
    Estimate::both(
        power_law(conditions, 2.922, [0.692, 0.470, -0.166]),
        power_law(conditions, 1.714, [0.694, 0.568, -0.128]),
    )
}
