//! A given layer of oil, by fractional film content (Venner and Lubrecht 2000).
//!
//! A node either has a pressure and is full, or has none and is partly full. The surfaces carry
//! the oil of such nodes along, so their fullness θ follows from the pressures by marching, and
//! needs no unknown of its own.

use super::grid::Grid;
use crate::base::numerics::interpolation::locate;

/// The fullness of every node.
#[derive(Clone)]
pub(super) struct Supply {
    layer: f64,
    pub fullness: Vec<f64>,
    /// Whether a node is full, or has a full one downstream. The rest are of no consequence.
    pub is_feeding: Vec<bool>,
    /// For each column: how far its east face lies past it, in units of the step from the west.
    reaches: Vec<f64>,
    /// Where a line's meniscus is held, if it is: the last node before it, and the share of the
    /// next cell that lies past it.
    held: Option<(usize, f64)>,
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
        Self {
            layer,
            fullness: vec![1.0; size],
            is_feeding: vec![false; size],
            reaches,
            held: None,
            outflow: 0.0,
        }
    }

    /// For a line: with the meniscus held at this X, whatever oil that takes.
    pub fn held_at(self, grid: &Grid, meniscus: f64) -> Self {
        let (node, along) = locate(&grid.x.nodes, meniscus);
        Self { held: Some((node, 1.0 - along)), ..self }
    }

    /// How many nodes, from the first, are held without pressure.
    pub fn held_nodes(&self) -> usize {
        self.held.map_or(0, |(node, _)| node + 1)
    }

    pub fn is_partial(&self, node: usize) -> bool {
        self.fullness[node] < 1.0
    }

    /// The weights of ρH at a node, its west and its far west in the oil that leaves it along x. As
    /// a difference of fluxes, they lose none of the layer where the cells grow.
    #[inline(always)]
    pub fn wedge(&self, node: usize, i: usize) -> [f64; 4] {
        let (own, west) = (self.fullness[node], self.fullness[node - 1]);
        let (out, into) = (self.reaches[i], self.reaches[i - 1]);
        [own * (1.0 + out), -own * out - west * (1.0 + into), west * into, 0.0]
    }

    /// Marches along a row. `surplus` gives the oil that a node without pressure has no room for
    /// when it is full, for each unit of the row's width.
    pub fn fill_row(
        &mut self,
        grid: &Grid,
        j: usize,
        content: impl Fn(usize) -> f64,
        surplus: impl Fn(&Self, usize) -> Option<f64>,
    ) {
        let row = j * grid.nx()..(j + 1) * grid.nx();
        // Past a held meniscus the gap is full, whether or not it has a pressure yet.
        let mut is_in_pool = self.held.is_some();
        for (i, node) in row.clone().enumerate() {
            self.fullness[node] = 1.0;
            let behind = content(node - i.min(1));
            let capacity = content(node) + self.reaches[i] * (content(node) - behind);
            if grid.is_on_boundary(i, j) || node < self.held_nodes() {
                let bare = (self.layer / capacity.abs()).min(1.0);
                let filled = self.held.filter(|held| held.0 == node).map_or(0.0, |held| held.1);
                self.fullness[node] = (bare + filled * (1.0 - bare)).min(ALMOST_FULL);
                continue;
            }
            let surplus = surplus(self, i);
            is_in_pool &= surplus.is_some();
            if let Some(surplus) =
                surplus.filter(|surplus| *surplus < 0.0 && capacity > 0.0 && !is_in_pool)
            {
                self.fullness[node] += surplus / capacity;
            }
            self.outflow = self.fullness[node] * capacity;
        }
        let mut is_feeding = false;
        for node in row.clone().rev() {
            is_feeding |= !self.is_partial(node);
            self.is_feeding[node] = is_feeding && node > row.start && node >= self.held_nodes();
        }
    }

    /// Takes changes in the residuals, and lets the partly full nodes pass theirs downstream. Those
    /// of full nodes have been divided by `row_sizes`.
    pub fn carry(&self, nx: usize, changes: &mut [f32], row_sizes: &[f32]) {
        for first in (0..self.fullness.len()).step_by(nx) {
            let mut carried = 0.0;
            for node in ((first + 1).max(self.held_nodes())..first + nx)
                .take_while(|node| self.is_feeding[*node])
            {
                if self.is_partial(node) {
                    carried += std::mem::take(&mut changes[node]);
                } else if carried != 0.0 {
                    changes[node] += std::mem::take(&mut carried) / row_sizes[node];
                }
            }
        }
    }
}
