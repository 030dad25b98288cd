//! Values that lie so far from all others that they cannot belong with them.

/// How many different values are kept from each end.
const KEPT: usize = 8;
const MAX_STRAYS: usize = 3;
/// Fewer different values than this say too little of their spread.
const MIN_ORDINARY: usize = 5;
/// How far out a value must lie, in ranges of the others, if it is alone and if it repeats.
const FAR: [f64; 2] = [5.0, 2.0];
/// From so many times on, a value is repeated and not just met again.
pub const REPEATS: usize = 3;

/// Up to three values at each end, rising, with how often each occurs. A cluster of different
/// values is none. NaN is passed over.
pub fn strays(values: &[f64]) -> Vec<(f64, usize)> {
    let highest = lowest(values.iter().map(|value| -value)).into_iter().rev();
    let mut ends = lowest(values.iter().copied());
    let inner = ends.last().map_or(f64::INFINITY, |last| last.0);
    ends.extend(highest.map(|(value, count)| (-value, count)).filter(|end| end.0 > inner));

    let cuts = (0..=MAX_STRAYS).flat_map(|low| (0..=MAX_STRAYS).map(move |high| (low, high)));
    let widest = cuts.filter(|&(low, high)| {
        low + high + MIN_ORDINARY <= ends.len() && {
            let top = ends.len() - 1 - high;
            let range = ends[top].0 - ends[low].0;
            let is_far = |at: usize, neighbour: usize| {
                let (value, count) = ends[at];
                (value - ends[neighbour].0).abs() > FAR[usize::from(count >= REPEATS)] * range
            };
            (0..low).all(|at| is_far(at, at + 1))
                && (top + 1..ends.len()).all(|at| is_far(at, at - 1))
        }
    });
    let (low, high) = widest.max_by_key(|(low, high)| low + high).unwrap_or_default();
    ends.drain(low..ends.len() - high);
    ends
}

fn lowest(values: impl Iterator<Item = f64>) -> Vec<(f64, usize)> {
    let mut found: Vec<(f64, usize)> = Vec::with_capacity(KEPT + 1);
    for value in values.filter(|value| !value.is_nan()) {
        if found.len() == KEPT && value > found[KEPT - 1].0 {
            continue;
        }
        let at = found.partition_point(|known| known.0 < value);
        match found.get_mut(at) {
            Some(known) if known.0 == value => known.1 += 1,
            _ => found.insert(at, (value, 1)),
        }
        found.truncate(KEPT);
    }
    found
}
