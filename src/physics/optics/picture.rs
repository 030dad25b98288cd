//! Grey values on a grid of pixels.

use crate::base::numerics::interpolation::lerp;
use crate::base::numerics::quantile::quantile;
use crate::base::{Error, ErrorCode, Result, Samples, apply, input};
use serde::Serialize;

/// A place in pixels, from the centre of the top left one.
pub(super) type Pixel = [f64; 2];

const MAX_PIXELS: usize = 4096 * 4096;
const MAX_SIDE: usize = 20_000;

/// An image of at most 4096 × 4096 pixels, or a single row, in greys proportional to the light.
#[apply(input!)]
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Picture {
    /// The pixels in a row.
    pub width: usize,
    /// The rows.
    pub height: usize,
    /// The grey values, row by row from the top.
    pub grey: Samples,
}

/// A picture with its noise smoothed away.
pub(super) struct Smoothed {
    pub picture: Picture,
    /// The Gaussian's σ, in pixels.
    pub blur: f64,
    /// The standard deviation of the noise that is left.
    pub noise: f64,
}

impl Picture {
    pub(crate) fn check(&self) -> Result<()> {
        check_size(self.width, self.height)?;
        let refuse = |reason| Err(Error::out_of_range("grey", reason));
        if self.grey.len() != self.width * self.height {
            return refuse("Expected one grey value for each pixel.");
        } else if self.width < 16 || !(self.height == 1 || self.height >= 16) {
            return refuse("It takes at least 16 grey values each way to follow a fringe.");
        } else if !self.grey.iter().all(|value| value.abs() <= 1e12) {
            return refuse("Every grey value must be a finite number.");
        }
        let brightest = self.grey.iter().copied().fold(f64::MIN, f64::max);
        let share = self.grey.iter().filter(|value| **value == brightest).count() as f64
            / self.grey.len() as f64;
        if brightest == 255.0 && share > 0.25 {
            return refuse(
                "The picture is saturated: more than a quarter of it is pure white. Use less light.",
            );
        }
        Ok(())
    }

    pub(super) fn contains(&self, [x, y]: Pixel) -> bool {
        (0.0..=(self.width - 1) as f64).contains(&x)
            && (0.0..=(self.height - 1) as f64).contains(&y)
    }

    /// The grey value between pixels. Outside, that of the nearest edge.
    pub(super) fn at(&self, [x, y]: Pixel) -> f64 {
        let split = |at: f64, count: usize| {
            let low = (at as usize).min(count - 1);
            (low, (low + 1).min(count - 1), (at - low as f64).clamp(0.0, 1.0))
        };
        let ((left, right, across), (top, bottom, down)) =
            (split(x, self.width), split(y, self.height));
        let row = |y: usize| {
            lerp(self.grey[y * self.width + left], self.grey[y * self.width + right], across)
        };
        lerp(row(top), row(bottom), down)
    }

    pub(super) fn smoothed(&self) -> Smoothed {
        // Second differences see the noise, and next to nothing of a broad fringe.
        let stride = self.grey.len() / 20_000 + 1;
        let mut bends: Vec<f64> = self
            .grey
            .windows(3)
            .step_by(stride)
            .map(|w| (w[0] - 2.0 * w[1] + w[2]).abs())
            .collect();
        let raw_noise = quantile(&mut bends, 0.5) / (0.6745 * 6f64.sqrt());
        let blur = (self.width.max(self.height) as f64 / 500.0).clamp(0.8, 8.0);
        let reach = (3.0 * blur).ceil() as isize;
        let weights: Vec<f64> =
            (-reach..=reach).map(|i| (-0.5 * (i as f64 / blur).powi(2)).exp()).collect();
        let total: f64 = weights.iter().sum();
        // Blurs the rows and writes them as columns, so that twice does both directions.
        let pass = |grey: &[f64], width: usize, height: usize| {
            let mut turned = vec![0.0; grey.len()];
            for (y, row) in grey.chunks_exact(width).enumerate() {
                for x in 0..width {
                    let at = |i: isize| row[x.saturating_add_signed(i).min(width - 1)];
                    let sum: f64 = (-reach..).zip(&weights).map(|(i, weight)| weight * at(i)).sum();
                    turned[x * height + y] = sum / total;
                }
            }
            turned
        };
        let grey =
            Samples(pass(&pass(&self.grey, self.width, self.height), self.height, self.width));
        let gain = weights.iter().map(|weight| (weight / total).powi(2)).sum::<f64>();
        let noise = raw_noise * if self.height == 1 { gain.sqrt() } else { gain };
        Smoothed { picture: Self { grey, ..*self }, blur, noise }
    }
}

pub(crate) fn check_size(width: usize, height: usize) -> Result<()> {
    if width.max(height) <= MAX_SIDE && width * height <= MAX_PIXELS {
        return Ok(());
    }
    let reason = format!(
        "The picture has {width} × {height} pixels. The limit is 4096 × 4096 in all, and {MAX_SIDE} a side."
    );
    Err(Error::new(ErrorCode::TooLarge, "grey", reason))
}
