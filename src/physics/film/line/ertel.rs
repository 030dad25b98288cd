//! Ertel's inlet theory: the oil's pressure becomes infinite at the edge of a Hertzian flat.

use crate::physics::contact::{Conditions, Regime};
use crate::physics::film::{Estimate, FittedRange, Model, Scope};
use crate::physics::inlet::ertel::{kapitza_film, load_number};

pub const MODEL: Model = Model {
    id: "ertel-1949",
    name: "Ertel",
    scope: Scope::Line,
    regime: Some(Regime::ElasticPiezoviscous),
    equations: &[
        r"G_E = \frac{8 P^3}{S^4} = 24 ∫_1^∞ \frac{z}{(H_0 + z)^3} d ξ",
        r"z = 2 (ξ \sqrt{ξ^2 - 1} - \text{acosh} ξ)",
        r"H_{K,c} = H_0 G_E^{2/3}",
    ],
    citation: "Ertel's theory, published by Grubin (1949), as given by Greenwood (2020), §3",
    range: FittedRange::THEORY,
    assumptions: "The inlet has the shape of the dry Hertz gap, and the film is parallel inside. \
        The integral is evaluated with the exact gap, not by Ertel's power-law fit to it.",
    formula,
};

fn formula(conditions: &Conditions) -> Estimate {
    let groups = &conditions.groups;
    Estimate::central_only(groups.kapitza_scale * kapitza_film(load_number(groups)))
}
