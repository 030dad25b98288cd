//! The columns of one grid, as the flow that the Reynolds equation is coupled to.

use super::interior::Interior;
use super::model::Model;
use super::relaxation::Relaxation;
use super::solid::Body;
use super::sweep::Sweep;
use super::tables::RISES;
use crate::solver::driver::Flow;
use crate::solver::faces::Faces;
use crate::solver::grid::Grid;
use crate::solver::problem::Problem;
use crate::solver::rheology::Oil;

const FINE_NODES: usize = 40_000;

pub(in crate::solver) struct RealFlow<'a> {
    model: &'a Model,
    problem: &'a Problem,
    grid: &'a Grid,
    bodies: Option<[Body; 2]>,
    oil: Vec<Oil>,
    pub interior: Interior,
    pub relaxation: Relaxation,
}

/// Where the columns and their fluxes come from before a sweep.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::solver) enum Origin {
    /// There are no columns yet.
    Cold,
    /// Both are another solution's.
    Start,
    /// The last step.
    Round,
}

impl<'a> RealFlow<'a> {
    pub fn new(model: &'a Model, problem: &'a Problem, grid: &'a Grid, interior: Interior) -> Self {
        let (bodies, oil) = (model.bodies(problem, grid), vec![Oil::default(); grid.node_count()]);
        Self { model, problem, grid, bodies, oil, interior, relaxation: Relaxation::WARM }
    }

    /// Whether the oil's table covers every temperature.
    pub fn is_in_range(&self) -> bool {
        self.interior.places.iter().flat_map(|place| place.column.rises).all(|rise| rise < RISES[1])
    }

    pub fn sweep(&mut self, pressure: &[f64], film: &[f64], origin: Origin, share: f64) {
        let Self { model, problem, grid, .. } = *self;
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
            let fastest = problem.operation.speeds.iter().fold(0.0, |most, u| u.abs().max(most));
            self.interior.measure(problem, grid, pressure, film, &self.oil);
            self.interior.restrain(grid, film, fastest / problem.operation.mean_speed());
        }
        // On a fine grid, the inlet's backflow hardly changes after the first sweep.
        let goes_back = model.heat.is_some()
            && (origin != Origin::Round
                || film.len() < FINE_NODES
                || problem.operation.speeds.iter().any(|u| *u < 0.0));
        sweep.run(&mut self.interior, share, origin == Origin::Cold, goes_back);
    }
}

impl Flow for RealFlow<'_> {
    fn faces(&self) -> &Faces {
        &self.interior.faces
    }

    fn pace(&self) -> f64 {
        self.relaxation.pace()
    }

    fn follow(&mut self, pressure: &[f64], film: &[f64], change: f64) {
        self.relaxation.adapt(change);
        self.sweep(pressure, film, Origin::Round, self.relaxation.share);
    }
}
