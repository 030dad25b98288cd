//! Roots of functions of one variable.

const MAX_STEPS: usize = 200;

/// A root between `a` and `b`, to within `tolerance` in x; `None` if `f` has one sign at both.
///
/// False position with the Illinois correction, which bisects whenever it stalls.
pub fn find_root(
    mut a: f64,
    mut b: f64,
    tolerance: f64,
    mut f: impl FnMut(f64) -> f64,
) -> Option<f64> {
    let (mut fa, mut fb) = (f(a), f(b));
    if fa == 0.0 {
        return Some(a);
    }
    if fa.is_nan() || fb.is_nan() || (fb != 0.0 && (fa > 0.0) == (fb > 0.0)) {
        return None;
    }
    let mut steps_on_one_side = 0;
    for _ in 0..MAX_STEPS {
        if fb == 0.0 || (b - a).abs() <= tolerance {
            break;
        }
        let secant = b - fb * (b - a) / (fb - fa);
        let is_usable = steps_on_one_side < 3 && (secant - a) * (secant - b) < 0.0;
        let x = if is_usable { secant } else { 0.5 * (a + b) };
        let fx = f(x);
        if fx.is_nan() {
            return None;
        }
        if (fx > 0.0) == (fb > 0.0) {
            fa *= 0.5;
            steps_on_one_side += 1;
        } else {
            (a, fa) = (b, fb);
            steps_on_one_side = 0;
        }
        (b, fb) = (x, fx);
    }
    Some(b)
}

/// The root of a rising function, bracketed by stepping out from a guess in growing steps.
pub fn find_rising_root(
    guess: f64,
    mut step: f64,
    tolerance: f64,
    mut f: impl FnMut(f64) -> f64,
) -> Option<f64> {
    let is_above = f(guess) > 0.0;
    let mut near = guess;
    for _ in 0..40 {
        let far = if is_above { near - step } else { near + step };
        if (f(far) > 0.0) != is_above {
            return find_root(near, far, tolerance, f);
        }
        near = far;
        step *= 2.0;
    }
    None
}

/// Like [`find_root`], but to within `tolerance` in `f`. An end that close is a root.
pub fn find_root_by_residual(
    a: f64,
    b: f64,
    tolerance: f64,
    mut f: impl FnMut(f64) -> f64,
) -> Option<f64> {
    find_root(a, b, 0.0, |x| {
        Some(f(x)).filter(|y| y.is_nan() || y.abs() > tolerance).unwrap_or(0.0)
    })
}

/// The root of a function that rises through zero above `low`, which may be −∞.
///
/// Newton's method on `f`'s value and slope, which bisects whenever it overshoots or stalls.
pub fn newton_above(
    mut low: f64,
    guess: f64,
    tolerance: f64,
    f: impl Fn(f64) -> (f64, f64),
) -> f64 {
    let (mut x, mut high, mut last_step) = (guess, f64::INFINITY, f64::INFINITY);
    for _ in 0..MAX_STEPS {
        let (value, slope) = f(x);
        *(if value > 0.0 { &mut high } else { &mut low }) = x;
        let newton = x - value / slope;
        let is_usable = (low..=high).contains(&newton) && (newton - x).abs() < 0.5 * last_step;
        let next =
            if is_usable || (high - low).is_infinite() { newton } else { 0.5 * (low + high) };
        (x, last_step) = (next, (next - x).abs());
        if last_step <= tolerance * x.abs().max(1.0) {
            break;
        }
    }
    x
}
