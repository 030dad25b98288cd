//! A value that a sequence leaps to and from, wherever else it stands: it is not part of the curve.

/// A leap is so many times the usual step, and the one beside it.
const LEAP: f64 = 10.0;
const SAMPLE: usize = 20_000;
/// Fewer steps than this do not say what is usual.
const MIN_STEPS: usize = 16;
const CANDIDATES: usize = 3;

/// The values that are reached by a leap at least two times in three, with how often each occurs.
/// Only the commonest ends of leaps are tried. NaN is passed over.
pub fn leapt_to(values: &[f64]) -> Vec<(f64, usize)> {
    let Some(usual) = usual_step(values) else { return Vec::new() };
    let is_leap =
        |[to, from, before]: [f64; 3]| (to - from).abs() > LEAP * usual.max((from - before).abs());
    let approaches = || values.windows(3).flat_map(|w| [[w[0], w[1], w[2]], [w[2], w[1], w[0]]]);

    // Seen from within a run of one value, the way out is a leap too.
    let leaps = approaches().filter(|one| is_leap(*one) && one[1] != one[2]);
    let mut ends: Vec<f64> = leaps.map(|one| one[0]).take(SAMPLE).collect();
    ends.sort_unstable_by(f64::total_cmp);
    let mut tallies: Vec<&[f64]> = ends.chunk_by(|a, b| a == b).collect();
    tallies.sort_by_key(|tally| std::cmp::Reverse(tally.len()));

    let confirm = |value: f64| {
        let (mut all, mut leaps) = (0, 0);
        for one @ [to, from, before] in approaches() {
            if to == value && from != value && before != value && !from.is_nan() {
                (all, leaps) = (all + 1, leaps + usize::from(is_leap(one)));
            }
        }
        (3 * leaps >= 2 * all.max(1))
            .then(|| (value, values.iter().filter(|other| **other == value).count()))
    };
    tallies.iter().take(CANDIDATES).filter_map(|tally| confirm(tally[0])).collect()
}

/// The median of the steps that change the value.
fn usual_step(values: &[f64]) -> Option<f64> {
    let sample = values.windows(2).step_by(values.len() / SAMPLE + 1);
    let mut steps: Vec<f64> =
        sample.map(|w| (w[1] - w[0]).abs()).filter(|step| *step > 0.0).collect();
    steps.sort_unstable_by(f64::total_cmp);
    (steps.len() >= MIN_STEPS).then(|| steps[steps.len() / 2])
}
