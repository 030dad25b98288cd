//! Fits a network to samples by Levenberg and Marquardt's method.

use fastrand::Rng;
use nalgebra::{DMatrix, DVector};
use oilfilm::contact::fit::{Network, squash};

/// How the two outputs become the logarithms that are fitted.
#[derive(Clone, Copy)]
pub enum Reading {
    /// The central film, and the root of the minimum's distance below it.
    Films,
    /// Each output times this weight.
    Factors(f64),
}

pub struct Sample {
    pub inputs: Vec<f64>,
    pub reading: Reading,
    pub targets: [f64; 2],
    /// The error that counts as one.
    pub scale: f64,
}

/// Two samples of one contact, the second a little faster. The second's misses are to exceed the
/// first's, and only a shortfall counts as an error.
pub type Rise = [Sample; 2];

/// What a network learns from.
pub struct Lessons {
    pub samples: Vec<Sample>,
    pub rises: Vec<Rise>,
}

/// A network that owns its numbers.
#[derive(Clone)]
pub struct Fitted {
    pub spans: Vec<[f32; 2]>,
    pub widths: Vec<usize>,
    pub weights: Vec<f32>,
}

/// What a weight of 1 costs, in squared errors. It keeps the network smooth between the samples.
const DECAY: f64 = 0.02;

impl Reading {
    /// The logarithms, and the derivatives of each by the outputs.
    fn of(self, [first, second]: [f64; 2]) -> ([f64; 2], [[f64; 2]; 2]) {
        match self {
            Self::Films => ([first, first - second * second], [[1.0, 0.0], [1.0, -2.0 * second]]),
            Self::Factors(weight) => {
                ([weight * first, weight * second], [[weight, 0.0], [0.0, weight]])
            }
        }
    }
}

impl From<Network<'_>> for Fitted {
    fn from(Network { spans, widths, weights }: Network) -> Self {
        Self { spans: spans.to_vec(), widths: widths.to_vec(), weights: weights.to_vec() }
    }
}

impl Fitted {
    pub fn new(lessons: &Lessons, hidden: &[usize], rounds: usize) -> Self {
        let mut fitted = Self::at_random(&lessons.samples, hidden);
        let (mut cost, mut damping) = (fitted.cost(lessons), 1e6);
        for round in 0..rounds {
            let (curvature, slope) = fitted.linearised(lessons);
            while damping < 1e12 {
                let trial = fitted.stepped(&curvature, &slope, damping);
                match trial.map(|trial| (trial.cost(lessons), trial)) {
                    Some((lower, trial)) if lower < cost => {
                        (cost, fitted, damping) = (lower, trial, damping / 2.0);
                        break;
                    }
                    _ => damping *= 3.0,
                }
            }
            if round % 50 == 0 {
                eprintln!("  round {round}: {:.3}", cost / lessons.samples.len() as f64);
            }
        }
        fitted
    }

    fn at_random(samples: &[Sample], hidden: &[usize]) -> Self {
        let span = |k: usize| crate::support::span(samples.iter().map(|sample| sample.inputs[k]));
        let spans: Vec<_> =
            (0..samples[0].inputs.len()).map(|k| span(k).map(|end| end as f32)).collect();
        let (widths, mut random) = ([hidden, &[2]].concat(), Rng::with_seed(1));
        let mut weights = Vec::new();
        for (count, width) in [spans.len()].iter().chain(&widths).zip(&widths) {
            let size = if *width == 2 { 0.1 } else { 2.5 } / (*count as f32).sqrt();
            weights.extend((0..(count + 1) * width).map(|_| size * (random.f32() - 0.5)));
        }
        // The square of the second output has no slope at zero.
        let second_bias = weights.len() - 2 * hidden[hidden.len() - 1] - 1;
        weights[second_bias] = 0.5;
        Self { spans, widths, weights }
    }

