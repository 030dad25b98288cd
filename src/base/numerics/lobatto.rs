//! Polynomials through the Gauss-Lobatto points of −½..½, which include both ends.

use super::quadrature::integrate;
use std::array::from_fn;
use std::f64::consts::PI;

/// The points, and the operators that act on values at them.
pub struct Lobatto<const N: usize> {
    pub points: [f64; N],
    /// Of the quadrature. They sum to 1.
    pub weights: [f64; N],
    /// Row k gives the slope at point k.
    pub derivative: [[f64; N]; N],
    /// The integrals of the products of the slopes: the weak form of −d²/dx².
    pub stiffness: [[f64; N]; N],
    /// Row k is what the value at point k adds to the integral from the start up to each point.
    accumulation: [[f64; N]; N],
}

impl<const N: usize> Lobatto<N> {
    pub fn new() -> Self {
        let degree = (N - 1) as f64;
        // The Legendre polynomials of the two highest degrees.
        let legendre = |x: f64| {
            (1..N - 1).map(|n| n as f64).fold((1.0, x), |(before, last), n| {
                (last, ((2.0 * n + 1.0) * x * last - n * before) / (n + 1.0))
            })
        };
        let roots: [f64; N] = from_fn(|k| {
            (0..20).fold(-(PI * k as f64 / degree).cos(), |x, _| {
                let (before, last) = legendre(x);
                x - (x * last - before) / (N as f64 * last)
            })
        });
        let (points, heights) = (roots.map(|x| 0.5 * x), roots.map(|x| legendre(x).1));
        let weights = heights.map(|height| 1.0 / (degree * N as f64 * height * height));
        let derivative: [[f64; N]; N] = from_fn(|k| {
            let other = |l: usize| heights[k] / (heights[l] * (points[k] - points[l]));
            let own = -(0..N).filter(|l| *l != k).map(other).sum::<f64>();
            from_fn(|l| if l == k { own } else { other(l) })
        });
        let stiffness = from_fn(|k| {
            from_fn(|l| (0..N).map(|m| weights[m] * derivative[m][k] * derivative[m][l]).sum())
        });
        let basis = |k: usize, x: f64| -> f64 {
            (0..N).filter(|l| *l != k).map(|l| (x - points[l]) / (points[k] - points[l])).product()
        };
        let accumulation = from_fn(|k| points.map(|to| integrate(-0.5, to, 2, |x| basis(k, x))));
        Self { points, weights, derivative, stiffness, accumulation }
    }

    /// The mean.
    #[inline]
    pub fn mean(&self, value: impl Fn(usize) -> f64) -> f64 {
        (0..N).map(|k| self.weights[k] * value(k)).sum()
    }

    /// `start` plus `factor` times the integral up to each point.
    #[inline]
    pub fn accumulate(&self, start: f64, factor: f64, values: &[f64; N]) -> [f64; N] {
        let mut sums = [start; N];
        for (row, value) in self.accumulation.iter().zip(values) {
            sums.iter_mut().zip(row).for_each(|(sum, part)| *sum += factor * value * part);
        }
        sums
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn polynomials_are_integrated_and_differentiated_exactly() {
        let rule = Lobatto::<7>::new();
        let values = rule.points.map(|x| (x + 0.5).powi(6));
        assert!((rule.mean(|k| values[k]) - 1.0 / 7.0).abs() < 1e-14);
        for (k, sum) in rule.accumulate(1.0, 7.0, &values).into_iter().enumerate() {
            let x = rule.points[k] + 0.5;
            let slope: f64 = rule.derivative[k].iter().zip(values).map(|(d, v)| d * v).sum();
            assert!(
                (sum - 1.0 - x.powi(7)).abs() < 1e-13 && (slope - 6.0 * x.powi(5)).abs() < 1e-12
            );
        }
    }
}
