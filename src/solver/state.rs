//! A solution on one grid.

use super::extremes::Films;
use super::grid::Grid;
use super::problem::Problem;
use super::start::WarmStart;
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

impl State {
    pub fn warm_start(&self, problem: &Problem) -> WarmStart {
        WarmStart::new(problem, &self.grid, &self.pressure, &self.film)
    }

    /// None unless it has converged, to a film that the grid can hold open.
    pub fn films(&self, problem: &Problem) -> Option<Films> {
        let films = self.converged.then(|| Films::new(&self.grid, &self.film));
        films.filter(|films| films.minimum > problem.film_floor)
    }

    /// The height of a second pressure peak on the centre line, downstream of the first.
    pub fn spike(&self) -> Option<f64> {
        let line = &self.pressure[self.grid.x.core.clone()];
        let highest = line.iter().copied().fold(0.0, f64::max);
        let is_peak = |p: &&[f64]| p[1] > p[0] && p[1] >= p[2] && p[1] > 0.1 * highest;
        line.windows(3).filter(is_peak).skip(1).map(|p| p[1]).last()
    }
}
