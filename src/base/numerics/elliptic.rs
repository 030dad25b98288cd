//! Complete elliptic integrals.

use std::f64::consts::FRAC_PI_2;

/// The complete integrals of parameter m, in forms that do not cancel as m → 0.
pub struct Elliptic {
    /// The second kind, E.
    pub e: f64,
    /// (E − (1 − m) K) / m.
    pub b: f64,
    /// (K − E) / m.
    pub d: f64,
}

impl Elliptic {
    /// By the arithmetic-geometric mean, for an ellipse whose short axis is `axis_ratio` times its
    /// long one: m = 1 − `axis_ratio`².
    pub fn new(axis_ratio: f64) -> Self {
        let m = 1.0 - axis_ratio * axis_ratio;
        let (mut arithmetic, mut geometric) = (1.0, axis_ratio);
        // `term` is cₙ²/m, and the sum of 2ⁿ⁻¹ cₙ² is (K − E)/K.
        let (mut term, mut weight, mut sum) = (1.0, 0.5, 0.5);
        while term * m > 1e-32 || weight < 1.0 {
            (arithmetic, geometric) =
                (0.5 * (arithmetic + geometric), (arithmetic * geometric).sqrt());
            term = term * term * m / (16.0 * arithmetic * arithmetic);
            weight *= 2.0;
            sum += weight * term;
        }
        let k = FRAC_PI_2 / arithmetic;
        let d = k * sum;
        let b = k - d;
        Self { e: b + axis_ratio * axis_ratio * d, b, d }
    }
}
