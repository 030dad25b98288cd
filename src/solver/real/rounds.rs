//! The iteration on one grid.

use super::interior::Interior;
use super::model::Model;
use super::solid::Body;
use super::sweep::Sweep;
use super::tables::RISES;
use crate::solver::grid::Grid;
use crate::solver::newton::{Newton, Step};
use crate::solver::past::{Past, Steady};
use crate::solver::problem::Problem;
use crate::solver::reynolds::Point;
use crate::solver::rheology::Oil;
use crate::solver::starvation::Supply;
use crate::solver::state::{Guess, State};

/// The share of the way that the faces go in a round, and the least that it is cut to.
const SHARES: [f64; 2] = [0.8, 0.15];
/// It is cut after this many rounds without headway, and grows back with each that makes some.
const PATIENCE: usize = 3;
/// Its share at first, from Hertz's pressure.
const FIRST_SHARE: f64 = 0.3;

const FINE_NODES: usize = 40_000;

/// A solution on one grid.
#[derive(Clone)]
pub(super) struct RealState {
    pub state: State,
    pub interior: Interior,
}

/// Iterates until a round changes the film by less than `tolerance` everywhere. It starts from a
/// state on this grid or the next coarser one, or else from Hertz's pressure.
pub(super) fn iterate(
    model: &Model,
    problem: &Problem,
    grid: &Grid,
    supply: Option<Supply>,
    start: Option<&RealState>,
    tolerance: f64,
) -> RealState {
    let guess = Guess::new(problem, grid, start.map(|start| &start.state));
    let mut rounds = Rounds::new(model, problem, grid, Newton::new(problem, grid, supply, guess));
    match start.filter(|_| model.is_coupled()) {
        Some(start) if start.state.grid.nx() == grid.nx() => {
            rounds.interior = start.interior.clone();
        }
        Some(coarse) => rounds.interior = coarse.interior.refined(grid),
        None => {}
    }
    let converged = if start.is_some() && model.is_coupled() {
        rounds.sweep(Origin::Start, 1.0);
        rounds.settle(tolerance, SHARES[0])
    } else {
        rounds.settle_from_cold(tolerance)
    };
    if !model.is_coupled() {
        rounds.sweep(Origin::Cold, 1.0);
    }
    RealState { state: rounds.newton.into_state(converged), interior: rounds.interior }
}

/// An iteration under way.
pub(in crate::solver) struct Rounds<'a, T = Steady> {
    model: &'a Model,
    problem: &'a Problem,
    grid: &'a Grid,
    bodies: Option<[Body; 2]>,
    oil: Vec<Oil>,
    pub newton: Newton<'a, T>,
    interior: Interior,
    remembered: Option<Interior>,
}

/// Where the columns and their fluxes come from before a sweep.
#[derive(Clone, Copy, PartialEq)]
enum Origin {
    /// There are no columns yet.
    Cold,
    /// Both are another solution's.
    Start,
    /// The last round.
    Round,
}

impl<'a, T: Past> Rounds<'a, T> {
    pub fn new(
        model: &'a Model,
        problem: &'a Problem,
        grid: &'a Grid,
        newton: Newton<'a, T>,
    ) -> Self {
        let (bodies, oil) = (model.bodies(problem, grid), vec![Oil::default(); grid.node_count()]);
        Self {
            model,
            problem,
            grid,
            bodies,
            oil,
            newton,
            interior: Interior::new(grid),
            remembered: None,
        }
    }

    /// Goes on from its present state, in an equation with this past.
    pub fn with_past<U: Past>(self, past: U) -> Rounds<'a, U> {
        let Self { model, problem, grid, bodies, oil, newton, interior, remembered } = self;
        let guess = Guess { pressure: newton.pressure, film: Some(newton.film) };
        let newton = Newton::with_past(problem, grid, None, past, guess);
        Rounds { model, problem, grid, bodies, oil, newton, interior, remembered }
    }

    /// Returns whether the film has settled, from a guess that has no columns.
    pub fn settle_from_cold(&mut self, tolerance: f64) -> bool {
        if !self.model.is_coupled() {
            return self.newton.settle(tolerance, usize::MAX);
        }
        self.sweep(Origin::Cold, FIRST_SHARE);
        self.settle(tolerance, FIRST_SHARE)
    }

    /// One Newton step and, for a real oil, the sweep after it. None if the step is not finite.
    pub fn round(&mut self, share: f64) -> Option<Step> {
        let is_coupled = self.model.is_coupled();
        let step = self.newton.advance(is_coupled.then_some(&self.interior.faces))?;
        if is_coupled {
            self.sweep(Origin::Round, share);
        }
        Some(step)
    }

    /// Keeps the columns, for [`Self::recall`] to return to after an iteration that fails.
    pub fn remember(&mut self) {
        self.remembered = self.model.is_coupled().then(|| self.interior.clone());
    }

    pub fn recall(&mut self) {
        self.remembered.iter().for_each(|interior| self.interior.clone_from(interior));
    }

    /// Shows the past the residuals of the present state.
    pub fn balance(&mut self) {
        let Newton { pressure, film, jacobian, .. } = &mut self.newton;
        let faces = self.model.is_coupled().then_some(&self.interior.faces[..]);
        jacobian.reynolds.balance(self.problem, self.grid, Point { pressure, film, faces });
    }

    fn sweep(&mut self, origin: Origin, share: f64) {
        let Self { model, problem, grid, .. } = *self;
        let (pressure, film) = (&self.newton.pressure[..], &self.newton.film[..]);
        problem.rheology.tabulate(pressure, &mut self.oil);
        let sweep = Sweep {
            model,
            problem,
            grid,
            bodies: self.bodies.as_ref(),
            pressure,
            film,
            oil: &self.oil,
        };
        if origin != Origin::Start {
            self.interior.measure(problem, grid, pressure, film, &self.oil);
            self.interior.restrain(grid, film, model.fastest_speed() / model.mean_speed());
        }
        // On a fine grid, the inlet's backflow hardly changes after the first sweep.
        let goes_back = model.heat.is_some()
            && (origin != Origin::Round
                || film.len() < FINE_NODES
                || model.speeds.iter().any(|u| *u < 0.0));
        sweep.run(&mut self.interior, share, origin == Origin::Cold, goes_back);
    }

    /// Returns whether the film has settled, at temperatures that the oil's table covers.
    fn settle(&mut self, tolerance: f64, mut share: f64) -> bool {
        let (mut least, mut stalls) = (f64::INFINITY, 0);
        for _ in 0..self.newton.patience() {
            let Some(step) = self.newton.advance(Some(&self.interior.faces)) else { break };
            // Shorter strides change less, however far there is to go.
            if step.is_within(tolerance * share / SHARES[0]) {
                let mut rises = self.interior.places.iter().flat_map(|place| place.column.rises);
                return rises.all(|rise| rise < RISES[1]);
            }
            stalls = if step.change < 0.9 * least { 0 } else { stalls + 1 };
            least = least.min(step.change);
            if stalls == 0 {
                share = (1.2 * share).min(SHARES[0]);
            } else if stalls == PATIENCE {
                (share, least, stalls) = ((0.6 * share).max(SHARES[1]), step.change, 0);
            }
            self.sweep(Origin::Round, share);
        }
        false
    }
}
