//! The Reynolds equation along a gap of known shape beside a flat of half-width b.
//!
//! A place is given by t, with |x| = b cosh t from the flat's centre, which removes the square
//! roots at the flat's edge. Gaps and films are in units of b²/4R.

use crate::base::numerics::quadrature::nodes;

/// The gap above the flat at quadrature nodes, kept so that many films can be tried cheaply.
pub(super) struct Passage(Vec<Node>);

struct Node {
    gap: f64,
    weight: f64,
}

impl Passage {
    /// From the flat's edge to infinity.
    pub fn endless(gap: impl Fn(f64) -> f64) -> Self {
        // In ln t, the peak of the integrand has about the same width at every load.
        Self::at(nodes(-9.0, 3.0, 48).map(|(log_t, w)| (log_t.exp(), w * log_t.exp())), gap)
    }

    /// Between two values of t.
    pub fn between(from: f64, to: f64, panels: usize, gap: impl Fn(f64) -> f64) -> Self {
        Self::at(nodes(from, to, panels), gap)
    }

    fn at(nodes: impl Iterator<Item = (f64, f64)>, gap: impl Fn(f64) -> f64) -> Self {
        Self(nodes.map(|(t, weight)| Node { gap: gap(t), weight: weight * t.sinh() }).collect())
    }

    /// 24 ∫ z/(H₀ + z)³ dξ: the gain in reduced pressure along the flow, in units of 1/(αG).
    pub fn pressure_gain(&self, film: f64) -> f64 {
        24.0 * self.0.iter().map(|n| n.weight * n.gap / (film + n.gap).powi(3)).sum::<f64>()
    }
}
