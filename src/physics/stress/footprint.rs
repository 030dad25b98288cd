//! A pressure as even cells, on half of a contact. All is in SI.

use crate::physics::contact::Hertz;

/// The cells along a line, and along and across half of a point contact. An odd number puts one at
/// the centre.
const LINE_CELLS: usize = 401;
const POINT_CELLS: [usize; 2] = [81, 24];
/// The most, where a fine ripple asks for more.
const FINEST_LINE: usize = 2001;
const FINEST_POINT: [usize; 2] = [257, 64];
/// A line is one row, this many times as wide as it is long.
const ENDLESS: f64 = 1e6;
/// A cell's pressure is the mean of so many samples each way.
const SAMPLES: usize = 4;

pub(crate) struct Footprint {
    /// Where the first cell begins.
    pub(super) start: f64,
    /// A cell's length and width.
    pub(super) cell: [f64; 2],
    /// From the centre line outward.
    pub(super) rows: Vec<Vec<f64>>,
    /// The shorter half-axis, with which the stresses fade.
    pub(super) reach: f64,
    /// How many times the usual cells it has along the motion.
    pub(super) fineness: f64,
}

impl Footprint {
    /// A pressure that is zero outside `along`, and past `half_width` unless it is a line's. The cells
    /// are no larger than `finest`, if that takes few enough.
    pub fn new(
        along: [f64; 2],
        half_width: Option<f64>,
        finest: Option<f64>,
        pressure: impl Fn(f64, f64) -> f64,
    ) -> Self {
        let length = along[1] - along[0];
        let [usual, most] = match half_width {
            Some(_) => [POINT_CELLS, FINEST_POINT],
            None => [[LINE_CELLS, 1], [FINEST_LINE, 1]],
        };
        let count = |axis: usize, extent: f64| {
            (finest.map_or(0.0, |cell| extent / cell) as usize).clamp(usual[axis], most[axis])
        };
        let [nx, ny] = [count(0, length) | 1, count(1, half_width.unwrap_or(0.0))];
        let cell = [length / nx as f64, half_width.unwrap_or(ENDLESS * length) / ny as f64];
        let mean = |i: usize, j: usize| {
            let place =
                |cell: usize, sample: usize| cell as f64 + (sample as f64 + 0.5) / SAMPLES as f64;
            let sample = |n: usize| {
                let y = half_width.map_or(0.0, |_| cell[1] * place(j, n / SAMPLES));
                pressure(along[0] + cell[0] * place(i, n % SAMPLES), y)
            };
            (0..SAMPLES * SAMPLES).map(sample).sum::<f64>() / (SAMPLES * SAMPLES) as f64
        };
        let rows = (0..ny).map(|j| (0..nx).map(|i| mean(i, j)).collect()).collect();
        let reach = half_width.unwrap_or(length).min(0.5 * length);
        Self { start: along[0], cell, rows, reach, fineness: nx as f64 / usual[0] as f64 }
    }

    pub fn hertz(&Hertz { a, b, ry, max_pressure, .. }: &Hertz) -> Self {
        Self::new([-a, a], ry.map(|_| b), None, |x, y| {
            max_pressure * (1.0 - (x / a).powi(2) - (y / b).powi(2)).max(0.0).sqrt()
        })
    }
}
