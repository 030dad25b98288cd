//! A fit for spheres, in Moes' numbers.

use crate::physics::contact::{Conditions, Groups, Regime};
use crate::physics::film::{Estimate, FittedRange, Model, Scope};

pub const MODEL: Model = Model {
    id: "evans-snidle-1981",
    name: "Evans-Snidle",
    scope: Scope::Circular,
    regime: Some(Regime::ElasticPiezoviscous),
    equations: &[r"H_{M,c} = 1.7 M^{-0.026} L^{0.40}", r"H_{M,min} = 1.9 M^{-0.17} L^{0.34}"],
    citation: "Evans and Snidle, J. Lubr. Technol. 103 (1981) 547, as given by Wheeler et al. (2016), appendix",
    range: FittedRange::NOT_GIVEN,
    assumptions: "Wheeler et al. found its central film too thick at high load or low speed.",
    formula,
};

fn formula(conditions: &Conditions) -> Estimate {
    let Groups { m, l, moes_scale, .. } = conditions.groups;
    Estimate::both(
        moes_scale * 1.7 * m.powf(-0.026) * l.powf(0.40),
        moes_scale * 1.9 * m.powf(-0.17) * l.powf(0.34),
    )
}
