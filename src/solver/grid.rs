//! A grid of rows along the motion.

use crate::base::numerics::interpolation::Curve;
use std::ops::Range;

/// The nodes in one direction. The first and the last lie on the boundary.
#[derive(Clone)]
pub(super) struct Axis {
    pub nodes: Vec<f64>,
    /// The width of each node's control volume.
    pub widths: Vec<f64>,
    /// The nodes in and round the contact. Along x they are evenly spaced.
    pub core: Range<usize>,
}

/// The half domain Y ≥ 0, or the whole if its rows begin below that. A line has one row. Node (i, j) has the index `j * nx + i`.
#[derive(Clone)]
pub(super) struct Grid {
    pub x: Axis,
    pub y: Axis,
}

impl Grid {
    pub fn nx(&self) -> usize {
        self.x.nodes.len()
    }

    pub fn ny(&self) -> usize {
        self.y.nodes.len()
    }

    /// The length of a cell of the core.
    pub fn step(&self) -> f64 {
        self.x.nodes[self.x.core.start + 1] - self.x.nodes[self.x.core.start]
    }

    /// Whether the first row is the centre line, with the other half its mirror image.
    pub fn is_half(&self) -> bool {
        self.y.nodes[0] == 0.0
    }

    /// The first column past X = 0, and the row of the centre line.
    pub fn middle(&self) -> [usize; 2] {
        [&self.x, &self.y].map(|axis| axis.nodes.partition_point(|at| *at < 0.0))
    }

    /// The node there.
    pub fn centre(&self) -> usize {
        let [i, j] = self.middle();
        j * self.nx() + i
    }

    pub fn node_count(&self) -> usize {
        self.nx() * self.ny()
    }

    /// The value of a function of (i, j) at every node.
    pub fn tabulate<T>(&self, value: impl Fn(usize, usize) -> T) -> Vec<T> {
        let mut values = Vec::with_capacity(self.node_count());
        for j in 0..self.ny() {
            values.extend((0..self.nx()).map(|i| value(i, j)));
        }
        values
    }

    /// A node's X and Y.
    pub fn place(&self, node: usize) -> [f64; 2] {
        [self.x.nodes[node % self.nx()], self.y.nodes[node / self.nx()]]
    }

    pub fn area(&self, i: usize, j: usize) -> f64 {
        self.x.widths[i] * self.y.widths[j]
    }

    /// Whether the pressure is held at zero there.
    pub fn is_on_boundary(&self, i: usize, j: usize) -> bool {
        i == 0 || i + 1 == self.nx() || if j == 0 { !self.is_half() } else { j + 1 == self.ny() }
    }

    /// A field at X = 0 in one row.
    pub fn at_centre(&self, field: &[f64], row: usize) -> f64 {
        let (nodes, [after, _]) = (&self.x.nodes, self.middle());
        Curve::new((after - 2..after + 2).map(|i| (nodes[i], field[row * nodes.len() + i]))).at(0.0)
    }
}

impl Axis {
    pub fn new(nodes: Vec<f64>, core: Range<usize>) -> Self {
        let last = nodes.len() - 1;
        let widths =
            (0..=last).map(|i| 0.5 * (nodes[last.min(i + 1)] - nodes[i.saturating_sub(1)]));
        Self { widths: widths.collect(), nodes, core }
    }
}
