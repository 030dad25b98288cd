//! The iteration on one grid, with whatever oil arrives.
//!
//! A nearly flooded line has its meniscus far upstream, where the balance of oil is too slight for
//! Newton's method to see. There the meniscus is held, and moved until the line passes its layer.

use crate::base::numerics::roots::find_root;
use crate::solver::driver::{Goal, converge};
use crate::solver::grid::Grid;
use crate::solver::newton::Newton;
use crate::solver::problem::Problem;
use crate::solver::real::{Interior, Model, Origin, RealFlow, Relaxation};
use crate::solver::starvation::Supply;
use crate::solver::state::State;
use crate::solver::transport::Transport;
use std::borrow::Cow;

/// The share by which a line may pass more or less than its layer.
const BALANCE: f64 = 5e-4;
/// A meniscus is held no nearer than where the gap is so many layers wide.
const NEAREST_HELD: f64 = 4.0;
/// It is free no further than where the gap is so many layers wide.
const FURTHEST_FREE: f64 = 12.0;

/// A solution on one grid.
#[derive(Clone)]
pub(in crate::solver) struct Solved {
    pub state: State,
    /// None if the oil flows as the ideal one does.
    pub interior: Option<Interior>,
}

/// A steady contact on one grid.
#[derive(Clone, Copy)]
pub(in crate::solver) struct OnGrid<'a> {
    pub model: &'a Model,
    pub problem: &'a Problem,
    pub grid: &'a Grid,
    /// The change of the film at which the iteration ends.
    pub tolerance: f64,
}

impl OnGrid<'_> {
    /// From a solution on any grid, or else from Hertz's pressure.
    pub fn solve(self, start: Option<&Solved>) -> Solved {
        let Some(layer) = self.problem.operation.oil_layer else {
            return self.iterate(Transport::flooded(self.grid), start);
        };
        let free = || self.starved(Supply::new(layer, self.grid), start);
        if !self.problem.is_line() {
            return free();
        }
        let is_near = |Solved { state, .. }: &Solved| {
            let meniscus = state.pressure.iter().position(|p| *p > 0.0);
            meniscus.is_some_and(|node| state.film[node] < FURTHEST_FREE * layer)
        };
        let free = start.is_none_or(is_near).then(free);
        free.filter(|free| free.state.converged && is_near(free))
            .unwrap_or_else(|| self.balanced(layer, start))
    }

    /// The stresses and temperatures in a solution's film.
    pub fn interior(self, Solved { state, interior }: &Solved) -> Cow<'_, Interior> {
        interior.as_ref().map(Cow::Borrowed).unwrap_or_else(|| {
            let mut flow =
                RealFlow::new(self.model, self.problem, self.grid, Interior::new(self.grid));
            flow.sweep(&state.pressure, &state.film, Origin::Cold, 1.0);
            Cow::Owned(flow.interior)
        })
    }

    fn iterate(self, transport: Transport, start: Option<&Solved>) -> Solved {
        let Self { model, problem, grid, tolerance } = self;
        let fields = start.map(|start| start.state.warm_start(problem));
        let mut newton = Newton::new(problem, grid, transport, fields.as_ref());
        drop(fields);
        let goal = Goal::steady(grid, tolerance);
        if !model.is_coupled() {
            let converged = converge(&mut newton, None, goal);
            return Solved { state: newton.into_state(converged), interior: None };
        }
        let carried =
            start.and_then(|start| start.interior.as_ref()?.carried_over(&start.state.grid, grid));
        let is_cold = carried.is_none();
        let mut flow =
            RealFlow::new(model, problem, grid, carried.unwrap_or_else(|| Interior::new(grid)));
        if is_cold {
            flow.relaxation = Relaxation::COLD;
            flow.sweep(&newton.pressure, &newton.film, Origin::Cold, flow.relaxation.share);
        } else {
            flow.sweep(&newton.pressure, &newton.film, Origin::Start, 1.0);
        }
        let converged = converge(&mut newton, Some(&mut flow), goal) && flow.is_in_range();
        Solved { state: newton.into_state(converged), interior: Some(flow.interior) }
    }

    fn starved(self, supply: Supply, start: Option<&Solved>) -> Solved {
        self.iterate(Transport::starved(self.grid, supply), start)
    }

    /// With the meniscus held where the line passes its layer, or flooded if it passes less.
    fn balanced(self, layer: f64, start: Option<&Solved>) -> Solved {
        let closely = Self { tolerance: self.tolerance.min(0.5 * BALANCE), ..self };
        let held_at = |x: f64, start: Option<&Solved>| {
            closely.starved(Supply::new(layer, self.grid).held_at(self.grid, x), start)
        };
        let mut latest = held_at(self.grid.x.nodes[0], start);
        let flooded = latest.excess(layer);
        if flooded.is_nan() || flooded < BALANCE {
            return latest;
        }
        let nearest = latest.state.film.iter().position(|film| *film < NEAREST_HELD * layer);
        let nearest = nearest.map_or(0.0, |node| self.grid.x.nodes[node]);
        // The oil that is passed falls as a low power of this nearness, which is 0 far upstream.
        let root = find_root(0.0, 1.0, 1e-4, |nearness| {
            if nearness == 0.0 {
                return flooded;
            }
            let x = nearest - self.problem.film_guess.sqrt() * (1.0 / nearness - 1.0);
            latest = held_at(x, Some(&latest));
            Some(latest.excess(layer))
                .filter(|excess| excess.is_nan() || excess.abs() > BALANCE)
                .unwrap_or(0.0)
        });
        match root {
            None if latest.state.converged => {
                self.starved(Supply::new(layer, self.grid), Some(&latest))
            }
            _ => {
                latest.state.converged &= latest.excess(layer).abs() < 4.0 * BALANCE;
                latest
            }
        }
    }
}

impl Solved {
    /// The oil that a line passes, over its layer, less 1. NaN if it has not converged.
    fn excess(&self, layer: f64) -> f64 {
        let Self { state, interior } = self;
        let beyond = interior
            .as_ref()
            .map_or(0.0, |interior| interior.faces[state.grid.nx() - 2][0].remainder);
        let supply = state.supply.as_ref().filter(|_| state.converged);
        supply.map_or(f64::NAN, |supply| (supply.outflow + beyond) / layer - 1.0)
    }
}
