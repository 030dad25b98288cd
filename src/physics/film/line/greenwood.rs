//! Greenwood's extension of Ertel's theory, which adds the exit constriction.

use crate::physics::contact::{Conditions, Regime};
use crate::physics::film::{Estimate, FittedRange, Model, Scope};
use crate::physics::inlet::{ertel, extension};

pub const MODEL: Model = Model {
    id: "greenwood-1972",
    name: "Ertel-Greenwood",
    scope: Scope::Line,
    regime: Some(Regime::ElasticPiezoviscous),
    equations: &[
        r"z_{in} = 2 [ξ r - \text{acosh} ξ + 2 μ (r - \text{acosh} ξ)]",
        r"z_{out} = 2 [ξ r - \text{acosh} ξ - 2 μ (r + \text{acosh} ξ)]",
        r"r = \sqrt{ξ^2 - 1}",
        r"G_b = 24 ∫_{in} \frac{z}{(H_0 + z)^3} d ξ = - 24 ∫_{out} \frac{z}{(H_0 + z)^3} d ξ",
        r"G_b (1 + 2 μ)^{3/2} = \frac{8 P^3}{S^4}",
        r"H_{K,c} = H_0 G_b^{2/3}",
        r"\frac{h_{min}}{h_c} = 1 + \frac{z_{out} (1 + μ)}{H_0}",
    ],
    citation: "Greenwood, J. Phys. D 5 (1972) 2195, as given by Greenwood (2020), §3",
    range: FittedRange::THEORY,
    assumptions: "The flat, of half-width b, lies μb upstream of the centre, and ξ is the distance \
        from its middle over b. The exit runs until the film is back to its parallel value, and \
        is narrowest at ξ = 1 + μ. The oil is incompressible, and its pressure outside the flat \
        deforms nothing.",
    formula,
};

fn formula(conditions: &Conditions) -> Estimate {
    let load_number = ertel::load_number(&conditions.groups);
    let central = conditions.groups.kapitza_scale * extension::kapitza_film(load_number);
    Estimate::both(central, central * extension::minimum_ratio(load_number))
}
