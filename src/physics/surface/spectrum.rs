//! Scaling each wave of a surface by a gain, on a grid of any size.

use super::HeightMap;
use crate::base::Samples;
use crate::base::numerics::fft::{Fft, Lanes};

/// A wave's factor, from its wavelengths along x and y. Either may be infinite.
pub(super) type Gain<'a> = &'a dyn Fn(f64, f64) -> f64;

/// Filters a map that has no gaps. It is mirrored past its edges.
pub(super) fn filter(map: &HeightMap, gain: Gain) -> Samples {
    filter_with_periods(map, [map.nx, map.ny].map(|n| period_of(n + n.div_ceil(4))), gain)
}

/// The shortest transform that holds this many points.
pub(super) fn period_of(points: usize) -> usize {
    points.next_power_of_two().max(2)
}

/// Filters a map that has no gaps, continued so that it repeats after `periods` points.
pub(super) fn filter_with_periods(map: &HeightMap, periods: [usize; 2], gain: Gain) -> Samples {
    // Idle lanes would multiply the memory that a long profile needs.
    if map.nx.min(map.ny) < 4 {
        in_lanes::<1>(map, periods, gain)
    } else {
        in_lanes::<4>(map, periods, gain)
    }
}

/// Rows are real, so only half of each spectrum is kept. Padding exists for `N` lines at a time.
fn in_lanes<const N: usize>(map: &HeightMap, [px, py]: [usize; 2], gain: Gain) -> Samples {
    let HeightMap { nx, ny, dx, dy, .. } = *map;
    let (along_x, along_y) = (Fft::<f32>::new(px), Fft::<f32>::new(py));
    let half = px / 2 + 1;
    let mut spectra = vec![[0f32; 2]; half * ny];
    let mut line = vec![Lanes::<f32, N>::zero(); px];

    for (rows, spectra) in map.heights.chunks(N * nx).zip(spectra.chunks_mut(N * half)) {
        line.fill(Lanes::zero());
        for (lane, row) in rows.chunks(nx).enumerate() {
            line.iter_mut().zip(row).for_each(|(point, z)| point.re[lane] = *z as f32);
        }
        continue_past(&mut line, nx);
        along_x.forward(&mut line);
        for (lane, spectrum) in spectra.chunks_mut(half).enumerate() {
            for (kx, wave) in spectrum.iter_mut().enumerate() {
                let point = &line[along_x.frequency(kx)];
                *wave = [point.re[lane], point.im[lane]];
            }
        }
    }

    let mut column = vec![Lanes::<f32, N>::zero(); py];
    let wavelength = |k: usize, period: usize, step: f64| period as f64 * step / k as f64;
    for first in (0..half).step_by(N) {
        let columns = first..half.min(first + N);
        column.fill(Lanes::zero());
        for (point, spectrum) in column.iter_mut().zip(spectra.chunks(half)) {
            for (lane, wave) in spectrum[columns.clone()].iter().enumerate() {
                [point.re[lane], point.im[lane]] = *wave;
            }
        }
        continue_past(&mut column, ny);
        along_y.forward(&mut column);
        for ky in 0..=py / 2 {
            let is_own_twin = ky == 0 || ky == py / 2;
            for (lane, kx) in columns.clone().enumerate() {
                let factor = gain(wavelength(kx, px, dx), wavelength(ky, py, dy)) as f32;
                for k in [ky, py - ky].into_iter().take(if is_own_twin { 1 } else { 2 }) {
                    let point = &mut column[along_y.frequency(k)];
                    point.re[lane] *= factor;
                    point.im[lane] *= factor;
                }
            }
        }
        along_y.inverse(&mut column);
        for (point, spectrum) in column.iter().zip(spectra.chunks_mut(half)) {
            for (lane, wave) in spectrum[columns.clone()].iter_mut().enumerate() {
                *wave = [point.re[lane], point.im[lane]];
            }
        }
    }

    let mut heights = Vec::with_capacity(nx * ny);
    let scale = 1.0 / (px as f64 * py as f64);
    for spectra in spectra.chunks(N * half) {
        line.fill(Lanes::zero());
        for (lane, spectrum) in spectra.chunks(half).enumerate() {
            for (kx, &[re, im]) in spectrum.iter().enumerate() {
                for (k, im) in [((px - kx) % px, -im), (kx, im)] {
                    let point = &mut line[along_x.frequency(k)];
                    [point.re[lane], point.im[lane]] = [re, im];
                }
            }
        }
        along_x.inverse(&mut line);
        for lane in 0..spectra.len() / half {
            heights.extend(line[..nx].iter().map(|point| scale * f64::from(point.re[lane])));
        }
    }
    Samples(heights)
}

/// Fills a line after its first `count` points with their mirror image, which fades into the mirror
/// image of their start. A step there would pass for short waves.
fn continue_past<const N: usize>(line: &mut [Lanes<f32, N>], count: usize) {
    let (data, padding) = line.split_at_mut(count);
    let mirrored = |distance: usize| {
        let place = distance % (2 * count);
        place.min(2 * count - 1 - place)
    };
    let length = padding.len();
    for (i, point) in padding.iter_mut().enumerate() {
        let (end, start) = (&data[count - 1 - mirrored(i)], &data[mirrored(length - 1 - i)]);
        let t = (2.0 * (i as f32 + 0.5) / length as f32 - 0.5).clamp(0.0, 1.0);
        let fade = t * t * (3.0 - 2.0 * t);
        for lane in 0..N {
            point.re[lane] = end.re[lane] + fade * (start.re[lane] - end.re[lane]);
            point.im[lane] = end.im[lane] + fade * (start.im[lane] - end.im[lane]);
        }
    }
}
