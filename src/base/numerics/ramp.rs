//! A smooth max(x, 0), for blending two asymptotes in logarithms.

/// ln(1 + e^(ax))/a and its slope, without overflow.
pub fn soft_ramp(x: f64, a: f64) -> (f64, f64) {
    let tail = (-a * x.abs()).exp();
    (x.max(0.0) + tail.ln_1p() / a, if x > 0.0 { 1.0 } else { tail } / (1.0 + tail))
}
