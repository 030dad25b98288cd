//! Convolution with even kernels, by FFT.
//!
//! Padding a signal with as many zeros would do. Turning its samples through a quarter circle
//! instead sends all that wraps round into the imaginary part, so a transform of the signal's own
//! length is enough (the right-angle convolution of Crandall and Fagin, 1994).

use super::fft::{Fft, Lanes, Real};
use std::array::from_fn;
use std::f64::consts::FRAC_PI_2;

/// Filters `N` signals side by side. Their length is a power of two.
pub struct Convolution<T, const N: usize> {
    fft: Fft<T>,
    /// The cosine and sine of each sample's turn.
    turns: Vec<[T; 2]>,
    buffer: Vec<Lanes<T, N>>,
}

/// The spectra of `N` kernels.
pub struct Gains<T, const N: usize>(Vec<[T; N]>);

impl<T: Real, const N: usize> Gains<T, N> {
    /// Those that undo these, but for the ends of a signal. A kernel of zeros stays so.
    pub fn inverse(&self) -> Self {
        let squared = (self.0.len() as f64).powi(2);
        let inverse = |gain: T| {
            T::from_f64(if gain.into() > 0.0 { 1.0 / (squared * gain.into()) } else { 0.0 })
        };
        Self(self.0.iter().map(|gains| gains.map(inverse)).collect())
    }
}

impl<T: Real, const N: usize> Convolution<T, N> {
    pub fn new(length: usize) -> Self {
        let turn = |i: usize| {
            let (sin, cos) = (FRAC_PI_2 * i as f64 / length as f64).sin_cos();
            [cos, sin].map(T::from_f64)
        };
        let (turns, buffer) = ((0..length).map(turn).collect(), vec![Lanes::zero(); length]);
        Self { fft: Fft::new(length), turns, buffer }
    }

    /// `kernels` takes a distance in samples.
    pub fn gains(&mut self, kernels: impl Fn(usize) -> [f64; N]) -> Gains<T, N> {
        let length = self.buffer.len();
        let scaled = |values: [f64; N], factor: f64| values.map(|v| T::from_f64(factor * v));
        for (i, (sample, [cos, sin])) in self.buffer.iter_mut().zip(&self.turns).enumerate() {
            let wrapped = if i == 0 { [0.0; N] } else { kernels(length - i) };
            let share = 1.0 / length as f64;
            *sample = Lanes { re: scaled(kernels(i), share), im: scaled(wrapped, -share) }
                .times(*cos, *sin);
        }
        self.fft.forward(&mut self.buffer);
        Gains(self.buffer.iter().map(|sample| sample.re).collect())
    }

    /// Convolves the signals in place.
    pub fn apply(&mut self, gains: &Gains<T, N>, signals: [&mut [T]; N]) {
        let signals = signals.map(|signal| &mut signal[..self.buffer.len()]);
        for (i, (sample, &[cos, sin])) in self.buffer.iter_mut().zip(&self.turns).enumerate() {
            let values: [T; N] = from_fn(|l| signals[l][i]);
            *sample = Lanes { re: from_fn(|l| values[l] * cos), im: from_fn(|l| values[l] * sin) };
        }
        self.fft.forward(&mut self.buffer);
        for (sample, gain) in self.buffer.iter_mut().zip(&gains.0) {
            let Lanes { re, im } = *sample;
            *sample = Lanes { re: from_fn(|l| re[l] * gain[l]), im: from_fn(|l| im[l] * gain[l]) };
        }
        self.fft.inverse(&mut self.buffer);
        for (i, (sample, &[cos, sin])) in self.buffer.iter().zip(&self.turns).enumerate() {
            let values: [T; N] = from_fn(|l| sample.re[l] * cos + sample.im[l] * sin);
            (0..N).for_each(|l| signals[l][i] = values[l]);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_signal_gets_the_direct_sum_of_its_own_kernel() {
        let kernels = |i: usize| [1.0 / (1.0 + i as f64), (-0.3 * i as f64).exp()];
        let mut random = fastrand::Rng::with_seed(1);
        for length in [16, 32] {
            let signals: [Vec<f64>; 2] = from_fn(|_| (0..length).map(|_| random.f64()).collect());
            let (mut convolution, mut results) = (Convolution::new(length), signals.clone());
            let gains = convolution.gains(kernels);
            convolution.apply(&gains, results.each_mut().map(Vec::as_mut_slice));
            for (l, i) in (0..2).flat_map(|l| (0..length).map(move |i| (l, i))) {
                let direct: f64 =
                    (0..length).map(|m| signals[l][m] * kernels(i.abs_diff(m))[l]).sum();
                assert!((results[l][i] / direct - 1.0).abs() < 1e-12);
            }
        }
    }
}
