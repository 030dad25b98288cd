//! An approximate inverse of a [`Stencil`]: one V-cycle of 2 × 2 aggregation, smoothed by ILU(0) on
//! the way up. Smoothing on the way down too doubles the work, and saves next to no iterations.
//!
//! A node whose row and column are zero is no unknown, and its result is zero.

use super::stencil::{Stencil, add_multiple, add_scaled_products};

/// Coarsening stops at this many rows. With one row, ILU(0) is exact.
const COARSEST_ROWS: usize = 2;

/// Smaller factors are dropped: they would breed denormal numbers, which are very slow.
const NEGLIGIBLE: f32 = 1e-9;

/// A matrix, its incomplete factors and its coarser versions.
pub struct Multigrid {
    /// Fill this, then call [`Self::factor`].
    pub matrix: Stencil,
    /// L, and U over its diagonal; `centre` holds the inverse of that diagonal.
    factors: Stencil,
    residual: Vec<f32>,
    coarse: Option<Box<Coarse>>,
}

struct Coarse {
    grid: Multigrid,
    rhs: Vec<f32>,
    solution: Vec<f32>,
}

impl Multigrid {
    pub fn new(nx: usize, ny: usize) -> Self {
        let coarse = (ny > COARSEST_ROWS).then(|| {
            let (nx, ny) = (nx.div_ceil(2), ny.div_ceil(2));
            let (rhs, solution) = (vec![0.0; nx * ny], vec![0.0; nx * ny]);
            Box::new(Coarse { grid: Self::new(nx, ny), rhs, solution })
        });
        let (matrix, factors) = (Stencil::new(nx, ny), Stencil::new(nx, ny));
        Self { matrix, factors, residual: vec![0.0; nx * ny], coarse }
    }

    pub fn factor(&mut self) {
        factor_incompletely(&self.matrix, &mut self.factors);
        if let Some(coarse) = &mut self.coarse {
            aggregate(&self.matrix, &mut coarse.grid.matrix);
            coarse.grid.factor();
        }
    }

    /// `x ≈ A⁻¹ rhs`.
    pub fn solve(&mut self, rhs: &[f32], x: &mut [f32]) {
        let (nx, size) = (self.matrix.nx, self.residual.len());
        let (rhs, x) = (&rhs[..size], &mut x[..size]);
        let Some(coarse) = &mut self.coarse else {
            x.copy_from_slice(rhs);
            return substitute(&self.factors, x);
        };
        let coarse_nx = coarse.grid.matrix.nx;

        coarse.rhs.fill(0.0);
        for (j, row) in rhs.chunks_exact(nx).enumerate() {
            let (sums, (pairs, last)) =
                (&mut coarse.rhs[j / 2 * coarse_nx..], row.as_chunks::<2>());
            sums.iter_mut().zip(pairs).for_each(|(sum, pair)| *sum += pair[0] + pair[1]);
            sums[coarse_nx - 1] += last.iter().sum::<f32>();
        }
        coarse.grid.solve(&coarse.rhs, &mut coarse.solution);
        let rows = x.chunks_exact_mut(nx).zip(self.matrix.centre.chunks_exact(nx));
        for (j, (row, diagonal)) in rows.enumerate() {
            let corrections = &coarse.solution[j / 2 * coarse_nx..][..coarse_nx];
            let (pairs, last) = row.as_chunks_mut::<2>();
            pairs.iter_mut().zip(corrections).for_each(|(pair, value)| *pair = [*value; 2]);
            last.fill(corrections[coarse_nx - 1]);
            row.iter_mut().zip(diagonal).for_each(|(x, d)| *x = if *d == 0.0 { 0.0 } else { *x });
        }

        self.residual.copy_from_slice(rhs);
        self.matrix.add_product(-1.0, x, &mut self.residual);
        substitute(&self.factors, &mut self.residual);
        add_multiple(1.0, &self.residual, x);
    }
}

fn factor_incompletely(a: &Stencil, lu: &mut Stencil) {
    let kept = |factor: f32| if factor.abs() < NEGLIGIBLE { 0.0 } else { factor };
    for n in 0..a.centre.len() {
        // Off the grid the coefficient is zero, so any node will do.
        let (s, ww, w) = (n.saturating_sub(a.nx), n.saturating_sub(2), n.saturating_sub(1));
        let south = kept(a.south[n] * lu.centre[s]);
        let far_west = kept(a.far_west[n] * lu.centre[ww]);
        let west = kept((a.west[n] - far_west * a.east[ww]) * lu.centre[w]);
        let pivot = a.centre[n] - south * a.north[s] - west * a.east[w];
        let inverse = if a.centre[n] > 0.0 { 1.0 / pivot.max(0.01 * a.centre[n]) } else { 0.0 };
        let (east, north) = (kept(a.east[n] * inverse), kept(a.north[n] * inverse));
        lu.set(n, [inverse, west, far_west, east, south, north]);
    }
}

/// Solves LU x = x in place. Only the recurrence along a row cannot be vectorised.
fn substitute(lu: &Stencil, x: &mut [f32]) {
    let nx = lu.nx;
    for start in (0..x.len()).step_by(nx) {
        let (done, rest) = x.split_at_mut(start);
        let row = &mut rest[..nx];
        add_scaled_products(-1.0, &lu.south[start..], &done[start.saturating_sub(nx)..], row);
        let (mut west, mut far_west) = (0.0, 0.0);
        for ((x, w), ww) in row.iter_mut().zip(&lu.west[start..]).zip(&lu.far_west[start..]) {
            *x = (*x - ww * far_west) - w * west;
            (west, far_west) = (*x, west);
        }
    }
    for start in (0..x.len()).step_by(nx).rev() {
        let (row, done) = x[start..].split_at_mut(nx);
        row.iter_mut().zip(&lu.centre[start..]).for_each(|(x, inverse)| *x *= inverse);
        add_scaled_products(-1.0, &lu.north[start..], done, row);
        let mut east = 0.0;
        for (x, e) in row.iter_mut().zip(&lu.east[start..start + nx]).rev() {
            *x -= e * east;
            east = *x;
        }
    }
}

/// The Galerkin coarse matrix: the sum of the rows and columns of each 2 × 2 block.
fn aggregate(fine: &Stencil, coarse: &mut Stencil) {
    coarse.clear();
    for j in 0..fine.ny() {
        for i in 0..fine.nx {
            let (n, block) = (j * fine.nx + i, j / 2 * coarse.nx + i / 2);
            let (mut inside, mut west) = (fine.centre[n], fine.far_west[n]);
            if i % 2 == 0 {
                inside += fine.east[n];
                west += fine.west[n];
            } else {
                inside += fine.west[n];
                coarse.east[block] += fine.east[n];
            }
            if j % 2 == 0 {
                inside += fine.north[n];
                coarse.south[block] += fine.south[n];
            } else {
                inside += fine.south[n];
                coarse.north[block] += fine.north[n];
            }
            coarse.centre[block] += inside;
            coarse.west[block] += west;
        }
    }
}
