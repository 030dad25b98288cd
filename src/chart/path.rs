//! Polylines in layout pixels: clipping and dashes, which plotters' backends lack.

use crate::base::numerics::interpolation::lerp;

pub(super) type Point = [f64; 2];

fn between(a: Point, b: Point, t: f64) -> Point {
    [lerp(a[0], b[0], t), lerp(a[1], b[1], t)]
}

/// The runs of a line that lie inside a box. `None` breaks the line.
pub(super) fn clip(points: &[Option<Point>], low: Point, high: Point) -> Vec<Vec<Point>> {
    let mut runs: Vec<Vec<Point>> = Vec::new();
    let mut is_joined = false;
    for pair in points.windows(2) {
        let inside = pair[0].zip(pair[1]).and_then(|(a, b)| Some((a, b, span(a, b, low, high)?)));
        let Some((a, b, (enter, leave))) = inside else {
            is_joined = false;
            continue;
        };
        match runs.last_mut() {
            Some(run) if is_joined => run.push(between(a, b, leave)),
            _ => runs.push(vec![between(a, b, enter), between(a, b, leave)]),
        }
        is_joined = leave == 1.0;
    }
    runs
}

/// The part of a segment inside a box, after Liang and Barsky.
fn span(a: Point, b: Point, low: Point, high: Point) -> Option<(f64, f64)> {
    let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
    for axis in 0..2 {
        let change = b[axis] - a[axis];
        if change != 0.0 {
            let (first, second) = ((low[axis] - a[axis]) / change, (high[axis] - a[axis]) / change);
            enter = enter.max(first.min(second));
            leave = leave.min(first.max(second));
        } else if !(low[axis]..=high[axis]).contains(&a[axis]) {
            return None;
        }
    }
    (enter <= leave).then_some((enter, leave))
}

/// A line cut into dashes of length `on`, `off` apart.
pub(super) fn dashes(line: &[Point], [on, off]: [f64; 2]) -> Vec<Vec<Point>> {
    let mut dashes = vec![line.iter().take(1).copied().collect::<Vec<_>>()];
    let (mut is_on, mut left) = (true, on);
    for pair in line.windows(2) {
        let length = (pair[1][0] - pair[0][0]).hypot(pair[1][1] - pair[0][1]);
        let mut done = 0.0;
        while length - done > left {
            done += left;
            let turn = between(pair[0], pair[1], done / length);
            match dashes.last_mut() {
                Some(dash) if is_on => dash.push(turn),
                _ => dashes.push(vec![turn]),
            }
            is_on = !is_on;
            left = if is_on { on } else { off };
        }
        left -= length - done;
        if let Some(dash) = dashes.last_mut().filter(|_| is_on) {
            dash.push(pair[1]);
        }
    }
    dashes
}
