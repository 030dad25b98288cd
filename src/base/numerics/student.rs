//! Student's distribution.

use super::roots::find_root;
use std::f64::consts::FRAC_PI_2;

/// The t within ± which 95 % lies; `None` with no degree of freedom.
pub fn t_95(freedom: usize) -> Option<f64> {
    let power = freedom.checked_sub(1)?;
    let angle = find_root(0.0, FRAC_PI_2, 1e-12, |angle| share_within(angle, power) - 0.95)?;
    Some((freedom as f64).sqrt() * angle.tan())
}

/// With t = √ν tan θ the density is cos^(ν−1) θ, which integrates by parts two powers at a time.
fn share_within(angle: f64, power: usize) -> f64 {
    let (sin, cos) = angle.sin_cos();
    let (mut part, mut whole, mut term) = if power.is_multiple_of(2) {
        (angle, FRAC_PI_2, sin * cos)
    } else {
        (sin, 1.0, sin * cos * cos)
    };
    for k in (2 + power % 2..=power).step_by(2).map(|k| k as f64) {
        part = (term + (k - 1.0) * part) / k;
        whole *= (k - 1.0) / k;
        term *= cos * cos;
    }
    part / whole
}
