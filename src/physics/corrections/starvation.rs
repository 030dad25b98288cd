//! A film can be no thicker than the oil that arrives.

use super::{Factor, Starvation};
use crate::physics::contact::Conditions;

/// The starved central film over the flooded one.
pub(crate) fn starved_share(conditions: &Conditions, supply: Starvation, flooded: f64) -> f64 {
    let Starvation { oil_layer: layer, exponent } = supply;
    let ratio = layer / (flooded * conditions.fluid.density_ratio(conditions.hertz.max_pressure));
    let (less, more) = (ratio.min(1.0), ratio.max(1.0));
    // r/(1 + r^γ)^(1/γ), in a form that cannot overflow.
    less / (1.0 + (less / more).powf(exponent)).powf(1.0 / exponent)
}

pub(super) fn factor(conditions: &Conditions, supply: Starvation, flooded: f64) -> Factor {
    Factor {
        id: "starvation-chevalier",
        name: "Starvation",
        central: Some(starved_share(conditions, supply, flooded)),
        minimum: None,
        equation: r"\frac{r}{(1 + r^γ)^{1/γ}}, r = \frac{h_{oil} ρ_0}{h_c ρ(p_H)}",
        citation: "Chevalier and Damiens, as in Venner and Lubrecht (2000)",
        note: Some("It is for the central film only."),
    }
}
