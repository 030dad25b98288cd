//! The iteration on one grid, with whatever oil arrives.
//!
//! A nearly flooded line has its meniscus far upstream, where the balance of oil is too slight for
//! Newton's method to see. There the meniscus is held, and moved until the line passes its layer.

use super::model::Model;
use super::rounds::{RealState, iterate};
use crate::base::numerics::roots::find_root;
use crate::solver::grid::Grid;
use crate::solver::problem::Problem;
use crate::solver::starvation::Supply;

/// The share by which a line may pass more or less than its layer.
const BALANCE: f64 = 5e-4;
/// A meniscus is held no nearer than where the gap is so many layers wide, and is free no further.
const GAPS: [f64; 2] = [4.0, 12.0];

/// From a state on this grid or the next coarser one, if there is any.
pub(super) fn solve_grid(
    model: &Model,
    problem: &Problem,
    grid: &Grid,
    start: Option<&RealState>,
    tolerance: f64,
) -> RealState {
    let supply = problem.oil_layer.map(|layer| Supply::new(layer, grid));
    let (Some(layer), Some(supply)) = (problem.oil_layer.filter(|_| problem.is_line()), &supply)
    else {
        return iterate(model, problem, grid, supply, start, tolerance);
    };
    let line = Line { model, problem, grid, layer, supply, tolerance };
    let is_near = |real: &RealState| line.gap_at_meniscus(real) < GAPS[1] * layer;
    let free = start.is_none_or(is_near).then(|| line.free(start));
    free.filter(|free| free.state.converged && is_near(free))
        .unwrap_or_else(|| line.balanced(start))
}

/// A starved line on one grid.
struct Line<'a> {
    model: &'a Model,
    problem: &'a Problem,
    grid: &'a Grid,
    layer: f64,
    supply: &'a Supply,
    tolerance: f64,
}

impl Line<'_> {
    fn free(&self, start: Option<&RealState>) -> RealState {
        iterate(
            self.model,
            self.problem,
            self.grid,
            Some(self.supply.clone()),
            start,
            self.tolerance,
        )
    }

    fn held_at(&self, x: f64, start: Option<&RealState>) -> RealState {
        let supply = self.supply.clone().held_at(self.grid, x);
        iterate(
            self.model,
            self.problem,
            self.grid,
            Some(supply),
            start,
            self.tolerance.min(0.5 * BALANCE),
        )
    }

    /// With the meniscus held where the line passes its layer, or flooded if it passes less.
    fn balanced(&self, start: Option<&RealState>) -> RealState {
        let mut latest = self.held_at(self.grid.x.nodes[0], start);
        let flooded = self.excess(&latest);
        if flooded.is_nan() || flooded < BALANCE {
            return latest;
        }
        let nearest = latest.state.film.iter().position(|film| *film < GAPS[0] * self.layer);
        let nearest = nearest.map_or(0.0, |node| self.grid.x.nodes[node]);
        // The oil that is passed falls as a low power of this nearness, which is 0 far upstream.
        let root = find_root(0.0, 1.0, 1e-4, |nearness| {
            if nearness == 0.0 {
                return flooded;
            }
            let x = nearest - self.problem.film_guess.sqrt() * (1.0 / nearness - 1.0);
            latest = self.held_at(x, Some(&latest));
            Some(self.excess(&latest))
                .filter(|excess| excess.is_nan() || excess.abs() > BALANCE)
                .unwrap_or(0.0)
        });
        match root {
            None if latest.state.converged => self.free(Some(&latest)),
            _ => {
                latest.state.converged &= self.excess(&latest).abs() < 4.0 * BALANCE;
                latest
            }
        }
    }

    /// The oil that it passes, over its layer, less 1. NaN if it has not converged.
    fn excess(&self, RealState { state, interior }: &RealState) -> f64 {
        let beyond = interior.faces[self.grid.nx() - 2][0].remainder;
        let supply = state.supply.as_ref().filter(|_| state.converged);
        supply.map_or(f64::NAN, |supply| (supply.outflow + beyond) / self.layer - 1.0)
    }

    fn gap_at_meniscus(&self, RealState { state, .. }: &RealState) -> f64 {
        state.pressure.iter().position(|p| *p > 0.0).map_or(f64::INFINITY, |node| state.film[node])
    }
}
