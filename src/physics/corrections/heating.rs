//! Shear in the inlet warms the oil, and thins the film.

use super::Factor;
use crate::physics::contact::{Conditions, published_factors};

pub(super) fn factors(conditions: &Conditions, load: f64) -> [Factor; 3] {
    let [greenwood, wilson, gupta] =
        published_factors(conditions, load).map(|factor| (factor > 0.0).then_some(factor));
    [
        Factor {
            id: "heating-greenwood-2020",
            name: "Heating, Greenwood",
            central: greenwood,
            minimum: greenwood,
            equation: r"(1 + 0.46 L_t)^{-0.45}",
            citation: "Greenwood, Lubricants 8 (2020) 51, §5.3",
            note: (conditions.sliding_speed() > 0.0)
                .then_some("It is for pure rolling, and leaves out the heat of sliding."),
        },
        Factor {
            id: "heating-wilson-sheu-1983",
            name: "Heating, Wilson-Sheu",
            central: wilson,
            minimum: wilson,
            equation: r"\frac{1}{1 + 0.241 (1 + 14.8 (SRR/2)^{0.83}) L_t^{0.64}}",
            citation: "Wilson and Sheu (1983)",
            note: None,
        },
        Factor {
            id: "heating-gupta-1992",
            name: "Heating, Gupta",
            central: gupta,
            minimum: gupta,
            equation: r"\frac{1 - 13.2 (p_H/E′) L_t^{0.42}}{1 + 0.213 (1 + 2.23 SRR^{0.83}) L_t^{0.64}}",
            citation: "Gupta et al. (1992), from a later use of it",
            note: gupta
                .is_none()
                .then_some("The formula turns negative at this pressure and speed."),
        },
    ]
}
