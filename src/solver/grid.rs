//! Nested grids: an even core round the contact, and cells that grow outward from it.
//!
//! The core carries the elastic integral, which needs even spacing. The stretched skirt reaches
//! thousands of contact widths where pressure decays slowly, so the contact is fully flooded.

use super::options::COARSEST_GRID;
use super::problem::Problem;
use std::ops::Range;

/// The nodes in one direction. The first and the last lie on the boundary.
#[derive(Clone)]
pub(super) struct Axis {
    pub nodes: Vec<f64>,
    /// The width of each node's control volume.
    pub widths: Vec<f64>,
    /// The evenly spaced nodes.
    pub core: Range<usize>,
    /// Their spacing.
    pub step: f64,
}

/// The half domain Y ≥ 0. A line has one row. Node (i, j) has the index `j * nx + i`.
#[derive(Clone)]
pub(super) struct Grid {
    pub x: Axis,
    pub y: Axis,
}

/// The extent of the core and of the skirts on either side of it.
struct Extent {
    core: [f64; 2],
    skirts: [f64; 2],
    /// The cells of the core on the coarsest grid.
    cells: usize,
    /// ln of the ratio of neighbouring skirt cells on the coarsest grid.
    growth: f64,
}

impl Grid {
    /// The grid with this many cells along its core. Doubling them halves every cell.
    pub fn new(problem: &Problem, cells: usize, domain_scale: f64) -> Self {
        let ([a, b], film) = (problem.hertz, problem.film_guess);
        let inlet = film.sqrt() * domain_scale;
        let reach = (8.0 + 10_000.0 * film.powi(3)) * domain_scale.powi(2);
        let growth = 1.0 - 0.4 * film;
        let refinement = cells / COARSEST_GRID;
        let x = Axis::new(
            refinement,
            &Extent {
                core: [-1.15 * a - 2.0 * inlet, 1.1 * a + 0.7 * inlet],
                skirts: [reach, 0.5 * reach * film * film],
                cells: COARSEST_GRID,
                growth,
            },
        );
        if problem.is_line() {
            return Self {
                x,
                y: Axis { nodes: vec![0.0], widths: vec![1.0], core: 0..1, step: 1.0 },
            };
        }
        let side = inlet / problem.radius_ratio.sqrt();
        let y = Axis::new(
            refinement,
            &Extent {
                core: [0.0, 1.08 * b + 1.2 * side],
                skirts: [0.0, 0.6 * reach * b.hypot(side)],
                cells: COARSEST_GRID / 2,
                growth,
            },
        );
        Self { x, y }
    }

    pub fn nx(&self) -> usize {
        self.x.nodes.len()
    }

    pub fn ny(&self) -> usize {
        self.y.nodes.len()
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

    pub fn area(&self, i: usize, j: usize) -> f64 {
        self.x.widths[i] * self.y.widths[j]
    }

    pub fn is_in_core(&self, i: usize, j: usize) -> bool {
        self.x.core.contains(&i) && self.y.core.contains(&j)
    }

    /// Whether the pressure is held at zero there.
    pub fn is_on_boundary(&self, i: usize, j: usize) -> bool {
        i == 0 || i + 1 == self.nx() || (j > 0 && j + 1 == self.ny())
    }

    /// A field of the next coarser grid, interpolated bilinearly.
    pub fn refined(&self, coarse: &[f64]) -> Vec<f64> {
        let coarse_nx = self.nx().div_ceil(2);
        self.tabulate(|i, j| {
            let along = |row: usize| {
                coarse[row * coarse_nx + i / 2] + coarse[row * coarse_nx + i.div_ceil(2)]
            };
            0.25 * (along(j / 2) + along(j.div_ceil(2)))
        })
    }
}

impl Axis {
    fn new(refinement: usize, extent: &Extent) -> Self {
        let coarse_step = (extent.core[1] - extent.core[0]) / extent.cells as f64;
        let (step, growth) = (coarse_step / refinement as f64, extent.growth / refinement as f64);
        let [before, after] = extent.skirts.map(|reach| {
            ((reach * extent.growth / coarse_step).ln_1p() / extent.growth).ceil() as usize
                * refinement
        });
        let outward = |cells: usize| step * (growth * cells as f64).exp_m1() / growth;
        let core = before..before + extent.cells * refinement;
        let position = |i: usize| {
            let inside = extent.core[0] + step * (i.clamp(core.start, core.end) - before) as f64;
            inside - outward(before.saturating_sub(i)) + outward(i.saturating_sub(core.end))
        };
        let nodes: Vec<f64> = (0..=core.end + after).map(position).collect();
        let last = nodes.len() - 1;
        let widths =
            (0..=last).map(|i| 0.5 * (nodes[last.min(i + 1)] - nodes[i.saturating_sub(1)]));
        Self { widths: widths.collect(), nodes, core, step }
    }

    /// The node of the core that is nearest to this one.
    pub fn nearest_in_core(&self, index: usize) -> usize {
        index.clamp(self.core.start, self.core.end - 1)
    }
}
