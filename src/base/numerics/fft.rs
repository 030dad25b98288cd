//! Power-of-two Fourier transforms of several signals at once.
//!
//! Each butterfly works on `N` signals side by side, which compiles to SIMD without shuffles, and
//! spectra stay in bit-reversed order, which filtering does not mind. That makes this a small
//! fraction of a general FFT library's download.

use std::array::from_fn;
use std::f64::consts::TAU;
use std::ops::{Add, Mul, Sub};

/// `f32` or `f64`.
pub trait Real:
    Copy + Default + Into<f64> + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self>
{
    fn from_f64(value: f64) -> Self;
}

impl Real for f32 {
    fn from_f64(value: f64) -> Self {
        value as f32
    }
}

impl Real for f64 {
    fn from_f64(value: f64) -> Self {
        value
    }
}

/// One complex sample of each of `N` signals.
#[derive(Clone, Copy)]
pub struct Lanes<T, const N: usize> {
    pub re: [T; N],
    pub im: [T; N],
}

impl<T: Real, const N: usize> Lanes<T, N> {
    pub fn zero() -> Self {
        Self { re: [T::default(); N], im: [T::default(); N] }
    }

    /// The sum and the difference.
    #[inline(always)]
    fn butterfly(self, b: Self) -> (Self, Self) {
        (
            Self { re: from_fn(|l| self.re[l] + b.re[l]), im: from_fn(|l| self.im[l] + b.im[l]) },
            Self { re: from_fn(|l| self.re[l] - b.re[l]), im: from_fn(|l| self.im[l] - b.im[l]) },
        )
    }

    /// `self + ib` and `self − ib`.
    #[inline(always)]
    fn turned_butterfly(self, b: Self) -> (Self, Self) {
        (
            Self { re: from_fn(|l| self.re[l] - b.im[l]), im: from_fn(|l| self.im[l] + b.re[l]) },
            Self { re: from_fn(|l| self.re[l] + b.im[l]), im: from_fn(|l| self.im[l] - b.re[l]) },
        )
    }

    #[inline(always)]
    pub fn times(self, re: T, im: T) -> Self {
        Self {
            re: from_fn(|l| self.re[l] * re - self.im[l] * im),
            im: from_fn(|l| self.im[l] * re + self.re[l] * im),
        }
    }
}

/// Transforms of one length.
pub struct Fft<T> {
    /// cos θ, sin θ and −sin θ round the circle.
    circle: Vec<[T; 3]>,
}

impl<T: Real> Fft<T> {
    pub fn new(length: usize) -> Self {
        assert!(length.is_power_of_two() && length >= 2);
        let point = |i: usize| {
            let (sin, cos) = (TAU * i as f64 / length as f64).sin_cos();
            [cos, sin, -sin].map(T::from_f64)
        };
        Self { circle: (0..length).map(point).collect() }
    }

    /// The frequency at a place in a spectrum; and, being its own inverse, the place of a frequency.
    pub fn frequency(&self, place: usize) -> usize {
        place.reverse_bits() >> (usize::BITS - self.circle.len().trailing_zeros())
    }

    /// From natural order to a bit-reversed spectrum, by decimation in frequency.
    pub fn forward<const N: usize>(&self, data: &mut [Lanes<T, N>]) {
        let mut span = self.circle.len();
        while span >= 4 {
            self.pass(data, span, |[a, b, c, d], [w1, w2, w3]| {
                let ((even, odd), (even_late, odd_late)) = (a.butterfly(c), b.butterfly(d));
                let ((zero, two), (three, one)) =
                    (even.butterfly(even_late), odd.turned_butterfly(odd_late));
                [zero, two.times(w2[0], w2[2]), one.times(w1[0], w1[2]), three.times(w3[0], w3[2])]
            });
            span /= 4;
        }
        self.odd_pass(data);
    }

    /// Undoes [`Self::forward`], but for a factor of the length.
    pub fn inverse<const N: usize>(&self, data: &mut [Lanes<T, N>]) {
        let mut span = if self.odd_pass(data) { 8 } else { 4 };
        while span <= self.circle.len() {
            self.pass(data, span, |[zero, two, one, three], [w1, w2, w3]| {
                let (even, even_late) = zero.butterfly(two.times(w2[0], w2[1]));
                let (odd, odd_late) = one.times(w1[0], w1[1]).butterfly(three.times(w3[0], w3[1]));
                let ((a, c), (b, d)) = (even.butterfly(odd), even_late.turned_butterfly(odd_late));
                [a, b, c, d]
            });
            span *= 4;
        }
    }

    /// The one radix-2 pass that a length with an odd logarithm needs. Returns whether it ran.
    fn odd_pass<const N: usize>(&self, data: &mut [Lanes<T, N>]) -> bool {
        let is_needed = self.circle.len().trailing_zeros() % 2 == 1;
        if is_needed {
            for pair in data.chunks_exact_mut(2) {
                (pair[0], pair[1]) = pair[0].butterfly(pair[1]);
            }
        }
        is_needed
    }

    #[inline(always)]
    fn pass<const N: usize>(
        &self,
        data: &mut [Lanes<T, N>],
        span: usize,
        radix4: impl Fn([Lanes<T, N>; 4], [[T; 3]; 3]) -> [Lanes<T, N>; 4],
    ) {
        let (quarter, stride) = (span / 4, self.circle.len() / span);
        for block in data.chunks_exact_mut(span) {
            let (front, back) = block.split_at_mut(2 * quarter);
            let ((a, b), (c, d)) = (front.split_at_mut(quarter), back.split_at_mut(quarter));
            for (i, (((a, b), c), d)) in a.iter_mut().zip(b).zip(c).zip(d).enumerate() {
                let turn = i * stride;
                let twiddles = [self.circle[turn], self.circle[2 * turn], self.circle[3 * turn]];
                [*a, *b, *c, *d] = radix4([*a, *b, *c, *d], twiddles);
            }
        }
    }
}