    fn network(&self) -> Network<'_> {
        Network { spans: &self.spans, widths: &self.widths, weights: &self.weights }
    }

    /// The logarithms less their targets.
    pub fn misses(&self, sample: &Sample) -> [f64; 2] {
        let (logs, _) = sample.reading.of(self.network().at(&sample.inputs));
        [0, 1].map(|k| logs[k] - sample.targets[k])
    }

    fn errors(&self, sample: &Sample) -> [f64; 2] {
        self.misses(sample).map(|miss| miss / sample.scale)
    }

    fn shortfalls(&self, rise: &Rise) -> [f64; 2] {
        let [slower, faster] = rise.each_ref().map(|sample| self.errors(sample));
        [0, 1].map(|k| (faster[k] - slower[k]).min(0.0))
    }

    fn cost(&self, Lessons { samples, rises }: &Lessons) -> f64 {
        let errors = samples.iter().flat_map(|sample| self.errors(sample));
        let errors = errors.chain(rises.iter().flat_map(|rise| self.shortfalls(rise)));
        let decay: f64 = self.weights.iter().map(|weight| DECAY * f64::from(*weight).powi(2)).sum();
        errors.map(|error| error * error).sum::<f64>() + decay
    }

    /// Every error that is not zero, with its derivatives by the weights.
    fn terms(&self, Lessons { samples, rises }: &Lessons) -> impl Iterator<Item = (f64, Vec<f64>)> {
        let of_sample = |sample| self.errors(sample).into_iter().zip(self.gradients(sample));
        let of_rise = |rise: &'_ Rise| {
            let short =
                self.shortfalls(rise).into_iter().enumerate().filter(|(_, error)| *error < 0.0);
            let term = |(k, error): (usize, f64)| {
                let [slower, faster] = rise.each_ref().map(|sample| self.gradients(sample));
                (error, faster[k].iter().zip(&slower[k]).map(|(a, b)| a - b).collect())
            };
            Vec::from_iter(short.map(term))
        };
        samples.iter().flat_map(of_sample).chain(rises.iter().flat_map(of_rise))
    }

    /// Half the cost's slope, and Gauss and Newton's guess at half its curvature.
    fn linearised(&self, lessons: &Lessons) -> (DMatrix<f64>, DVector<f64>) {
        let size = self.weights.len();
        let mut curvature = DMatrix::identity(size, size) * DECAY;
        let mut slope =
            DVector::from_iterator(size, self.weights.iter().map(|w| DECAY * f64::from(*w)));
        let mut terms = self.terms(lessons).peekable();
        while terms.peek().is_some() {
            let (errors, gradients): (Vec<f64>, Vec<_>) = terms.by_ref().take(512).unzip();
            let jacobian = DMatrix::from_vec(size, errors.len(), gradients.concat());
            slope += &jacobian * DVector::from_vec(errors);
            curvature.gemm(1.0, &jacobian, &jacobian.transpose(), 1.0);
        }
        (curvature, slope)
    }

    fn stepped(
        &self,
        curvature: &DMatrix<f64>,
        slope: &DVector<f64>,
        damping: f64,
    ) -> Option<Self> {
        let damped = curvature + DMatrix::identity(slope.len(), slope.len()) * damping;
        let step = damped.cholesky()?.solve(slope);
        let weights = self.weights.iter().zip(&step).map(|(weight, step)| weight - *step as f32);
        Some(Self { weights: weights.collect(), ..self.clone() })
    }

    /// The derivatives of each of a sample's two errors by every weight, by back-propagation.
    fn gradients(&self, sample: &Sample) -> [Vec<f64>; 2] {
        // Each layer's units, after a 1 for the biases.
        let mut layers: Vec<Vec<f64>> =
            vec![[1.0].into_iter().chain(self.network().scaled(&sample.inputs)).collect()];
        let mut first = 0;
        for &width in &self.widths[..self.widths.len() - 1] {
            let units = &layers[layers.len() - 1];
            let weight = |k: usize, unit: usize| f64::from(self.weights[first + k * width + unit]);
            let sum =
                |unit: usize| units.iter().enumerate().map(|(k, x)| x * weight(k, unit)).sum();
            let next = [1.0].into_iter().chain((0..width).map(|unit| squash(sum(unit)))).collect();
            first += units.len() * width;
            layers.push(next);
        }
        let (_, by_outputs) = sample.reading.of(self.network().at(&sample.inputs));
        by_outputs.map(|by_outputs| {
            let mut by_sums: Vec<f64> =
                by_outputs.iter().map(|slope| slope / sample.scale).collect();
            let (mut gradient, mut end) = (vec![0.0; self.weights.len()], self.weights.len());
            for units in layers.iter().rev() {
                let (width, own) = (by_sums.len(), end - units.len() * by_sums.len()..end);
                for (row, unit) in gradient[own.clone()].chunks_mut(width).zip(units) {
                    row.iter_mut().zip(&by_sums).for_each(|(part, slope)| *part = unit * slope);
                }
                let by_unit = |row: &[f32]| {
                    row.iter().zip(&by_sums).map(|(w, s)| f64::from(*w) * s).sum::<f64>()
                };
                let rows = self.weights[own.clone()].chunks(width).zip(units).skip(1);
                by_sums =
                    rows.map(|(row, unit)| by_unit(row) * (1.0 - unit * unit).powf(1.5)).collect();
                end = own.start;
            }
            gradient
        })
    }
}
