//! The linear system of one Newton step: every pressure, and last the rigid separation H₀, against
//! the Reynolds equation and, last, the load balance.

use super::elasticity::Elasticity;
use super::grid::Grid;
use super::problem::Problem;
use super::reynolds::{Linearisation, Point};
use super::starvation::Supply;
use crate::base::numerics::gmres::LinearSystem;
use crate::base::numerics::multigrid::Multigrid;
use crate::base::numerics::stencil::{add_multiple, dot};

pub(super) struct Jacobian<'a> {
    problem: &'a Problem,
    grid: &'a Grid,
    pub elasticity: Elasticity,
    pub reynolds: Linearisation,
    multigrid: Multigrid,
    /// The row of the load balance.
    load_row: Vec<f32>,
    /// It weighs as much as a like error in every node of the core.
    load_weight: f64,
    /// The preconditioner's pressure for the column of H₀, and the load of that pressure.
    border: (Vec<f32>, f32),
    /// The film's change in the last product.
    pub film_change: Vec<f32>,
}

impl<'a> Jacobian<'a> {
    pub fn new(problem: &'a Problem, grid: &'a Grid, supply: Option<Supply>) -> Self {
        let size = grid.node_count();
        let load_weight = 0.3 * ((grid.x.core.len() * grid.y.core.len()) as f64).sqrt();
        Self {
            problem,
            grid,
            elasticity: Elasticity::new(problem, grid),
            reynolds: Linearisation::new(problem, grid, supply),
            multigrid: Multigrid::new(grid.nx(), grid.ny()),
            load_row: grid.tabulate(|i, j| (load_weight * grid.area(i, j) / problem.load) as f32),
            load_weight,
            border: (vec![0.0; size], 0.0),
            film_change: vec![0.0; size],
        }
    }

    /// The carried load over the applied one, less 1.
    pub fn load_residual(&self, pressure: &[f64]) -> f64 {
        let carried: f64 = self.load_row.iter().zip(pressure).map(|(w, p)| f64::from(*w) * p).sum();
        carried / self.load_weight - 1.0
    }

    /// Linearises about a state, and writes the right-hand side.
    pub fn update(&mut self, point: Point, rhs: &mut [f32]) {
        let pressure = point.pressure;
        let (compliance, matrix) = (self.elasticity.local_compliance, &mut self.multigrid.matrix);
        self.reynolds.update(self.problem, self.grid, point, compliance, matrix);
        self.multigrid.factor();

        let size = pressure.len();
        let column = &mut rhs[..size];
        column.fill(0.0);
        self.film_change.fill(1.0);
        self.reynolds.by_film.add_product(1.0, &self.film_change, column);
        self.reynolds.carry(column);
        column.iter_mut().zip(&self.reynolds.row_sizes).for_each(|(value, size)| *value *= size);
        self.multigrid.solve(column, &mut self.border.0);
        self.border.1 = dot(&self.load_row, &self.border.0);

        column.copy_from_slice(&self.reynolds.rhs);
        rhs[size] = (-self.load_weight * self.load_residual(pressure)) as f32;
    }

    /// Sets `film_change` for a step.
    pub fn respond(&mut self, step: &[f32]) {
        self.elasticity.response(self.grid, step, &mut self.film_change);
        let separation = step[self.film_change.len()];
        self.film_change.iter_mut().for_each(|change| *change += separation);
    }
}

impl LinearSystem for Jacobian<'_> {
    fn multiply(&mut self, step: &[f32], product: &mut [f32]) {
        self.respond(step);
        product.fill(0.0);
        self.reynolds.by_pressure.add_product(1.0, step, product);
        self.reynolds.by_film.add_product(1.0, &self.film_change, product);
        self.reynolds.carry(product);
        product[self.load_row.len()] = dot(&self.load_row, step);
    }

    fn precondition(&mut self, residual: &[f32], step: &mut [f32]) {
        let (size, unscaled) = (self.load_row.len(), &mut self.film_change);
        for ((value, residual), size) in
            unscaled.iter_mut().zip(residual).zip(&self.reynolds.row_sizes)
        {
            *value = residual * size;
        }
        self.multigrid.solve(unscaled, step);
        // The separation that makes the step meet the load balance exactly.
        let separation = (dot(&self.load_row, step) - residual[size]) / self.border.1;
        add_multiple(-separation, &self.border.0, step);
        step[size] = separation;
    }
}
