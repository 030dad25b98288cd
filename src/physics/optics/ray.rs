//! Grey values along a straight line from a point, and their extremes.

use super::picture::{Pixel, Smoothed};
use std::f64::consts::PI;

/// A straight line, sampled at even steps.
#[derive(Clone, Copy)]
pub(super) struct Ray {
    pub from: Pixel,
    /// From one sample to the next.
    pub step: Pixel,
    pub count: usize,
}

/// A bright or dark fringe, or a place where the film turns back before it reaches one.
#[derive(Clone, Copy)]
pub(super) struct Extreme {
    pub index: usize,
    pub is_bright: bool,
}

impl Ray {
    /// Runs for as long as it is inside.
    pub fn new(from: Pixel, angle: f64, spacing: f64, is_inside: impl Fn(Pixel) -> bool) -> Self {
        // Rounded, so that a ray along a single row stays in it.
        let step = [angle.cos(), angle.sin()].map(|part| spacing * (1e9 * part).round() / 1e9);
        let mut ray = Self { from, step, count: 1 };
        while is_inside(ray.at(ray.count)) {
            ray.count += 1;
        }
        ray
    }

    pub fn at(&self, index: usize) -> Pixel {
        [0, 1].map(|axis| self.from[axis] + index as f64 * self.step[axis])
    }

    pub fn places(&self) -> impl Iterator<Item = Pixel> {
        (0..self.count).map(|index| self.at(index))
    }
}

/// The extremes from which the values move by more than `hysteresis` on both sides.
pub(super) fn extremes(values: &[f64], hysteresis: f64) -> Vec<Extreme> {
    let mut found = Vec::new();
    let (mut low, mut high, mut is_rising) = (0, 0, None);
    for (i, &value) in values.iter().enumerate() {
        high = if value > values[high] { i } else { high };
        low = if value < values[low] { i } else { low };
        if is_rising != Some(false) && value < values[high] - hysteresis {
            found.extend(is_rising.map(|_| Extreme { index: high, is_bright: true }));
            (is_rising, low) = (Some(false), i);
        } else if is_rising != Some(true) && value > values[low] + hysteresis {
            found.extend(is_rising.map(|_| Extreme { index: low, is_bright: false }));
            (is_rising, high) = (Some(true), i);
        }
    }
    found
}

impl Smoothed {
    /// The distance between a ray's samples, in pixels.
    pub fn spacing(&self) -> f64 {
        0.6 * self.blur
    }

    /// What the smoothing and sampling leave of fringes so many samples from bright to dark.
    pub fn attenuation(&self, half_period: f64) -> f64 {
        let variance = self.blur.powi(2) + 1.0 / 6.0 + self.spacing().powi(2) / 12.0;
        (-0.5 * variance * (PI / (half_period * self.spacing())).powi(2)).exp()
    }
}
