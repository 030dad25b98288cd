//! The iteration on one grid.

use super::interior::Interior;
use super::model::Model;
use super::solid::Body;
use super::sweep::Sweep;
use super::tables::RISES;
use crate::solver::grid::Grid;
use crate::solver::newton::Newton;
use crate::solver::problem::Problem;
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
    let mut rounds = Rounds {
        model,
        problem,
        grid,
        bodies: model.bodies(problem, grid),
        oil: vec![Oil::default(); grid.node_count()],
        newton: Newton::new(
            problem,
            grid,
            supply,
            Guess::new(problem, grid, start.map(|start| &start.state)),
        ),
        interior: match start.filter(|_| model.is_coupled()) {
            Some(start) if start.state.grid.nx() == grid.nx() => start.interior.clone(),
            Some(coarse) => coarse.interior.refined(grid),
            None => Interior::new(grid),
        },
    };
    let converged = if !model.is_coupled() {
        let converged = rounds.newton.settle(tolerance, usize::MAX);
        rounds.sweep(Origin::Cold, 1.0);
        converged
    } else if start.is_some() {
        rounds.sweep(Origin::Start, 1.0);
        rounds.settle(tolerance, SHARES[0])
    } else {
        rounds.sweep(Origin::Cold, FIRST_SHARE);
        rounds.settle(tolerance, FIRST_SHARE)
    };
    RealState { state: rounds.newton.into_state(converged), interior: rounds.interior }
}

struct Rounds<'a> {
    model: &'a Model,
    problem: &'a Problem,
    grid: &'a Grid,
    bodies: Option<[Body; 2]>,
    oil: Vec<Oil>,
    newton: Newton<'a>,
    interior: Interior,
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

impl Rounds<'_> {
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
