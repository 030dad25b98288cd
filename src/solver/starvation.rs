//! A given layer of oil at the inlet (Venner and Lubrecht 2000). What it leaves of the gap there is
//! the first void of each row; see [`super::transport`].

use super::grid::Grid;
use crate::base::numerics::interpolation::locate;

/// The layer, and how far it fills every node.
#[derive(Clone)]
pub(super) struct Supply {
    layer: f64,
    /// For each column: how far its east face lies past it, in units of the step from the west.
    reaches: Vec<f64>,
    /// The last column that is held without pressure: the boundary, unless a meniscus is held.
    pub inlet: usize,
    /// For a line whose meniscus is held: the share of the inlet's next cell that lies past it.
    held: Option<f64>,
    /// Past a held meniscus the gap is full up to this node, though it has no pressure yet.
    pool_end: usize,
    /// The fractional film content θ.
    pub fullness: Vec<f64>,
    /// Whether a node is full, or has a full one downstream. The rest are of no consequence.
    pub is_feeding: Vec<bool>,
    /// The θρH that leaves the last row.
    pub outflow: f64,
}

/// A boundary has no pressure to solve for, however much oil there is.
const ALMOST_FULL: f64 = 1.0 - 1e-12;

impl Supply {
    pub fn new(layer: f64, grid: &Grid) -> Self {
        let reach = |i: usize| {
            let Some(&[west, here, east]) = grid.x.nodes.get(i.wrapping_sub(1)..i + 2) else {
                return 0.0;
            };
            // Upstream the gap is a parabola, on which a straight line would overshoot.
            let bend = if i < grid.x.core.start { (east + here) / (here + west) } else { 1.0 };
            0.5 * bend * (east - here) / (here - west)
        };
        let (size, reaches) = (grid.node_count(), (0..grid.nx()).map(reach).collect());
        let (fullness, is_feeding) = (vec![1.0; size], vec![false; size]);
        Self {
            layer,
            reaches,
            inlet: 0,
            held: None,
            pool_end: 0,
            fullness,
            is_feeding,
            outflow: 0.0,
        }
    }

    /// For a line: with the meniscus held at this X, whatever oil that takes.
    pub fn held_at(self, grid: &Grid, meniscus: f64) -> Self {
        let (inlet, along) = locate(&grid.x.nodes, meniscus);
        Self { inlet, held: Some(1.0 - along), ..self }
    }

    pub fn is_pool(&self, node: usize) -> bool {
        node < self.pool_end
    }

    /// Whether a node is partly full, and its oil will reach a full one.
    pub fn is_at_meniscus(&self, node: usize) -> bool {
        self.fullness[node] < 1.0 && self.is_feeding[node]
    }

    /// As differences of fluxes, these lose none of the layer where the cells grow.
    pub fn weights(&self) -> Vec<[f64; 4]> {
        let column = |i: usize| {
            let (out, into) = (self.reaches[i], self.reaches[i.saturating_sub(1)]);
            [1.0 + out, -out - (1.0 + into), into, 0.0]
        };
        (0..self.reaches.len()).map(column).collect()
    }

    /// The oil that a full node sends east. `content` gives ρH.
    fn capacity(&self, node: usize, i: usize, content: &impl Fn(usize) -> f64) -> f64 {
        content(node) + self.reaches[i] * (content(node) - content(node - i.min(1)))
    }

    /// Sets the void with which each row begins.
    pub fn feed(
        &mut self,
        grid: &Grid,
        pressure: &[f64],
        content: impl Fn(usize) -> f64,
        voids: &mut [f64],
    ) {
        let open = 1.0 - self.held.unwrap_or(0.0);
        for (j, width) in grid.y.widths.iter().enumerate() {
            let node = j * grid.nx() + self.inlet;
            voids[node] =
                open * width * (self.capacity(node, self.inlet, &content) - self.layer).max(0.0);
        }
        if self.held.is_some() {
            self.pool_end = pressure.iter().position(|p| *p > 0.0).unwrap_or(pressure.len());
        }
    }

    /// How a first void changes with the film at its node and to the west, in a row of this width.
    pub fn inlet_slopes(&self, width: f64) -> [f32; 2] {
        let (open, reach) = (1.0 - self.held.unwrap_or(0.0), self.reaches[self.inlet]);
        [1.0 + reach, -reach].map(|weight| (open * width * weight) as f32)
    }

    /// Finds the fullness of every node from the voids.
    pub fn survey(&mut self, grid: &Grid, content: impl Fn(usize) -> f64, voids: &[f64]) {
        for (j, width) in grid.y.widths.iter().enumerate() {
            let mut is_feeding = false;
            for i in (0..grid.nx()).rev() {
                let node = j * grid.nx() + i;
                let is_free = i > self.inlet && !grid.is_on_boundary(i, j);
                let capacity = self.capacity(node, i, &content);
                let own = 1.0 - voids[node] / (width * capacity.abs().max(f64::MIN_POSITIVE));
                let fullness =
                    if is_free || i == self.inlet { own } else { self.layer / capacity.abs() };
                self.fullness[node] = if is_free { fullness } else { fullness.min(ALMOST_FULL) };
                is_feeding |= self.fullness[node] == 1.0;
                self.is_feeding[node] = is_feeding && is_free;
                if is_free && i + 2 == grid.nx() {
                    self.outflow = fullness * capacity;
                }
            }
        }
    }
}
