//! What an iteration starts from: a solution on any grid and of any contact nearby, or else Hertz's
//! pressure.

use super::field::Field;
use super::grid::Grid;
use super::problem::Problem;
use crate::base::numerics::interpolation::{lerp, locate};
use crate::base::{Declared, Error, Result, Samples, apply, input};

/// From a film whose logarithm differs by more, the coarser grids are the quicker way.
const NEAR: f64 = 0.15;

/// A whole solution, in the solver's own units. It is only to be handed back.
#[apply(input!)]
#[derive(Debug, Clone, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct WarmStart {
    /// The film and the pressure at every node.
    pub field: Field,
    /// The film that sized the grid.
    #[input(NUMBER > 0)]
    pub film_guess: f64,
    /// The contact's width over its length.
    #[input(NUMBER > 0)]
    pub width: f64,
}

/// A value at every node. The film need not be the one that the pressure gives.
pub(super) struct Guess {
    pub pressure: Vec<f64>,
    pub film: Vec<f64>,
}

impl WarmStart {
    pub(super) fn new(problem: &Problem, grid: &Grid, pressure: &[f64], film: &[f64]) -> Self {
        let [x, y, film, pressure] =
            [&grid.x.nodes, &grid.y.nodes, film, pressure].map(|values| Samples(values.to_vec()));
        let width = problem.gap.b / problem.gap.a;
        Self { field: Field { x, y, film, pressure }, film_guess: problem.film_guess, width }
    }

    pub(super) fn check(&self) -> Result<()> {
        self.check_limits().map_err(|error| error.under("start"))?;
        let fault = || Error::conflict("start", "Expected the `start` of an earlier frame.");
        self.field.is_grid().then_some(()).ok_or_else(fault)
    }

    pub(super) fn is_near(&self, problem: &Problem) -> bool {
        (self.field.y.len() == 1) == problem.is_line()
            && (problem.film_guess / self.film_guess).ln().abs() < NEAR
    }

    /// In the solver's units, a contact nearby looks the same but for its width and its thickness.
    /// Half a contact is mirrored.
    pub(super) fn guess(&self, problem: &Problem, grid: &Grid) -> Guess {
        let Field { x, y, film, pressure } = &self.field;
        let narrowing = self.width / (problem.gap.b / problem.gap.a);
        let thickening = problem.film_guess / self.film_guess - 1.0;
        let is_same = thickening.abs() + (narrowing - 1.0).abs() < 1e-9;
        let mirrored = |at: &f64| narrowing * if y[0] == 0.0 { at.abs() } else { *at };
        let (columns, rows) = (
            places(x, &grid.x.nodes),
            places(y, &Vec::from_iter(grid.y.nodes.iter().map(mirrored))),
        );
        let sample = |values: &[f64], i: usize, j: usize| {
            let ((column, along), (row, across)) = (columns[i], rows[j]);
            let in_row = |row: usize| {
                lerp(values[row * x.len() + column], values[row * x.len() + column + 1], along)
            };
            if across == 0.0 { in_row(row) } else { lerp(in_row(row), in_row(row + 1), across) }
        };
        let thickened = |old: f64| old + thickening * old.min(self.film_guess);
        // The same contact has the same wet region, and a larger one would cost steps.
        let pressure = |i, j| match sample(pressure, i, j) {
            own if is_same => own,
            other => wetted(problem, grid, [i, j], other),
        };
        Guess {
            pressure: grid.tabulate(pressure),
            film: grid.tabulate(|i, j| thickened(sample(film, i, j))),
        }
    }
}

/// For each node, the cell of an older axis that holds it, and how far along. Where the nodes halve
/// every cell, they count as midway, however stretched the axis is.
fn places(old: &[f64], nodes: &[f64]) -> Vec<(usize, f64)> {
    let is_on = |(node, old): (&f64, &f64)| (node - old).abs() <= 1e-9 * old.abs().max(1.0);
    let is_halved = nodes.len() == 2 * old.len() - 1 && nodes.iter().step_by(2).zip(old).all(is_on);
    let place = |(i, node): (usize, &f64)| match old.len() {
        1 => (0, 0.0),
        _ if is_halved && i + 1 < nodes.len() => (i / 2, 0.5 * (i % 2) as f64),
        _ => locate(old, *node),
    };
    nodes.iter().enumerate().map(place).collect()
}

/// Hertz's shape with the right load, spread over the unit length. The more rigid the contact, the
/// further it is moved into the inlet, where the load is then carried.
pub(super) fn cold_pressure(problem: &Problem, grid: &Grid) -> Vec<f64> {
    let width = problem.gap.b / problem.gap.a;
    let shift = 0.8 * problem.film_guess.powi(2);
    grid.tabulate(|i, j| {
        let squared = 1.0 - (grid.x.nodes[i] + shift).powi(2) - (grid.y.nodes[j] / width).powi(2);
        wetted(problem, grid, [i, j], squared.max(0.0).sqrt())
    })
}

/// A pressure to start a node from. The wet region grows by one node a step but shrinks at once, so
/// it starts too large.
fn wetted(problem: &Problem, grid: &Grid, [i, j]: [usize; 2], pressure: f64) -> f64 {
    let is_upstream =
        grid.x.nodes[i] < 0.35 * grid.y.nodes[j].abs() * problem.gap.radius_ratio.sqrt();
    let least = if is_upstream && problem.operation.oil_layer.is_none() { 1e-15 } else { 0.0 };
    if grid.is_on_boundary(i, j) { 0.0 } else { pressure.max(least) }
}
