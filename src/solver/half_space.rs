//! The integral of P/r over a grid that is even along x and stretched across.
//!
//! A pressure that waves across with the wavenumber κ deforms the surface with the same wave, by
//! the kernel 2 K₀(κ|x|) along it. So the rows are split into the waves of their own axis, which
//! are the eigenvectors of its second difference; each is convolved by FFT; and they are summed.

use super::grid::{Axis, Grid};
use crate::base::numerics::convolution::{Convolution, Gains};
use crate::base::numerics::dense::{Dense, PANEL};
use crate::base::numerics::eigen::eigenpairs;
use std::array::from_fn;

#[derive(Clone, Copy)]
pub(super) enum Direction {
    ToDeformation,
    /// Nearly the inverse, for a deformation that ends well inside the core.
    ToPressure,
}

pub(super) struct HalfSpace {
    to_waves: Dense,
    to_rows: Dense,
    convolution: Convolution<f32, PANEL>,
    /// For each panel of waves, in the order of [`Direction`].
    gains: Vec<[Gains<f32, PANEL>; 2]>,
    /// Each wave's amplitude along the core.
    amplitudes: Vec<f32>,
}

impl HalfSpace {
    /// The integral, times `factor`.
    pub fn new(grid: &Grid, factor: f64) -> Self {
        let (length, waves) = (grid.x.core.len(), waves(&grid.y, usize::from(!grid.is_half())));
        let widths = &grid.y.widths;
        let mut convolution = Convolution::new(length);
        let gains_of = |panel: &[(f64, Vec<f64>)]| {
            let kernels: Vec<_> = panel.iter().map(|w| kernel(w.0, grid.step(), length)).collect();
            let gains =
                convolution.gains(|i| from_fn(|l| kernels.get(l).map_or(0.0, |k| factor * k[i])));
            let inverse = gains.inverse();
            [gains, inverse]
        };
        let gains: Vec<_> = waves.chunks(PANEL).map(gains_of).collect();
        // A short wave dies out where the rows are too far apart for it.
        let shape = |wave: usize, row: usize| {
            waves[wave].1.get(row).copied().filter(|value| value.abs() > 1e-8).unwrap_or(0.0)
        };
        Self {
            to_waves: Dense::new(waves.len(), grid.ny() - 1, |m, j| shape(m, j) * widths[j].sqrt()),
            to_rows: Dense::new(grid.ny(), waves.len(), |j, m| shape(m, j) / widths[j].sqrt()),
            amplitudes: vec![0.0; gains.len() * PANEL * length],
            convolution,
            gains,
        }
    }

    /// Reads and writes the columns of the core, in as many rows as the slices hold.
    pub fn apply(&mut self, direction: Direction, grid: &Grid, input: &[f32], output: &mut [f32]) {
        let (first, length) = (grid.x.core.start, grid.x.core.len());
        let amplitudes = &mut self.amplitudes;
        self.to_waves.multiply(&input[first..], amplitudes, [grid.nx(), length], length);
        for (panel, gains) in amplitudes.chunks_exact_mut(PANEL * length).zip(&self.gains) {
            let mut rows = panel.chunks_exact_mut(length);
            self.convolution
                .apply(&gains[direction as usize], from_fn(|_| rows.next().unwrap_or_default()));
        }
        let rows = &mut output[first..];
        self.to_rows.multiply(amplitudes, rows, [length, grid.nx()], length);
    }
}

/// The waves that vanish at the last node, and are even about the first or, if `first` is 1, vanish
/// there too: each one's wavenumber, and its value at each node times the root of that node's width.
fn waves(axis: &Axis, first: usize) -> Vec<(f64, Vec<f64>)> {
    let (count, widths) = (axis.nodes.len() - 1, &axis.widths);
    let link = |j: usize| 1.0 / (axis.nodes[j + 1] - axis.nodes[j]);
    let diagonal = |j: usize| (link(j) + if j > 0 { link(j - 1) } else { 0.0 }) / widths[j];
    let coupling = |j: usize| -link(j) / (widths[j] * widths[j + 1]).sqrt();
    let mut pairs = eigenpairs(
        (first..count).map(diagonal).collect(),
        (first..count - 1).map(coupling).collect(),
    );
    pairs.sort_by(|a, b| a.0.total_cmp(&b.0));
    pairs
        .into_iter()
        .map(|(squared, shape)| (squared.sqrt(), [vec![0.0; first], shape].concat()))
        .collect()
}

/// The trapezium rule with this step is as exact as `f32` for the integral below.
const STEP: f64 = 0.6;

/// ∫ 2 K₀(κ|x|) dx over each of `length` cells, from K₀(z) = ∫₀^∞ exp(−z cosh t) dt.
fn kernel(wavenumber: f64, cell: f64, length: usize) -> Vec<f64> {
    let mut values = vec![0.0; length];
    for n in 0.. {
        let rate = wavenumber * (f64::from(n) * STEP).cosh();
        let weight = if n == 0 { STEP } else { 2.0 * STEP } / rate;
        let lost_in_half = -(-0.5 * rate * cell).exp_m1();
        let kept = (1.0 - lost_in_half).powi(2);
        let mut term = weight * (1.0 - lost_in_half) * lost_in_half * (2.0 - lost_in_half);
        values[0] += 2.0 * weight * lost_in_half;
        let least = 1e-9 * values[0];
        for value in &mut values[1..] {
            if term < least {
                break;
            }
            *value += term;
            term *= kept;
        }
        if weight <= least || weight.is_nan() {
            break;
        }
    }
    values
}
