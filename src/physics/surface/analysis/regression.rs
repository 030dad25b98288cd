//! The Gaussian regression filter of second order, as in ISO 16610-31 without its robust weights.
//!
//! The mean surface at a place is that of a quadratic, fitted to the measured points around it with
//! Gaussian weights. So it follows a curved part up to its ends and gaps. It is smooth, so it is
//! fitted at a few nodes in each width of the Gaussian, and interpolated between them.

use crate::base::numerics::linear::solve_normal;
use crate::physics::surface::HeightMap;
use std::array::from_fn;

/// σ over the cut-off: γ/√(2π), where γ = 0.7309 halves a wave of the cut-off's length.
const WIDTH: f64 = 0.291_592_27;
/// Of the window on either side, in σ.
const REACH: f64 = 4.5;
const NODES_IN_A_WIDTH: f64 = 4.0;
/// Holds the slope and bend at zero where a few points leave them open.
const STIFFNESS: f64 = 1e-6;
/// The powers of x and y in each term.
const TERMS: [(usize, usize); 6] = [(0, 0), (1, 0), (0, 1), (2, 0), (1, 1), (0, 2)];

/// The weight of a point, times the powers 0 to 4 of its distance from the node.
type Weights = [f64; 5];

/// Along a row: the sums of the weights of its measured points, and of the weighted heights.
#[derive(Default, Clone, Copy)]
struct Sums {
    weights: Weights,
    heights: [f64; 3],
}

struct Axis {
    points: usize,
    /// Node k lies at point (k − 1) × `stride`.
    stride: usize,
    nodes: usize,
    /// For the points from `reach` before a node to as many after it.
    window: Vec<Weights>,
    reach: usize,
}

impl Axis {
    fn new(points: usize, step: f64, cutoff: f64) -> Self {
        let sigma = WIDTH * cutoff / step;
        let size = sigma.min(points as f64 / 2.0);
        let stride = ((size / NODES_IN_A_WIDTH) as usize).max(1);
        let reach = ((REACH * sigma).ceil() as usize).min(points + 3 * stride);
        let weights = |place: usize| {
            let distance = place as f64 - reach as f64;
            let weight = (-0.5 * (distance / sigma).powi(2)).exp();
            from_fn(|power| weight * (distance / size).powi(power as i32))
        };
        let (nodes, window) = ((points - 1) / stride + 4, (0..=2 * reach).map(weights).collect());
        Self { points, stride, nodes, window, reach }
    }

    /// The points in a node's window, with their weights.
    fn around(&self, node: usize) -> (std::ops::Range<usize>, &[Weights]) {
        let (shifted, margin) = (node * self.stride, self.stride + self.reach);
        let first = shifted.saturating_sub(margin).min(self.points);
        let end = (shifted + 2 * self.reach + 1).saturating_sub(margin).clamp(first, self.points);
        (first..end, &self.window[(first + margin).saturating_sub(shifted).min(2 * self.reach)..])
    }

    /// The first of the four nodes around a point, and their shares in a cubic through them.
    fn shares(&self, point: usize) -> (usize, [f64; 4]) {
        let t = (point % self.stride) as f64 / self.stride as f64;
        let [a, b, c, d] = [t + 1.0, t, t - 1.0, t - 2.0];
        (
            point / self.stride,
            [-b * c * d / 6.0, a * c * d / 2.0, -a * b * d / 2.0, a * b * c / 6.0],
        )
    }

    /// With a node at every point, those past the ends have no share.
    fn needed(&self) -> std::ops::Range<usize> {
        if self.stride == 1 { 1..self.points + 1 } else { 0..self.nodes }
    }
}

/// Takes the mean surface off. Gaps stay gaps.
pub(super) fn remove_waviness(map: &mut HeightMap, cutoff: f64) {
    let (x, y) = (Axis::new(map.nx, map.dx, cutoff), Axis::new(map.ny, map.dy, cutoff));
    let mut mean = vec![0.0; x.nodes * y.nodes];
    let mut rows = Vec::with_capacity(map.ny);
    for column in x.needed() {
        let (points, window) = x.around(column);
        rows.clear();
        rows.extend(map.heights.chunks(map.nx).map(|row| along(&row[points.clone()], window)));
        for row in y.needed() {
            let (points, window) = y.around(row);
            mean[row * x.nodes + column] = fitted(&rows[points], window);
        }
    }
    let blend = |shares: [f64; 4], value: &dyn Fn(usize) -> f64| {
        (0..4).map(|i| shares[i] * value(i)).sum::<f64>()
    };
    for (iy, row) in map.heights.0.chunks_mut(x.points).enumerate() {
        let (first, shares) = y.shares(iy);
        let at_nodes: Vec<f64> = (0..x.nodes)
            .map(|node| blend(shares, &|i| mean[(first + i) * x.nodes + node]))
            .collect();
        for (ix, height) in row.iter_mut().enumerate() {
            let (first, shares) = x.shares(ix);
            *height -= blend(shares, &|i| at_nodes[first + i]);
        }
    }
}

fn along(heights: &[f64], window: &[Weights]) -> Sums {
    let mut sums = Sums::default();
    for (height, weights) in heights.iter().zip(window).filter(|point| !point.0.is_nan()) {
        sums.weights = from_fn(|power| sums.weights[power] + weights[power]);
        sums.heights = from_fn(|power| sums.heights[power] + weights[power] * height);
    }
    sums
}

/// The quadratic's height at the node; 0 where no point is in reach.
fn fitted(rows: &[Sums], window: &[Weights]) -> f64 {
    // By the power of y.
    let mut sums = [Sums::default(); 5];
    for (row, weights) in rows.iter().zip(window) {
        for (sum, weight) in sums.iter_mut().zip(weights) {
            sum.weights = from_fn(|power| sum.weights[power] + weight * row.weights[power]);
            sum.heights = from_fn(|power| sum.heights[power] + weight * row.heights[power]);
        }
    }
    let mut equations: [[f64; 7]; 6] = TERMS.map(|(x, y)| {
        from_fn(|term| match TERMS.get(term) {
            Some((other_x, other_y)) => sums[y + other_y].weights[x + other_x],
            None => sums[y].heights[x],
        })
    });
    (1..TERMS.len()).for_each(|term| equations[term][term] += STIFFNESS * sums[0].weights[0]);
    solve_normal(equations)[0][TERMS.len()]
}
