//! Interpolation in tables.

/// The interval of a rising axis that holds `x`, and how far along it `x` lies, from 0 to 1.
/// Past either end, the end itself. The axis needs two points or more.
pub fn locate(axis: &[f64], x: f64) -> (usize, f64) {
    let index = axis.partition_point(|&node| node <= x).clamp(1, axis.len() - 1) - 1;
    (index, ((x - axis[index]) / (axis[index + 1] - axis[index])).clamp(0.0, 1.0))
}

/// The point at `t` from `a` to `b`. An end that has no weight may be NaN.
pub fn lerp(a: f64, b: f64, t: f64) -> f64 {
    match t {
        0.0 => a,
        1.0 => b,
        _ => a + t * (b - a),
    }
}

/// A smooth curve through points: local cubics inside, and straight lines past the ends.
pub struct Curve {
    x: Vec<f64>,
    y: Vec<f64>,
}

impl Curve {
    /// Takes four points or more, in rising x.
    pub fn new(points: impl Iterator<Item = (f64, f64)>) -> Self {
        let (x, y) = points.unzip();
        Self { x, y }
    }

    /// The value at `x`.
    pub fn at(&self, x: f64) -> f64 {
        let (index, _) = locate(&self.x, x);
        let last = self.x.len() - 1;
        let stencil = if x < self.x[0] || x > self.x[last] {
            index..index + 2
        } else {
            let first = index.clamp(1, last - 2) - 1;
            first..first + 4
        };
        let basis = |i: usize| -> f64 {
            let others = stencil.clone().filter(|&j| j != i);
            others.map(|j| (x - self.x[j]) / (self.x[i] - self.x[j])).product()
        };
        stencil.clone().map(|i| self.y[i] * basis(i)).sum()
    }
}
