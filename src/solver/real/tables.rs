//! The oil's laws as tables, since a solution asks for them millions of times.

use crate::physics::real_oil::{Thermal, Thinner};

/// The rises in temperature that are covered, in K. Expansion cools the oil at the exit.
pub(super) const RISES: [f64; 2] = [-60.0, 1000.0];
const PRESSURES: usize = 24;

/// ln(η/η at the inlet's temperature), against pressure and the rise in temperature.
pub(super) struct Softening {
    /// For each of the pressures, which go as the squares, every kelvin of [`RISES`].
    isobars: Vec<Vec<f32>>,
    highest_pressure: f64,
}

/// The same at one pressure.
#[derive(Clone, Copy)]
pub(super) struct Isobar<'a> {
    sides: [&'a [f32]; 2],
    weight: f64,
}

impl Softening {
    pub fn new(thermal: &Thermal, highest_pressure: f64) -> Self {
        let pressures: Vec<f64> = (0..=PRESSURES)
            .map(|i| highest_pressure * (i as f64 / PRESSURES as f64).powi(2))
            .collect();
        let mut isobars = vec![Vec::new(); PRESSURES + 1];
        for kelvin in RISES[0] as i32..=RISES[1] as i32 + 1 {
            let values = thermal.warming.softening(f64::from(kelvin), &pressures);
            isobars.iter_mut().zip(values).for_each(|(isobar, value)| isobar.push(value as f32));
        }
        Self { isobars, highest_pressure }
    }

    pub fn at(&self, pressure: f64) -> Isobar<'_> {
        let squared = (PRESSURES * PRESSURES) as f64 * pressure / self.highest_pressure;
        let index = (squared.sqrt() as usize).min(PRESSURES - 1);
        let weight = (squared - (index * index) as f64) / (2 * index + 1) as f64;
        Isobar { sides: [&self.isobars[index], &self.isobars[index + 1]], weight }
    }
}

impl Isobar<'_> {
    /// The value and its slope. Past [`RISES`], those at the end.
    #[inline(always)]
    pub fn at(&self, rise: f64) -> (f64, f64) {
        let place = rise.clamp(RISES[0], RISES[1]) - RISES[0];
        let index = place as usize;
        let entry = |index: usize| {
            let [low, high] = self.sides.map(|side| f64::from(side[index]));
            low + self.weight * (high - low)
        };
        let (value, next) = (entry(index), entry(index + 1));
        (value + (place - index as f64) * (next - value), next - value)
    }
}

/// The bits of τ² that are dropped to find its entry: 16 entries to each doubling.
const DROPPED_BITS: u32 = 48;
/// From 1 Pa to 100 GPa, squared.
const SQUARED_STRESSES: [f64; 2] = [1.0, 1e22];

/// ln(ηγ̇/τ) against τ². The entries lie at round binary numbers, so that finding one takes no
/// logarithm.
pub(super) struct Thinning {
    pub oil: Thinner,
    /// τ², the value, and the slope to the next entry.
    entries: Vec<[f64; 3]>,
}

impl Thinning {
    pub fn new(oil: &Thinner) -> Self {
        let [first, last] = SQUARED_STRESSES.map(|squared| squared.to_bits() >> DROPPED_BITS);
        let point = |key: u64| {
            let squared = f64::from_bits(key << DROPPED_BITS);
            [squared, oil.law.log_thinning(&oil.constants, squared.sqrt())]
        };
        let points: Vec<[f64; 2]> = (first..=last).map(point).collect();
        let entry = |pair: &[[f64; 2]]| {
            let ([squared, value], [next_squared, next]) = (pair[0], pair[1]);
            [squared, value, (next - value).max(0.0) / (next_squared - squared)]
        };
        Self { oil: *oil, entries: points.windows(2).map(entry).collect() }
    }

    /// The value and its slope.
    #[inline(always)]
    pub fn at(&self, squared_stress: f64) -> (f64, f64) {
        let [key, first] =
            [squared_stress, SQUARED_STRESSES[0]].map(|t| t.to_bits() >> DROPPED_BITS);
        let index = (key.saturating_sub(first) as usize).min(self.entries.len() - 1);
        let [squared, value, slope] = self.entries[index];
        (value + slope * (squared_stress - squared), slope)
    }
}
