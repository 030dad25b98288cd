//! The widest power-law fit for circular and wide contacts.

use crate::physics::contact::{Conditions, Regime};
use crate::physics::film::model::power_law;
use crate::physics::film::{Estimate, FittedRange, Model, Scope, Variable};

/// The widest ellipse of the fit. The exponents depend on k and drift without limit past it.
pub const MAX_ELLIPTICITY: f64 = 8.0;

pub const MODEL: Model = Model {
    id: "masjedi-khonsari-2015",
    name: "Masjedi-Khonsari",
    scope: Scope::Point,
    regime: Some(Regime::ElasticPiezoviscous),
    equations: &[
        r"\frac{h_c}{R_x} = 3.672 U^{0.663 k^{0.025}} G^{0.502 k^{0.064}} W^{-0.045 k^{0.18}} (1 - 0.573 e^{-0.74k})",
        r"\frac{h_{min}}{R_x} = 1.637 U^{0.711 k^{-0.023}} G^{0.650 k^{-0.045}} W^{-0.09 k^{-0.15}} (1 - 0.974 e^{-0.676k})",
    ],
    citation: "Masjedi and Khonsari, Tribol. Int. 82 (2015) 228, as given by Wheeler et al. (2016), appendix",
    range: FittedRange {
        regions: &[&[Variable::K.between(1.0, MAX_ELLIPTICITY), Variable::M.between(5.0, 1e4)]],
        source: "Wheeler et al., §4.1, who print no range of L.",
    },
    assumptions: "The smooth-surface terms only. Wheeler et al. found it the best for wide \
        contacts, with the central film within 5 %.",
    formula,
};

fn formula(conditions: &Conditions) -> Estimate {
    let k = conditions.ellipticity();
    let central = [0.663 * k.powf(0.025), 0.502 * k.powf(0.064), -0.045 * k.powf(0.18)];
    let minimum = [0.711 * k.powf(-0.023), 0.650 * k.powf(-0.045), -0.09 * k.powf(-0.15)];
    Estimate::both(
        power_law(conditions, 3.672, central) * (1.0 - 0.573 * (-0.74 * k).exp()),
        power_law(conditions, 1.637, minimum) * (1.0 - 0.974 * (-0.676 * k).exp()),
    )
}
