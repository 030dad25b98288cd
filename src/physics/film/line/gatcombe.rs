//! The rigid roller at the load where a Barus oil's pressure becomes infinite.

use crate::physics::contact::{Conditions, Regime};
use crate::physics::film::{Estimate, FittedRange, Model, Scope};
use crate::physics::inlet::rigid::{REYNOLDS_RATIO, gatcombe_film};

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

fn formula(conditions: &Conditions) -> Estimate {
    let minimum = gatcombe_film() * conditions.groups.kapitza_scale;
    Estimate::both(*REYNOLDS_RATIO * minimum, minimum)
}
