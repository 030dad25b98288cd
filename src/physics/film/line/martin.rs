//! The rigid, isoviscous roller: classical theory, which could not explain why gears survive.

use crate::physics::contact::{Conditions, Regime};
use crate::physics::film::{Estimate, FittedRange, Model, Scope};
use crate::physics::inlet::rigid::{REYNOLDS_RATIO, martin_film};

pub const MODEL: Model = Model {
    id: "martin-1916",
    name: "Martin",
    scope: Scope::Line,
    regime: Some(Regime::RigidIsoviscous),
    equations: &[r"h_{min} = 4.895 \frac{η_0 u R_x}{w}", r"h_c = h^* = 1.2257 h_{min}"],
    citation: "Martin, Engineering 102 (1916) 119, as given by Greenwood (2020), §1.1",
    range: FittedRange::THEORY,
    assumptions: "Rigid bodies, constant viscosity and a Reynolds exit. The central film is h*, \
        the film under the pressure peak. In Kapitza's terms H_K = 0.779 S^(4/3)/P²; Greenwood's \
        §4.2 misprints the constant as 1.56.",
    formula,
};

fn formula(conditions: &Conditions) -> Estimate {
    let central = martin_film(conditions);
    Estimate::both(central, central / *REYNOLDS_RATIO)
}
