//! Ertel's inlet theory: the oil's pressure becomes infinite at the edge of a Hertzian flat.

use crate::contact::{Conditions, Groups, Regime};
use crate::film::{Estimate, FittedRange, Model, Scope};
use crate::numerics::interpolation::Curve;
use crate::numerics::quadrature::integrate;
use crate::numerics::spacing;
use std::sync::LazyLock;

pub const MODEL: Model = Model {
    id: "ertel-1949",
    name: "Ertel",
    scope: Scope::Line,
    regime: Some(Regime::ElasticPiezoviscous),
    equations: &[
        r"G_E = \frac{8 P^3}{S^4} = 24 ∫_1^∞ \frac{z}{(H_0 + z)^3} d ξ",
        r"z = 2 (ξ \sqrt{ξ^2 - 1} - \text{acosh} ξ)",
        r"H_{K,c} = H_0 G_E^{2/3}",
    ],
    citation: "Ertel's theory, published by Grubin (1949), as given by Greenwood (2020), §3",
    range: FittedRange::THEORY,
    assumptions: "The inlet has the shape of the dry Hertz gap, and the film is parallel inside. \
        The integral is evaluated with the exact gap, not by Ertel's power-law fit to it.",
    formula,
};

/// Ertel's load number, b³ / (8αη₀uR²).
pub fn load_number(groups: &Groups) -> f64 {
    8.0 * groups.p.powi(3) / groups.s.powi(4)
}

/// 24 ∫ z/(H₀ + z)³ dξ over the inlet, for a gap z given against t = acosh ξ.
pub fn inlet_integral(film: f64, gap: impl Fn(f64) -> f64) -> f64 {
    // In ln t, the peak of the integrand has about the same width at every load.
    24.0 * integrate(-9.0, 3.0, 48, |log_t| {
        let t = log_t.exp();
        let z = gap(t);
        z / (film + z).powi(3) * t.sinh() * t
    })
}

/// The dry gap outside a Hertzian flat, in units of b²/4R, at |x| = b cosh t.
pub fn hertz_gap(t: f64) -> f64 {
    (2.0 * t).sinh() - 2.0 * t
}

/// ln H_K against ln G. Past its ends the curve is a power law, as the table assumes.
static FILM: LazyLock<Curve> = LazyLock::new(|| {
    Curve::new(spacing::logarithmic(1e7, 1e-6, 53).map(|film| {
        let load = inlet_integral(film, hertz_gap);
        (load.ln(), film.ln() + load.ln() * 2.0 / 3.0)
    }))
});

/// H_K of the parallel film at Ertel's load number.
pub fn kapitza_film(load_number: f64) -> f64 {
    FILM.at(load_number.ln()).exp()
}

fn formula(conditions: &Conditions) -> Estimate {
    let groups = &conditions.groups;
    Estimate::central_only(groups.kapitza_scale * kapitza_film(load_number(groups)))
}
