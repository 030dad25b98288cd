//! A blend of the four regimes' asymptotes.

use crate::physics::contact::Conditions;
use crate::physics::contact::asymptotes::Asymptotes;
use crate::physics::film::{Estimate, FittedRange, Model, Scope};

pub const MODEL: Model = Model {
    id: "moes-1992",
    name: "Moes",
    scope: Scope::Line,
    regime: None,
    equations: &[
        r"H_{M,c} = [(H_{RI}^{7/3} + H_{EI}^{7/3})^{3s/7} + (H_{RP}^{-7/2} + H_{EP}^{-7/2})^{-2s/7}]^{1/s}",
        r"s = \frac{7 + 8 e^{-2 H_{EI}/H_{RI}}}{5}",
        r"H_{RI} = 3 M^{-1}",
        r"H_{EI} = 2.621 M^{-1/5}",
        r"H_{RP} = 1.287 L^{2/3}",
        r"H_{EP} = 1.311 M^{-1/8} L^{3/4}",
    ],
    citation: "Moes, Wear 159 (1992) 57, from a secondary source",
    range: FittedRange::NOT_GIVEN,
    assumptions: "The oil is incompressible, so the central film is too thick at high pressure. \
        In the rigid limits it is h*, the film under the pressure peak.",
    formula,
};

fn formula(conditions: &Conditions) -> Estimate {
    Estimate::central_only(Asymptotes::of(conditions).central() * conditions.groups.moes_scale)
}
