//! The central film in the four limiting regimes, and the blends of Moes (lines) and Nijenbanning
//! et al. (points). They define the regime, and give the solver its first guess.

use super::{Conditions, Shape};

/// Moes' H_M for an isoviscous oil, for a strongly piezoviscous one, and for the real one.
pub(crate) struct Asymptotes {
    pub isoviscous: f64,
    pub piezoviscous: f64,
    exponent: f64,
}

impl Asymptotes {
    /// For a contact that is not at rest.
    pub fn of(conditions: &Conditions) -> Self {
        Self::with_l(conditions, conditions.groups.l)
    }

    /// The same with an L that is built on another kind of α.
    pub fn with_l(conditions: &Conditions, l: f64) -> Self {
        let m = conditions.groups.m;
        match conditions.shape() {
            Shape::Line => Self::line(m, l),
            _ => Self::point(m, l, conditions.radius_ratio()),
        }
    }

    /// H_M at the centre.
    pub fn central(&self) -> f64 {
        blend(self.isoviscous, self.piezoviscous, self.exponent)
    }

    fn line(m: f64, l: f64) -> Self {
        let rigid_isoviscous = 3.0 / m;
        let elastic_isoviscous = 2.621 * m.powf(-0.2);
        let rigid_piezoviscous = 1.287 * l.powf(2.0 / 3.0);
        let elastic_piezoviscous = 1.311 * m.powf(-0.125) * l.powf(0.75);
        Self {
            isoviscous: blend(rigid_isoviscous, elastic_isoviscous, 7.0 / 3.0),
            piezoviscous: blend(rigid_piezoviscous, elastic_piezoviscous, -3.5),
            exponent: (7.0 + 8.0 * (-2.0 * elastic_isoviscous / rigid_isoviscous).exp()) / 5.0,
        }
    }

    fn point(m: f64, l: f64, d: f64) -> Self {
        let ellipse = 1.0 + 0.006 * d.ln() + 0.63 * d.powf(4.0 / 7.0);
        let rigid_isoviscous =
            145.0 * (1.0 + 0.796 * d.powf(14.0 / 15.0)).powf(-15.0 / 7.0) / (d * m * m);
        // Wheeler et al. misprint this exponent as −14/15.
        let elastic_isoviscous = 3.18 * ellipse.powf(-14.0 / 25.0) * (d * m * m).powf(-1.0 / 15.0);
        let rigid_piezoviscous = 1.29 * (l / (1.0 + 0.691 * d)).powf(2.0 / 3.0);
        let elastic_piezoviscous =
            1.48 * ellipse.powf(-0.35) * (d * m * m).powf(-1.0 / 24.0) * l.powf(0.75);
        Self {
            isoviscous: blend(rigid_isoviscous, blend(elastic_isoviscous, 1.8 / d, -4.0), 1.5),
            piezoviscous: blend(rigid_piezoviscous, elastic_piezoviscous, -8.0),
            // Wheeler et al. misprint this as exp(−1.2/H_EI/H_RI).
            exponent: 1.5 * (1.0 + (-1.2 * elastic_isoviscous / rigid_isoviscous).exp()),
        }
    }
}

/// (aⁿ + bⁿ)^(1/n) without overflow: a smooth maximum for n > 0, a smooth minimum for n < 0.
fn blend(a: f64, b: f64, n: f64) -> f64 {
    let (leading, other) = if (a > b) == (n > 0.0) { (a, b) } else { (b, a) };
    if leading == 0.0 { 0.0 } else { leading * (1.0 + (other / leading).powf(n)).powf(1.0 / n) }
}
