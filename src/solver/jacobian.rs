//! The linear system of one Newton step: every pressure, and last the rigid separation H₀, against
//! the Reynolds equation and, last, the load balance.

use super::elasticity::Elasticity;
use super::grid::Grid;
use super::half_space::Direction;
use super::problem::Problem;
use super::reynolds::{Linearisation, Point};
use super::transport::Transport;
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
    scratch: Vec<f32>,
    /// The film's change in the last product.
    pub film_change: Vec<f32>,
}

impl<'a> Jacobian<'a> {
    pub fn new(problem: &'a Problem, grid: &'a Grid, transport: Transport) -> Self {
        let size = grid.node_count();
        let load_weight = 0.3 * ((grid.x.core.len() * grid.y.core.len()) as f64).sqrt();
        Self {
            problem,
            grid,
            elasticity: Elasticity::new(problem, grid),
            reynolds: Linearisation::new(problem, grid, transport),
            multigrid: Multigrid::new(grid.nx(), grid.ny()),
            load_row: grid
                .tabulate(|i, j| (load_weight * grid.area(i, j) / problem.operation.load) as f32),
            load_weight,
            border: (vec![0.0; size], 0.0),
            scratch: vec![0.0; size],
            film_change: vec![0.0; size],
        }
    }

    /// The carried load over the applied one, less 1.
    pub fn load_residual(&self, pressure: &[f64]) -> f64 {
        let carried: f64 = self.load_row.iter().zip(pressure).map(|(w, p)| f64::from(*w) * p).sum();
        carried / self.load_weight - 1.0
    }

    /// Linearises about a state, and writes the right-hand side. The step is also to change the
    /// film by its `film_residual`, which may be empty.
    pub fn update(&mut self, point: Point, film_residual: &[f32], rhs: &mut [f32]) {
        let pressure = point.pressure;
        let Self { problem, grid, reynolds, .. } = self;
        let (compliances, matrix) =
            (&self.elasticity.local_compliances, &mut self.multigrid.matrix);
        reynolds.update(problem, grid, point, compliances, matrix);
        self.multigrid.factor();

        let size = pressure.len();
        let (column, mut border) = (&mut rhs[..size], std::mem::take(&mut self.border.0));
        column.fill(0.0);
        self.film_change.fill(1.0);
        self.reynolds.by_film.add_product(1.0, &self.film_change, column);
        self.reynolds.carry(column);
        self.estimate_pressure(column, &mut border);
        let load = dot(&self.load_row, &border);
        self.border = (border, load);

        column.fill(0.0);
        if !film_residual.is_empty() {
            self.reynolds.by_film.add_product(-1.0, film_residual, column);
            self.reynolds.carry(column);
        }
        add_multiple(1.0, &self.reynolds.rhs, column);
        rhs[size] = (-self.load_weight * self.load_residual(pressure)) as f32;
    }

    /// Roughly, the change of pressure that has this effect on the Reynolds equation.
    ///
    /// The multigrid takes each node for a spring of its own. Where the oil is stiff it so finds the
    /// right film, but far too much pressure for a smooth change of it. There, the pressure is
    /// replaced by the half-space's for that film, and heavy loads take no more steps than light ones.
    fn estimate_pressure(&mut self, residual: &[f32], pressure: &mut [f32]) {
        let Self { grid, scratch, film_change: true_pressure, .. } = self;
        let shares = &self.reynolds.elastic_shares;
        for ((value, residual), size) in
            scratch.iter_mut().zip(residual).zip(&self.reynolds.row_sizes)
        {
            *value = residual * size;
        }
        self.multigrid.solve(scratch, pressure);

        let (nx, core) = (grid.nx(), ..grid.nx() * grid.y.core.end);
        for (j, film) in scratch[core].chunks_exact_mut(nx).enumerate() {
            let compliance = self.elasticity.local_compliances[j] as f32;
            for ((film, share), pressure) in
                film.iter_mut().zip(&shares[j * nx..]).zip(&pressure[j * nx..])
            {
                *film = compliance * share * pressure;
            }
        }
        self.elasticity.apply(
            Direction::ToPressure,
            grid,
            &scratch[core],
            &mut true_pressure[core],
        );
        for ((pressure, share), other) in pressure.iter_mut().zip(shares).zip(&true_pressure[core])
        {
            *pressure += share * (other - share * *pressure);
        }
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
        let size = self.load_row.len();
        self.estimate_pressure(residual, step);
        // The separation that makes the step meet the load balance exactly.
        let separation = (dot(&self.load_row, step) - residual[size]) / self.border.1;
        add_multiple(-separation, &self.border.0, step);
        step[size] = separation;
    }
}
