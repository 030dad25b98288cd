//! How the surfaces carry the oil along, and the one model of its cavities.
//!
//! A node either has a pressure and is full, or has none and may lack oil (Jakobsson, Floberg and
//! Olsson). What it lacks, its void, is the residual of its Reynolds equation. The void travels on
//! with the surfaces, and must be filled before a pressure can build. That conserves the oil, and
//! needs no unknown of its own. A starved inlet is a cavity that reaches in from the boundary.

use super::grid::Grid;
use super::starvation::Supply;

pub(super) struct Transport {
    /// For each column, the weights of ρH at a node, its west, far west and east in the oil that
    /// leaves the node, for each unit of its row's width.
    pub weights: Vec<[f64; 4]>,
    /// None in a smooth, flooded and steady contact, where no cavity closes again.
    pub cavities: Option<Cavities>,
    /// None in a flooded contact.
    pub supply: Option<Supply>,
}

/// Values at every node, in the units of the residual.
pub(super) struct Cavities {
    pub voids: Vec<f64>,
    /// What earlier moments add to the residual.
    pub sources: Vec<f64>,
    /// The share of a void that reaches the next node within this moment: all of it, if steady.
    pub passed_on: f64,
}

impl Transport {
    pub fn flooded(grid: &Grid) -> Self {
        let column = |i| wedge_weights(&grid.x.nodes, i).map(|weight| weight * grid.x.widths[i]);
        Self { weights: (0..grid.nx()).map(column).collect(), cavities: None, supply: None }
    }

    /// Flooded, with cavities that may close again.
    pub fn rough(grid: &Grid) -> Self {
        let zeros = vec![0.0; grid.node_count()];
        let cavities = Cavities { voids: zeros.clone(), sources: zeros, passed_on: 1.0 };
        Self { cavities: Some(cavities), ..Self::flooded(grid) }
    }

    pub fn starved(grid: &Grid, supply: Supply) -> Self {
        Self { weights: supply.weights(), supply: Some(supply), ..Self::rough(grid) }
    }

    /// Adds to a node's own residual what comes to it from upstream, and notes its void. Returns the
    /// sum, and whether the node is dry: at ambient pressure, and about to go below it.
    #[inline(always)]
    pub fn balance(&mut self, node: usize, pressure: f64, own: f64) -> (f64, bool) {
        let is_dry = |residual: f64| !(pressure > 0.0 || residual < 0.0);
        let Some(Cavities { voids, sources, passed_on }) = &mut self.cavities else {
            return (own, is_dry(own));
        };
        let residual = own + sources[node] + *passed_on * voids[node - 1];
        let is_dry =
            is_dry(residual) && self.supply.as_ref().is_none_or(|supply| !supply.is_pool(node));
        voids[node] = if is_dry { residual } else { 0.0 };
        (residual, is_dry)
    }

    pub fn passed_on(&self) -> f32 {
        self.cavities.as_ref().map_or(0.0, |cavities| cavities.passed_on as f32)
    }

    /// Takes changes in the residuals, and lets the dry nodes pass theirs downstream. Those of wet
    /// nodes have been divided by `row_sizes`, which is 0 for the others.
    pub fn carry(&self, changes: &mut [f32], row_sizes: &[f32]) {
        let (share, nx) = (self.passed_on(), self.weights.len());
        if share == 0.0 {
            return;
        }
        for (changes, sizes) in changes.chunks_exact_mut(nx).zip(row_sizes.chunks(nx)) {
            let mut carried = 0.0;
            for (change, size) in changes.iter_mut().zip(sizes) {
                if *size == 0.0 {
                    carried = share * (carried + std::mem::take(change));
                } else if carried != 0.0 {
                    *change += std::mem::take(&mut carried) / size;
                }
            }
        }
    }
}

/// ∂/∂X at a node: the blend of the upwind and the central parabola that is of third order on even
/// cells.
fn wedge_weights(x: &[f64], i: usize) -> [f64; 4] {
    if i == 0 || i + 1 == x.len() {
        return [0.0; 4];
    }
    let (near, ahead) = (x[i] - x[i - 1], x[i + 1] - x[i]);
    if i == 1 {
        return [1.0 / near, -1.0 / near, 0.0, 0.0];
    }
    let (far, span) = (x[i] - x[i - 2], near + ahead);
    let upwind =
        [1.0 / near + 1.0 / far, -far / (near * (far - near)), near / (far * (far - near)), 0.0];
    let central = [1.0 / near - 1.0 / ahead, -ahead / (near * span), 0.0, near / (ahead * span)];
    std::array::from_fn(|k| (upwind[k] + 2.0 * central[k]) / 3.0)
}
