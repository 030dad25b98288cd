//! A solution on one grid, and what an iteration starts from.

use super::grid::Grid;
use super::problem::Problem;
use super::starvation::Supply;

/// A pressure and a film on a grid, and how they were reached.
#[derive(Clone)]
pub(super) struct State {
    pub grid: Grid,
    pub pressure: Vec<f64>,
    pub film: Vec<f64>,
    /// None in a flooded contact.
    pub supply: Option<Supply>,
    pub load_residual: f64,
    pub newton_steps: usize,
    pub linear_steps: usize,
    pub converged: bool,
}

/// A value at every node. The film need not be the one that the pressure gives.
pub(super) struct Guess {
    pub pressure: Vec<f64>,
    /// None if it is to follow from the pressure.
    pub film: Option<Vec<f64>>,
}

impl Guess {
    /// From a state on this grid or the next coarser one, or else from Hertz's pressure.
    pub fn new(problem: &Problem, grid: &Grid, start: Option<&State>) -> Self {
        let Some(start) = start else {
            return Self { pressure: hertz_like(problem, grid), film: None };
        };
        let on_grid = |field: &[f64]| {
            if start.grid.nx() == grid.nx() { field.to_vec() } else { grid.refined(field) }
        };
        Self { pressure: on_grid(&start.pressure), film: Some(on_grid(&start.film)) }
    }
}

/// Hertz's shape with the right load, spread over the unit length. The more rigid the contact, the
/// further it is moved into the inlet, where the load is then carried.
fn hertz_like(problem: &Problem, grid: &Grid) -> Vec<f64> {
    let width = problem.hertz[1] / problem.hertz[0];
    let shift = 0.8 * problem.film_guess.powi(2);
    grid.tabulate(|i, j| {
        let squared = 1.0 - (grid.x.nodes[i] + shift).powi(2) - (grid.y.nodes[j] / width).powi(2);
        wetted(problem, grid, [i, j], squared.max(0.0).sqrt())
    })
}

/// A pressure to start a node from. The wet region grows by one node a step but shrinks at once, so
/// it starts too large.
pub(super) fn wetted(problem: &Problem, grid: &Grid, [i, j]: [usize; 2], pressure: f64) -> f64 {
    let is_upstream = grid.x.nodes[i] < 0.35 * grid.y.nodes[j].abs() * problem.radius_ratio.sqrt();
    let least = if is_upstream && problem.oil_layer.is_none() { 1e-15 } else { 0.0 };
    if grid.is_on_boundary(i, j) { 0.0 } else { pressure.max(least) }
}
