//! How far a theory lies from the measurements, and how steeply each rises with speed.

use crate::base::numerics::student::t_95;
use crate::base::{apply, output};

/// The statistics of d = theory/measured − 1, over the points at which the theory has a value.
#[apply(output!)]
#[derive(Copy)]
pub struct Agreement {
    /// How many points that is.
    pub count: usize,
    /// The mean of d; positive if the theory is too thick.
    pub bias: f64,
    /// The root mean square of d.
    pub rms: f64,
    /// The d of the largest magnitude.
    pub largest: f64,
}

impl Agreement {
    pub(super) fn new(predicted: &[f64], measured: &[f64]) -> Option<Self> {
        let all = predicted.iter().zip(measured).map(|(theory, value)| theory / value - 1.0);
        let deviations: Vec<f64> = all.filter(|d| d.is_finite()).collect();
        let count = deviations.len();
        Some(Self {
            largest: deviations.iter().copied().max_by(|a, b| a.abs().total_cmp(&b.abs()))?,
            count,
            bias: deviations.iter().sum::<f64>() / count as f64,
            rms: (deviations.iter().map(|d| d * d).sum::<f64>() / count as f64).sqrt(),
        })
    }
}

/// The n of h ∝ uⁿ, by least squares in the logarithms.
#[apply(output!)]
#[derive(Copy)]
pub struct Slope {
    /// n.
    pub value: f64,
    /// Half of its 95 % confidence interval. It takes three points.
    pub margin: Option<f64>,
}

/// Speeds closer than this in their logarithms are one speed.
const SAME_SPEED: f64 = 1e-6;

impl Slope {
    /// None without two different speeds. NaN values are passed over.
    pub(super) fn new(speeds: &[f64], values: &[f64]) -> Option<Self> {
        let logs = speeds.iter().zip(values).map(|(speed, value)| (speed.ln(), value.ln()));
        let points: Vec<(f64, f64)> = logs.filter(|(_, y)| y.is_finite()).collect();
        let count = points.len() as f64;
        let sum =
            |term: &dyn Fn(f64, f64) -> f64| points.iter().map(|p| term(p.0, p.1)).sum::<f64>();
        let (mean_x, mean_y) = (sum(&|x, _| x) / count, sum(&|_, y| y) / count);
        let spread = sum(&|x, _| (x - mean_x).powi(2));
        if spread < SAME_SPEED * SAME_SPEED {
            return None;
        }
        let value = sum(&|x, y| (x - mean_x) * (y - mean_y)) / spread;
        let squares = sum(&|x, y| (y - mean_y - value * (x - mean_x)).powi(2));
        let margin = t_95(points.len() - 2).map(|t| t * (squares / (count - 2.0) / spread).sqrt());
        Some(Self { value, margin })
    }
}
