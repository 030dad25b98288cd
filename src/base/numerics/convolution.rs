//! Convolution with an even kernel, by zero-padded FFT. Sizes are powers of two.

use super::fft::{Fft, Lanes};
use std::array::from_fn;

/// In one dimension, in `f64`.
pub struct LineConvolution {
    fft: Fft<f64>,
    spectrum: Vec<f64>,
    buffer: Vec<Lanes<f64, 1>>,
}

impl LineConvolution {
    /// `kernel` takes a distance in nodes.
    pub fn new(size: usize, kernel: impl Fn(usize) -> f64) -> Self {
        let (period, fft) = (2 * size, Fft::new(2 * size));
        let sample = |i: usize| Lanes { re: [kernel(i.min(period - i))], im: [0.0] };
        let mut buffer: Vec<_> = (0..period).map(sample).collect();
        fft.forward(&mut buffer);
        let spectrum = buffer.iter().map(|value| value.re[0] / period as f64).collect();
        Self { fft, spectrum, buffer }
    }

    /// Convolves the input, and hands each result to `output` with its index.
    pub fn apply(&mut self, input: impl Iterator<Item = f64>, mut output: impl FnMut(usize, f64)) {
        self.buffer.fill(Lanes::zero());
        self.buffer.iter_mut().zip(input).for_each(|(slot, value)| slot.re[0] = value);
        self.fft.forward(&mut self.buffer);
        for (slot, gain) in self.buffer.iter_mut().zip(&self.spectrum) {
            *slot = Lanes { re: [slot.re[0] * gain], im: [slot.im[0] * gain] };
        }
        self.fft.inverse(&mut self.buffer);
        (0..self.buffer.len() / 2).for_each(|i| output(i, self.buffer[i].re[0]));
    }
}

/// One SIMD register of `f32`s.
const LANES: usize = 4;
/// Real signals in one transform: one in each lane's real part, and one in its imaginary part.
const BATCH: usize = 2 * LANES;
type Sample = Lanes<f32, LANES>;

/// In two dimensions, in `f32`, for a field that is mirrored about its first row.
///
/// Columns are real and even, so their spectra are real too; that lets two columns, and then two
/// rows, share each complex transform.
pub struct MirroredConvolution {
    nx: usize,
    ny: usize,
    along: Fft<f32>,
    across: Fft<f32>,
    /// For each batch of rows, the mean (`re`) and half-difference (`im`) of its two spectra.
    gains: Vec<Sample>,
    /// The columns' spectra, one row for each frequency, padded to whole batches.
    rows: Vec<f32>,
    row_buffer: Vec<Sample>,
    column_buffer: Vec<Sample>,
}

fn pack(values: &[f32]) -> Sample {
    Lanes { re: from_fn(|l| values[l]), im: from_fn(|l| values[LANES + l]) }
}

fn unpack(sample: &Sample, values: &mut [f32]) {
    values[..LANES].copy_from_slice(&sample.re);
    values[LANES..BATCH].copy_from_slice(&sample.im);
}

impl MirroredConvolution {
    /// `kernel[j * nx + i]` is its value `i < nx` columns and `j ≤ 2 ny` rows away.
    pub fn new(nx: usize, ny: usize, kernel: &[f32]) -> Self {
        let batches = (2 * ny + 1).div_ceil(BATCH);
        let mut plan = Self {
            nx,
            ny,
            along: Fft::new(2 * nx),
            across: Fft::new(4 * ny),
            gains: Vec::with_capacity(batches * 2 * nx),
            rows: vec![0.0; batches * BATCH * nx],
            row_buffer: vec![Sample::zero(); 2 * nx],
            column_buffer: vec![Sample::zero(); 4 * ny],
        };
        plan.transform_columns(kernel, nx, 2 * ny + 1);
        let scale = 0.5 / (8 * nx * ny) as f32;
        for batch in 0..batches {
            plan.load_rows(batch);
            for i in 1..nx {
                plan.row_buffer[2 * nx - i] = plan.row_buffer[i];
            }
            plan.along.forward(&mut plan.row_buffer);
            plan.gains.extend(plan.row_buffer.iter().map(|s| Lanes {
                re: from_fn(|l| scale * (s.re[l] + s.im[l])),
                im: from_fn(|l| scale * (s.re[l] - s.im[l])),
            }));
        }
        plan
    }

