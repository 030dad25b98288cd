//! Ertel's theory: the oil's pressure becomes infinite at the edge of a Hertzian flat
//! (Greenwood 2020, §3).

use super::passage::Passage;
use crate::base::numerics::interpolation::Curve;
use crate::base::numerics::spacing;
use crate::physics::contact::Groups;
use std::f64::consts::{PI, SQRT_2};
use std::sync::LazyLock;

/// Ertel's load number G_E = a³ / (8αη₀uR²), with a the Hertz half-width of a line contact.
pub fn load_number(groups: &Groups) -> f64 {
    8.0 * groups.p.powi(3) / groups.s.powi(4)
}

/// The dry gap outside a Hertzian flat, in units of a²/4R, at |x| = a cosh t.
pub(super) fn hertz_gap(t: f64) -> f64 {
    (2.0 * t).sinh() - 2.0 * t
}

/// ln H_K against ln G_E. Past its ends the curve is a power law, as the table assumes.
static FILM: LazyLock<Curve> = LazyLock::new(|| {
    let inlet = Passage::endless(hertz_gap);
    Curve::new(spacing::logarithmic(1e7, 1e-6, 53).map(|film| {
        let load = inlet.pressure_gain(film);
        (load.ln(), film.ln() + load.ln() * 2.0 / 3.0)
    }))
});

/// H_K of the parallel film, with the exact Hertz gap.
pub fn kapitza_film(load_number: f64) -> f64 {
    FILM.at(load_number.ln()).exp()
}

/// A stand-in c (|x|/a − 1)ⁿ for the Hertz gap, with which Ertel's integral has a closed form.
#[derive(Debug, Clone, Copy)]
pub struct PowerGap {
    coefficient: f64,
    exponent: f64,
}

/// Crook's gap: the asymptote at the edge of the flat.
pub const CROOK: PowerGap = PowerGap { coefficient: 8.0 * SQRT_2 / 3.0, exponent: 1.5 };

/// Cameron's fit to the gap. Greenwood misprints its exponent as 1/55.
pub const CAMERON: PowerGap = PowerGap { coefficient: 2.0 * 2.114, exponent: 1.55 };

impl PowerGap {
    /// H_K of the parallel film.
    pub fn kapitza_film(self, load_number: f64) -> f64 {
        // With m = 1/n, the integral is G_E = 24 m c^−m B(1 + m, 2 − m) H₀^(m − 2).
        let m = 1.0 / self.exponent;
        let beta = 0.5 * m * (1.0 - m) * PI / (PI * m).sin();
        let constant = 24.0 * m * self.coefficient.powf(-m) * beta;
        (constant / load_number).powf(1.0 / (2.0 - m)) * load_number.cbrt().powi(2)
    }
}
