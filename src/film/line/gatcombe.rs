//! The rigid roller at the load where a Barus oil's pressure becomes infinite.

use super::martin::{PEAK_RATIO, pressure};
use crate::contact::{Conditions, Regime};
use crate::film::{Estimate, FittedRange, Model, Scope};

pub const MODEL: Model = Model {
    id: "gatcombe-1945",
    name: "Gatcombe",
    scope: Scope::Line,
    regime: Some(Regime::RigidPiezoviscous),
    equations: &[r"H_{K,min} = 1.6663", r"H_{K,c} = H_K^* = 2.042"],
    citation: "Gatcombe, Trans. ASME 67 (1945), as given by Greenwood (2020), §2",
    range: FittedRange::THEORY,
    assumptions: "Rigid bodies, and a reduced pressure that just reaches 1/α, so the load drops \
        out. The central film is h*, the film under the pressure peak.",
    formula,
};

/// H_K of the minimum film: where Martin's peak pressure equals 1/α.
pub fn minimum_kapitza_film() -> f64 {
    pressure(-(*PEAK_RATIO - 1.0).sqrt(), *PEAK_RATIO).powf(2.0 / 3.0)
}

fn formula(conditions: &Conditions) -> Estimate {
    let minimum = minimum_kapitza_film() * conditions.groups.kapitza_scale;
    Estimate::both(*PEAK_RATIO * minimum, minimum)
}
