//! Numbers that instruments write for a point which they could not measure.

use super::Extremes;
use crate::base::Note;
use crate::base::Severity::Warning;
use crate::base::numerics::leaps::leapt_to;
use crate::base::numerics::strays::{REPEATS, strays};
use crate::base::units::significant;

const INTEGER_ENDS: [f64; 5] = [32_767.0, 32_768.0, 65_535.0, 2_147_483_647.0, 2_147_483_648.0];
/// So many numbers at either end of the heights may be a header or a trailer.
const MARGIN: usize = 3;

impl Extremes {
    /// Makes gaps of the stand-ins among a file's own numbers, and says so.
    pub(super) fn mark(self, heights: &mut [f64]) -> Vec<Note> {
        if self == Self::Kept {
            return Vec::new();
        }
        let mut found = usual_stand_ins(heights);
        let mut notes = Vec::new();
        for (value, count) in suspects(heights) {
            // A modelled surface has a land at one height, and a measured one may be mostly gaps.
            if self == Self::Guessed && 2 * count > heights.len() && !could_stand_in(value) {
                let text = format!(
                    "{count} of the {} values are {}, far from the others. They are read as heights.",
                    heights.len(),
                    significant(value, 10)
                );
                notes.push(Note::new(Warning, "far-values", text).count("points", count));
            } else {
                found.push((value, erase(heights, |height| height == value)));
            }
        }
        notes.extend(note_on(&found));
        notes
    }
}

fn note_on(found: &[(f64, usize)]) -> Option<Note> {
    let values: Vec<String> = found.iter().map(|one| significant(one.0, 10)).collect();
    let values = values.join(" and ");
    let count = found.iter().map(|one| one.1).sum();
    let text = match count {
        0 => return None,
        1 => {
            format!("One value, {values}, lies far from the others. It is read as a missing point.")
        }
        _ => format!(
            "{count} values of {values} lie far from the others. They are read as missing points."
        ),
    };
    Some(Note::new(Warning, "far-values", text).count("points", count))
}

/// Values far outside all others. On a tilted or curved surface, only their neighbours show them.
fn suspects(heights: &[f64]) -> Vec<(f64, usize)> {
    let mut found = strays(heights);
    let scratch = side_by_side(heights, &found);
    found.retain(|one| !scratch.contains(&one.0));
    for (value, count) in leapt_to(heights) {
        let is_known = found.iter().any(|one| one.0 == value) || scratch.contains(&value);
        let is_like_a_mark = count >= REPEATS || could_stand_in(value);
        if is_like_a_mark && !is_known {
            found.push((value, count));
        }
    }
    found
}

/// Unequal far values that stand next to each other are a scratch or a grain.
fn side_by_side(heights: &[f64], far: &[(f64, usize)]) -> Vec<f64> {
    let rare: Vec<f64> = far.iter().filter(|one| one.1 < REPEATS).map(|one| one.0).collect();
    let inner = heights.get(MARGIN..heights.len().saturating_sub(MARGIN)).unwrap_or_default();
    let is_feature = |pair: &&[f64]| pair[0] != pair[1] && pair.iter().all(|z| rare.contains(z));
    inner.windows(2).filter(is_feature).flatten().copied().collect()
}

/// These are known even beside a few heights, or a flat surface.
fn usual_stand_ins(heights: &mut [f64]) -> Vec<(f64, usize)> {
    let ordinary = heights.iter().filter(|z| !could_stand_in(**z)).fold(0.0, |m, z| z.abs().max(m));
    let is_stand_in = |height: f64| ordinary > 0.0 && height.abs() > 2.0 * ordinary;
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
