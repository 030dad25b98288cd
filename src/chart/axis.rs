//! An axis whose range is known to be finite and not empty, so nothing later can loop or divide by
//! zero.

use super::Axis;
use super::painter::text_width;
use crate::base::units::significant;
use crate::base::{apply, output};

/// The range of an axis.
#[apply(output!)]
#[derive(Copy, PartialEq)]
pub struct Scale {
    /// The value at the left or bottom.
    pub min: f64,
    /// The value at the right or top; greater than `min`.
    pub max: f64,
    /// Whether it is logarithmic.
    pub log: bool,
}

/// Values past this magnitude count as gaps, so that differences of the rest stay finite.
const LARGEST: f64 = 1e100;

/// A round value as text.
pub(super) fn label(value: f64) -> String {
    significant(value, 11).replace('-', "−")
}

impl Scale {
    /// The range that shows the values, widened by `padding` of itself where the axis is open.
    pub(super) fn fit(axis: &Axis, values: impl Iterator<Item = f64>, padding: f64) -> Self {
        let blank = Self { min: 1.0, max: 10.0, log: axis.log };
        let (fixed_min, fixed_max) =
            (axis.min.and_then(|v| blank.forward(v)), axis.max.and_then(|v| blank.forward(v)));
        let all = values.filter_map(|v| blank.forward(v)).chain(fixed_min).chain(fixed_max);
        let Some((least, most)) = all.map(|v| (v, v)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
        else {
            return blank;
        };
        let pad = padding * (fixed_max.unwrap_or(most) - fixed_min.unwrap_or(least)).abs();
        let (mut low, mut high) =
            (fixed_min.unwrap_or(least - pad), fixed_max.unwrap_or(most + pad));
        let magnitude = if axis.log { 1.0 } else { low.abs().max(high.abs()) };
        if high - low <= (1e-9 * magnitude).max(1.0 / LARGEST) {
            let half = if magnitude > 1.0 / LARGEST { 0.1 * magnitude } else { 1.0 };
            (low, high) = (low - half, low + half);
        }
        let back = |v: f64| if axis.log { 10f64.powf(v) } else { v };
        Self { min: back(low), max: back(high), log: axis.log }
    }

    fn forward(&self, value: f64) -> Option<f64> {
        let is_drawable = value.abs() < LARGEST && (!self.log || value > 1.0 / LARGEST);
        is_drawable.then(|| if self.log { value.log10() } else { value })
    }

    /// How far along the axis a value lies, 0 to 1 inside it; `None` if it cannot be drawn.
    pub fn fraction(&self, value: f64) -> Option<f64> {
        let value = self.forward(value)?;
        let (low, high) =
            if self.log { (self.min.log10(), self.max.log10()) } else { (self.min, self.max) };
        Some((value - low) / (high - low))
    }

    /// At most about `most` round values in the range, with their labels.
    pub fn ticks(&self, most: usize) -> Vec<(f64, String)> {
        let most = most.clamp(2, 50);
        let values = if self.log && self.max > 5.0 * self.min {
            self.log_ticks(most)
        } else {
            self.linear_ticks(most)
        };
        values.into_iter().map(|value| (value, label(value))).collect()
    }

    /// The ticks whose labels fit side by side in a width.
    pub(super) fn ticks_along(&self, width: f64) -> Vec<(f64, String)> {
        let ticks = self.ticks((width / 44.0) as usize);
        let widest = ticks.iter().map(|tick| text_width(&tick.1)).fold(0.0, f64::max);
        let ticks =
            if widest <= 30.0 { ticks } else { self.ticks((width / (widest + 16.0)) as usize) };
        self.spaced(ticks, (widest + 8.0) / width)
    }

    /// The same, one above the other.
    pub(super) fn ticks_up(&self, height: f64) -> Vec<(f64, String)> {
        self.spaced(self.ticks((height / 32.0) as usize), 16.0 / height)
    }

    /// Even steps crowd at the upper end of a logarithmic axis. `gap` is a share of its length.
    fn spaced(&self, ticks: Vec<(f64, String)>, gap: f64) -> Vec<(f64, String)> {
        let place = |tick: &(f64, String)| self.fraction(tick.0).unwrap_or(0.0);
        let is_crowded = ticks.windows(2).any(|pair| place(&pair[1]) - place(&pair[0]) < gap);
        if !self.log || !is_crowded || ticks.len() <= 3 {
            return ticks;
        }
        let fewer =
            (2..ticks.len()).rev().map(|most| self.ticks(most)).find(|f| f.len() < ticks.len());
        fewer.map_or(ticks, |fewer| self.spaced(fewer, gap))
    }

    /// The length of the range, in decades if it is logarithmic.
    pub(super) fn span(&self) -> f64 {
        if self.log { (self.max / self.min).log10() } else { self.max - self.min }
    }

    fn linear_ticks(&self, most: usize) -> Vec<f64> {
        let rough = (self.max - self.min) / most as f64;
        let decade = 10f64.powf(rough.log10().floor());
        let step =
            decade * [1.0, 2.0, 5.0].into_iter().find(|m| m * decade >= rough).unwrap_or(10.0);
        let first = (self.min / step - 1e-9).ceil();
        let ticks = (0..=most).map(|i| (first + i as f64) * step);
        ticks.take_while(|tick| *tick <= self.max + 1e-9 * step).collect()
    }

    fn log_ticks(&self, most: usize) -> Vec<f64> {
        let decades = (self.max / self.min).log10();
        let multiples: &[f64] = match most as f64 / decades {
            room if room >= 6.0 && decades < 1.1 => &[1.0, 1.5, 2.0, 3.0, 5.0, 7.0],
            room if room >= 3.0 || decades < 1.5 => &[1.0, 2.0, 5.0],
            room if room >= 2.0 || decades < 2.0 => &[1.0, 3.0],
            _ => &[1.0],
        };
        let stride = (decades / most as f64).ceil().max(1.0) as i32;
        (self.min.log10().floor() as i32..=self.max.log10().ceil() as i32)
            .filter(|exponent| exponent % stride == 0)
            .flat_map(|exponent| multiples.iter().map(move |m| m * 10f64.powi(exponent)))
            .filter(|tick| (self.min * (1.0 - 1e-9)..=self.max * (1.0 + 1e-9)).contains(tick))
            .collect()
    }
}
