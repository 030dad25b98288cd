//! Numbers that instruments write for a point which they could not measure.

use super::Extremes;
use crate::numerics::strays::strays;
use crate::units::significant;

const INTEGER_ENDS: [f64; 5] = [32_767.0, 32_768.0, 65_535.0, 2_147_483_647.0, 2_147_483_648.0];

impl Extremes {
    /// Makes gaps of the stand-ins among a file's own numbers, and says so.
    pub(super) fn mark(self, heights: &mut [f64]) -> Option<String> {
        if self == Self::Kept {
            return None;
        }
        let mut found = usual_stand_ins(heights);
        for (value, _) in strays(heights) {
            found.push((value, erase(heights, |height| height == value)));
        }
        let count: usize = found.iter().map(|one| one.1).sum();
        let values: Vec<String> = found.iter().map(|one| significant(one.0, 10)).collect();
        let values = values.join(" and ");
        match count {
            0 => None,
            1 => Some(format!(
                "One value, {values}, lies far outside all others. It is read as a missing point."
            )),
            _ => Some(format!(
                "{count} values of {values} lie far outside all others. They are read as missing \
                 points."
            )),
        }
    }
}

/// These are known even beside a few heights, or a flat surface.
fn usual_stand_ins(heights: &mut [f64]) -> Vec<(f64, usize)> {
    let ordinary = heights.iter().filter(|z| !could_stand_in(**z)).fold(0.0, |m, z| z.abs().max(m));
    let is_stand_in = |height: f64| ordinary > 0.0 && height.abs() > 5.0 * ordinary;
    let first = heights.iter().copied().find(|height| is_stand_in(*height));
    first.map(|value| (value, erase(heights, is_stand_in))).into_iter().collect()
}

fn erase(heights: &mut [f64], is_stand_in: impl Fn(f64) -> bool) -> usize {
    heights.iter_mut().filter(|height| is_stand_in(**height)).map(|gap| *gap = f64::NAN).count()
}

/// Whether a value is all nines, at the end of an integer type's range, or vast.
fn could_stand_in(value: f64) -> bool {
    let size = value.abs();
    let next = size.floor() + 1.0;
    let is_nines = || {
        [1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9].contains(&next)
            && [1.0, 0.1, 0.01, 0.0].iter().any(|lack| (next - size - lack).abs() < 1.1e-3)
    };
    size > 99.0 && (size >= 1e30 || INTEGER_ENDS.contains(&size) || is_nines())
}
