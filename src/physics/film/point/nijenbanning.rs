//! A blend of the four regimes' asymptotes, with tabulated ratios for the minimum.

use super::ratio_tables;
use crate::physics::contact::Conditions;
use crate::physics::contact::asymptotes::Asymptotes;
use crate::physics::film::{Estimate, FittedRange, Model, Scope, Variable};

pub const MODEL: Model = Model {
    id: "nijenbanning-1994",
    name: "Nijenbanning",
    scope: Scope::Point,
    regime: None,
    equations: &[
        r"H_{M,c} = [(H_{RI}^{3/2} + (H_{EI}^{-4} + H_{00}^{-4})^{-3/8})^{2s/3} + (H_{RP}^{-8} + H_{EP}^{-8})^{-s/8}]^{1/s}",
        r"s = 1.5 (1 + e^{-1.2 H_{EI}/H_{RI}})",
        r"H_{00} = 1.8 D^{-1}",
        r"H_{RI} = 145 (1 + 0.796 D^{14/15})^{-15/7} D^{-1} M^{-2}",
        r"H_{EI} = 3.18 (1 + 0.006 \text{ln} D + 0.63 D^{4/7})^{-14/25} D^{-1/15} M^{-2/15}",
        r"H_{RP} = 1.29 (1 + 0.691 D)^{-2/3} L^{2/3}",
        r"H_{EP} = 1.48 (1 + 0.006 \text{ln} D + 0.63 D^{4/7})^{-7/20} D^{-1/24} M^{-1/12} L^{3/4}",
    ],
    citation: "Nijenbanning, Venner and Moes, Wear 176 (1994) 217, and Chevalier's thesis (INSA Lyon, 1996), as given by Wheeler et al. (2016), appendix",
    range: FittedRange {
        regions: &[&[
            Variable::D.between(0.0, 1.0),
            Variable::M.between(5.0, 1000.0),
            Variable::L.between(0.0, 25.0),
        ]],
        source: "M and L are the span of the paper's ratio tables. Those end at D = 0.2; the central film is made for any wider ellipse.",
    },
    assumptions: "The oil is incompressible, so the central film is too thick at high pressure. \
        The minimum comes from tables of hc/hmin for D = 1 (Chevalier's), 0.4 and 0.2, \
        interpolated in ln M, L and ln D. Wheeler et al. misprint the exponent in s as \
        −1.2/H_EI/H_RI, and the −14/25 in H_EI as −14/15; see Lugt (2013), eq. 9.53.",
    formula,
};

fn formula(conditions: &Conditions) -> Estimate {
    let central = Asymptotes::of(conditions).central() * conditions.groups.moes_scale;
    match ratio_tables::inside(conditions) {
        Some(ratio) => Estimate::both(central, central / ratio),
        None => Estimate {
            note: Some("Its tables of hc/hmin do not reach this contact, so it has no minimum."),
            ..Estimate::central_only(central)
        },
    }
}
