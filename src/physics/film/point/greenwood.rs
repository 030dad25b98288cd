//! Two fits from Greenwood's review.

use super::sperka;
use crate::physics::contact::{Conditions, Groups, Regime};
use crate::physics::film::{Estimate, FittedRange, Model, Scope, Variable};

pub const KAPITZA_FIT: Model = Model {
    id: "greenwood-2020",
    name: "Greenwood fit",
    scope: Scope::Point,
    regime: Some(Regime::ElasticPiezoviscous),
    equations: &[r"H_{K,c} = 2.62 S^{0.078} P^{-0.234}"],
    citation: "Greenwood, Lubricants 8 (2020) 51, §4.4",
    range: FittedRange {
        regions: &[&[
            Variable::K.between(1.0, 8.0),
            Variable::P.between(3.4, 8.54),
            Variable::S.between(3.11, 12.05),
        ]],
        source: "The span of Hamrock and Dowson's 34 cases, to which it was fitted.",
    },
    assumptions: "At a fixed Hertz pressure, the ellipticity of a wide contact has no effect.",
    formula: kapitza_fit,
};

fn kapitza_fit(conditions: &Conditions) -> Estimate {
    let Groups { p, s, kapitza_scale, .. } = conditions.groups;
    Estimate::central_only(kapitza_scale * 2.62 * s.powf(0.078) * p.powf(-0.234))
}

pub const RATIO: Model = Model {
    id: "greenwood-2020-ratio",
    name: "Greenwood ratio",
    scope: Scope::Circular,
    regime: Some(Regime::ElasticPiezoviscous),
    equations: &[
        r"\frac{h_c}{h_{min}} = 1 + 0.1 r^{0.625} M^{0.38} - \sqrt{M} (\frac{r \text{ln} L - 3}{22.7})^2",
        r"r = 2 α_{film} / α_0",
    ],
    citation: "Greenwood, Lubricants 8 (2020) 51, §5.2",
    range: sperka::RANGE,
    assumptions: "Sperka's ratio, rewritten so that it does not depend on the unit of α. The \
        minimum here is Chittenden's central film over it.",
    formula: ratio,
};

fn ratio(conditions: &Conditions) -> Estimate {
    let r = 2.0 * conditions.fluid.alpha_film / conditions.fluid.alpha_initial;
    sperka::with_weights(conditions, r.powf(0.625), r)
}
