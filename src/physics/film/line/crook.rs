//! Crook's closed form of Ertel's theory.

use crate::physics::contact::{Conditions, Regime};
use crate::physics::film::{Estimate, FittedRange, Model, Scope};
use crate::physics::inlet::ertel::{CROOK, load_number};

pub const MODEL: Model = Model {
    id: "crook-1961",
    name: "Crook",
    scope: Scope::Line,
    regime: Some(Regime::ElasticPiezoviscous),
    equations: &[r"G_E = \frac{8 P^3}{S^4}", r"H_{K,c} = 2.084 G_E^{-1/12}"],
    citation: "Crook, Phil. Trans. R. Soc. A 254 (1961) 223, as given by Greenwood (2020), §3",
    range: FittedRange::THEORY,
    assumptions: "Ertel's theory with the Hertz gap replaced by its asymptote at the edge of the \
        flat. It is reasonable for G_E above 1, and far too thick below.",
    formula,
};

fn formula(conditions: &Conditions) -> Estimate {
    let groups = &conditions.groups;
    Estimate::central_only(groups.kapitza_scale * CROOK.kapitza_film(load_number(groups)))
}
