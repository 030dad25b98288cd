//! The extremes of a smooth function, between its samples.

/// The bottom of the parabola through three values, and its offset, if the middle is the least.
pub fn trough(before: f64, here: f64, after: f64) -> Option<(f64, f64)> {
    (here < before && here <= after).then(|| {
        let offset = 0.5 * (before - after) / (before - 2.0 * here + after);
        (here - 0.25 * (before - after) * offset, offset)
    })
}

/// The same for the quartic through five, which follows a lopsided valley far better.
pub fn lopsided_trough(values: [f64; 5]) -> Option<(f64, f64)> {
    let [first, before, here, after, last] = values;
    let (_, mut offset) = trough(before, here, after)?;
    let (near, far) =
        ([after + before - 2.0 * here, after - before], [last + first - 2.0 * here, last - first]);
    let [linear, cubic] = [8.0 * near[1] - far[1], far[1] - 2.0 * near[1]].map(|sum| sum / 12.0);
    let [square, quartic] = [16.0 * near[0] - far[0], far[0] - 4.0 * near[0]].map(|sum| sum / 24.0);
    let at = |t: f64| here + t * (linear + t * (square + t * (cubic + t * quartic)));
    offset = find_peak(offset - 0.4, offset + 0.4, |t| -at(t));
    Some((at(offset).min(here), offset))
}

/// Where a function with one peak between `low` and `high` has it, by parabolas through ever
/// closer samples.
pub fn find_peak(low: f64, high: f64, f: impl Fn(f64) -> f64) -> f64 {
    let span = high - low;
    [0.5, 0.15, 0.04].into_iter().fold(low + 0.5 * span, |x, share| {
        let step = share * span;
        let x = x.clamp(low + step, (high - step).max(low + step));
        let [before, here, after] = [x - step, x, x + step].map(|x| -f(x));
        let outward = if before < after { -1.0 } else { 1.0 };
        x + step * trough(before, here, after).map_or(outward, |(_, offset)| offset)
    })
}
