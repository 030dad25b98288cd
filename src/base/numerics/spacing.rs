//! Evenly spaced points.

use super::interpolation::lerp;

/// `count` points from `from` to `to`, both included.
pub fn linear(from: f64, to: f64, count: usize) -> impl Iterator<Item = f64> + Clone {
    (0..count).map(move |i| lerp(from, to, i as f64 / (count - 1).max(1) as f64))
}

/// `count` points in equal ratios from `from` to `to`, both included exactly.
pub fn logarithmic(from: f64, to: f64, count: usize) -> impl Iterator<Item = f64> + Clone {
    linear(0.0, 1.0, count).map(move |t| if t == 1.0 { to } else { from * (to / from).powf(t) })
}
