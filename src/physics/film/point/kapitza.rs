//! The rigid, isoviscous point contact.

use crate::physics::contact::{Conditions, Regime};
use crate::physics::film::{Estimate, FittedRange, Model, Scope};
use crate::physics::inlet::rigid::side_leakage_factor;
use std::f64::consts::PI;

pub const MODEL: Model = Model {
    id: "kapitza-1955",
    name: "Kapitza",
    scope: Scope::Point,
    regime: Some(Regime::RigidIsoviscous),
    equations: &[
        r"p = - \frac{4 φ η_0 u x}{h^2}",
        r"φ = (1 + \frac{2 R_x}{3 R_y})^{-1}",
        r"h_c = h_{min} = 2 R_y (\frac{4 π φ η_0 u R_x}{F})^2",
    ],
    citation: "Kapitza, Zh. Tekh. Fiz. 25 (1955) 747, as given by Greenwood (2020), §2",
    range: FittedRange::THEORY,
    assumptions: "Rigid bodies and constant viscosity. The film follows from integrating the \
        positive half of Kapitza's pressure (the half-Sommerfeld condition), which carries less \
        load than a Reynolds exit does.",
    formula,
};

fn formula(conditions: &Conditions) -> Estimate {
    let (rx, d) = (conditions.hertz.rx, conditions.radius_ratio());
    let drag = conditions.fluid.viscosity * conditions.speed * rx / conditions.contact.load;
    let film = 2.0 * rx / d * (4.0 * PI * side_leakage_factor(d) * drag).powi(2);
    Estimate::both(film, film)
}
