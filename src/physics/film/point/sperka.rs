//! The ratio of central to minimum film in a circular contact.

use super::chittenden;
use crate::physics::contact::{Conditions, Groups, Regime};
use crate::physics::film::model::RATIO_BELOW_ONE;
use crate::physics::film::{Estimate, FittedRange, Model, Scope, Variable};

pub const RANGE: FittedRange = FittedRange {
    regions: &[&[
        Variable::M.between(2.0, 1000.0),
        Variable::L.between(1.0, 30.0),
        Variable::AlphaFilm.between(8.7, 32.7),
    ]],
    source: "Sperka et al., Table A4.",
};

pub const MODEL: Model = Model {
    id: "sperka-2018",
    name: "Sperka ratio",
    scope: Scope::Circular,
    regime: Some(Regime::ElasticPiezoviscous),
    equations: &[
        r"\frac{h_c}{h_{min}} = 1 + 0.1 α_{film}^{0.128} M^{0.38} - \sqrt{M} (\frac{α_{film}^{0.2} \text{ln} L - 3}{22.7})^2",
    ],
    citation: "Sperka, Krupka and Hartl, Lubricants 6 (2018) 80, eq. 12",
    range: RANGE,
    assumptions: "Roelands viscosity and Dowson-Higginson density, with α_film in 1/GPa. The \
        formula gives a ratio only; the minimum here is Chittenden's central film over it. The \
        paper swaps M and L in its nomenclature, and its eq. 8 for α_film does not give its own \
        Table 3, so Bair's definition is used, which does.",
    formula,
};

fn formula(conditions: &Conditions) -> Estimate {
    let alpha_film = conditions.fluid.alpha_film * 1e9;
    with_weights(conditions, alpha_film.powf(0.128), alpha_film.powf(0.2))
}

/// Eq. 12, given how the fluid weighs on its rising term and on ln L.
pub fn with_weights(conditions: &Conditions, rise: f64, peak: f64) -> Estimate {
    let Groups { m, l, .. } = conditions.groups;
    let ratio = 1.0 + 0.1 * rise * m.powf(0.38) - m.sqrt() * ((peak * l.ln() - 3.0) / 22.7).powi(2);
    if ratio < 1.0 {
        return Estimate::none(RATIO_BELOW_ONE);
    }
    Estimate {
        minimum: Some(chittenden::central(conditions) / ratio),
        ratio: Some(ratio),
        note: Some("It gives a ratio only, applied here to Chittenden's central film."),
        central: None,
    }
}