    /// Both fields have their rows `stride` apart.
    pub fn apply(&mut self, input: &[f32], output: &mut [f32], stride: usize) {
        self.transform_columns(input, stride, self.ny);
        for batch in 0..self.gains.len() / (2 * self.nx) {
            self.filter_rows(batch);
        }
        let period = 4 * self.ny;
        for first in (0..self.nx).step_by(BATCH) {
            for (place, sample) in self.column_buffer.iter_mut().enumerate() {
                let frequency = self.across.frequency(place);
                *sample = pack(
                    &self.rows[frequency.min(period - frequency) * self.nx + first..][..BATCH],
                );
            }
            self.across.inverse(&mut self.column_buffer);
            for (j, sample) in self.column_buffer[..self.ny].iter().enumerate() {
                unpack(sample, &mut output[j * stride + first..]);
            }
        }
    }

    fn transform_columns(&mut self, field: &[f32], stride: usize, height: usize) {
        let period = 4 * self.ny;
        for first in (0..self.nx).step_by(BATCH) {
            self.column_buffer.fill(Sample::zero());
            for j in 0..height {
                let sample = pack(&field[j * stride + first..][..BATCH]);
                self.column_buffer[j] = sample;
                self.column_buffer[(period - j) & (period - 1)] = sample;
            }
            self.across.forward(&mut self.column_buffer);
            for frequency in 0..=period / 2 {
                let sample = &self.column_buffer[self.across.frequency(frequency)];
                unpack(sample, &mut self.rows[frequency * self.nx + first..]);
            }
        }
    }

    fn load_rows(&mut self, batch: usize) {
        let rows: [&[f32]; BATCH] =
            from_fn(|l| &self.rows[(batch * BATCH + l) * self.nx..][..self.nx]);
        let (data, padding) = self.row_buffer.split_at_mut(self.nx);
        for (i, sample) in data.iter_mut().enumerate() {
            *sample = Lanes { re: from_fn(|l| rows[l][i]), im: from_fn(|l| rows[LANES + l][i]) };
        }
        padding.fill(Sample::zero());
    }

    fn filter_rows(&mut self, batch: usize) {
        self.load_rows(batch);
        let (period, spectrum) = (2 * self.nx, &mut self.row_buffer);
        self.along.forward(spectrum);
        // Each of two packed rows has its own filter, so Z(k) mixes with the conjugate of Z(−k).
        // In bit-reversed order, −k mirrors k within its octave of places.
        let mix = |own: Sample, other: Sample, gain: &Sample| Lanes {
            re: from_fn(|l| gain.re[l] * own.re[l] + gain.im[l] * other.re[l]),
            im: from_fn(|l| gain.re[l] * own.im[l] - gain.im[l] * other.im[l]),
        };
        for (place, gain) in self.gains[batch * period..][..period].iter().enumerate() {
            let opposite = if place < 2 { place } else { (3 << place.ilog2()) - 1 - place };
            if place <= opposite {
                let (own, other) = (spectrum[place], spectrum[opposite]);
                spectrum[place] = mix(own, other, gain);
                spectrum[opposite] = mix(other, own, gain);
            }
        }
        self.along.inverse(spectrum);
        let rows = self.rows[batch * BATCH * self.nx..].chunks_exact_mut(self.nx).take(BATCH);
        for (l, row) in rows.enumerate() {
            for (value, sample) in row.iter_mut().zip(spectrum.iter()) {
                *value = if l < LANES { sample.re[l] } else { sample.im[l - LANES] };
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_convolutions_equal_the_direct_sum() {
        let kernel = |i: usize, j: usize| 1.0 / (1.0 + i as f32 + 0.3 * (j * j) as f32);
        let mut random = fastrand::Rng::with_seed(1);
        for (nx, ny) in [(16, 8), (32, 4)] {
            let field: Vec<f32> = (0..nx * ny).map(|_| random.f32()).collect();
            let table: Vec<f32> = (0..nx * (2 * ny + 1)).map(|n| kernel(n % nx, n / nx)).collect();
            let mut result = vec![0.0; nx * ny];
            MirroredConvolution::new(nx, ny, &table).apply(&field, &mut result, nx);
            for (n, value) in result.iter().enumerate() {
                let term = |m: usize| {
                    let (dx, j, row) = ((n % nx).abs_diff(m % nx), n / nx, m / nx);
                    let image = if row > 0 { kernel(dx, j + row) } else { 0.0 };
                    field[m] * (kernel(dx, j.abs_diff(row)) + image)
                };
                assert!((value / (0..nx * ny).map(term).sum::<f32>() - 1.0).abs() < 1e-5);
            }

            let input = field[..nx].iter().map(|value| f64::from(*value));
            LineConvolution::new(nx, |i| kernel(i, 0).into()).apply(input, |i, value| {
                let direct: f32 = (0..nx).map(|m| field[m] * kernel(i.abs_diff(m), 0)).sum();
                assert!((value as f32 / direct - 1.0).abs() < 1e-5);
            });
        }
    }
}
