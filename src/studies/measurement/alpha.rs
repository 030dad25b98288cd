//! The α at which a theory meets the measurements: least squares in ln h, by Gauss and Newton.

use super::Slope;
use crate::base::numerics::student::t_95;
use crate::base::{apply, output};

/// The α that is searched, 1/Pa.
pub(super) const SEARCHED: [f64; 2] = [1e-9, 200e-9];
/// Below this d ln h / d ln α, the film says nothing of α.
const LEAST_SENSITIVITY: f64 = 0.05;
const MAX_STEP: f64 = 0.7;

/// An effective α, of the kind that the lubricant's `alphaKind` names.
#[apply(output!)]
#[derive(Copy)]
pub struct AlphaEstimate {
    /// The best α, 1/Pa.
    pub value: f64,
    /// The 95 % confidence interval of α, from the scatter alone. It takes two points.
    pub interval: Option<[f64; 2]>,
    /// The standard deviation of ln h about the fitted theory.
    pub scatter: Option<f64>,
    /// d ln h / d ln α: an error of 1 % in every film moves α by 1 % over this.
    pub sensitivity: f64,
    /// The slope of measured over fitted film, which is zero if the theory has the data's shape.
    pub trend: Option<Slope>,
}

/// How finely a theory's films can be differenced, in ln α.
#[derive(Clone, Copy)]
pub(super) struct Search {
    difference: f64,
    /// A step this small is the last, and is taken along the tangent.
    tolerance: f64,
    steps: usize,
}

impl Search {
    pub const FORMULA: Self = Self { difference: 1e-5, tolerance: 1e-5, steps: 30 };
    pub const SOLVER: Self = Self { difference: 0.1, tolerance: 0.1, steps: 6 };

    /// `predict` gives the film at each speed for an α, or NaN. None if no α in [`SEARCHED`] fits.
    pub fn fit(
        self,
        start: f64,
        (speeds, films): (&[f64], &[f64]),
        mut predict: impl FnMut(f64) -> Option<Vec<f64>>,
    ) -> Option<AlphaEstimate> {
        let log_ratios = |above: &[f64], below: &[f64], scale: f64| -> Vec<f64> {
            above.iter().zip(below).map(|(a, b)| (a / b).ln() / scale).collect()
        };
        let mut alpha = start;
        for _ in 0..self.steps {
            let here = predict(alpha).filter(|films| films.iter().all(|h| h.is_finite()))?;
            let residuals = log_ratios(films, &here, 1.0);
            let nearby = predict(alpha * self.difference.exp())?;
            let tangent = log_ratios(&nearby, &here, self.difference);
            let step = dot(&tangent, &residuals) / dot(&tangent, &tangent);
            let next = alpha * step.clamp(-MAX_STEP, MAX_STEP).exp();
            let bounded = next.clamp(SEARCHED[0], SEARCHED[1]);
            if step.abs() <= self.tolerance {
                let left: Vec<f64> =
                    residuals.iter().zip(&tangent).map(|(r, j)| r - step * j).collect();
                return AlphaEstimate::new(next, speeds, &left, &tangent);
            }
            if !step.is_finite() || bounded == alpha {
                return None;
            }
            alpha = bounded;
        }
        None
    }
}

impl AlphaEstimate {
    fn new(value: f64, speeds: &[f64], residuals: &[f64], tangent: &[f64]) -> Option<Self> {
        let (information, freedom) = (dot(tangent, tangent), speeds.len() - 1);
        let sensitivity = (information / speeds.len() as f64).sqrt();
        let scatter = (freedom > 0).then(|| (dot(residuals, residuals) / freedom as f64).sqrt());
        // The cap keeps the interval of two wild points finite.
        let factor =
            scatter.zip(t_95(freedom)).map(|(s, t)| (t * s / information.sqrt()).min(50.0).exp());
        let ratios: Vec<f64> = residuals.iter().map(|r| r.exp()).collect();
        (sensitivity >= LEAST_SENSITIVITY).then(|| Self {
            value,
            interval: factor.map(|factor| [value / factor, value * factor]),
            scatter,
            sensitivity,
            trend: Slope::new(speeds, &ratios),
        })
    }
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}
