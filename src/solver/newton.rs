//! Damped Newton iteration on one grid.

use super::faces::Faces;
use super::grid::Grid;
use super::jacobian::Jacobian;
use super::problem::Problem;
use super::reynolds::Point;
use super::starvation::Supply;
use crate::base::numerics::gmres::Gmres;

/// Each linear solve cuts its residual to this.
const LINEAR_REDUCTION: f64 = 0.07;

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

/// Iterates until a full step changes the film by less than `tolerance` everywhere. It starts from
/// the next coarser grid's state, or else from Hertz's pressure.
pub(super) fn iterate(
    problem: &Problem,
    grid: &Grid,
    coarse: Option<&State>,
    tolerance: f64,
) -> State {
    let mut newton = Newton::new(problem, grid, None, coarse);
    let converged = newton.settle(tolerance);
    newton.into_state(converged)
}

/// What a step did.
#[derive(Clone, Copy)]
pub(super) struct Step {
    /// The greatest relative change of the film.
    pub change: f64,
    /// Whether a small change means that the state has settled.
    tells: bool,
}

impl Step {
    pub fn is_within(self, tolerance: f64) -> bool {
        self.tells && self.change < tolerance
    }
}

/// An iteration under way.
pub(super) struct Newton<'a> {
    problem: &'a Problem,
    grid: &'a Grid,
    jacobian: Jacobian<'a>,
    pub pressure: Vec<f64>,
    pub film: Vec<f64>,
    previous_film: Vec<f64>,
    separation: f64,
    gmres: Gmres,
    rhs: Vec<f32>,
    step: Vec<f32>,
    steps: usize,
    linear_steps: usize,
}

impl<'a> Newton<'a> {
    /// From a state on this grid or the next coarser one, or else from Hertz's pressure.
    pub fn new(
        problem: &'a Problem,
        grid: &'a Grid,
        supply: Option<Supply>,
        start: Option<&State>,
    ) -> Self {
        let (mut pressure, least_film) = match start {
            Some(start) if start.grid.nx() == grid.nx() => {
                (start.pressure.clone(), least(&start.film))
            }
            Some(coarse) => (
                grid.refined(&coarse.pressure),
                least(&coarse.film).max(2.0 * problem.film_floor()),
            ),
            None => (hertz_like(problem, grid), problem.film_guess),
        };
        supply.iter().for_each(|supply| pressure[..supply.held_nodes()].fill(0.0));
        let size = grid.node_count();
        let (mut jacobian, mut film) = (Jacobian::new(problem, grid, supply), vec![0.0; size]);
        jacobian.elasticity.film(grid, &pressure, 0.0, &mut film);
        let separation = least_film - least(&film);
        film.iter_mut().for_each(|film| *film += separation);
        Self {
            problem,
            grid,
            jacobian,
            pressure,
            film,
            previous_film: vec![0.0; size],
            separation,
            gmres: Gmres::default(),
            rhs: vec![0.0; size + 1],
            step: vec![0.0; size + 1],
            steps: 0,
            linear_steps: 0,
        }
    }

    /// Steps with the ideal oil until the film has settled. Returns whether it has.
    pub fn settle(&mut self, tolerance: f64) -> bool {
        // Small grids are cheap enough to be patient with.
        let max_steps = if self.film.len() < 20_000 { 80 } else { 25 };
        let mut steps = std::iter::from_fn(|| self.advance(None)).take(max_steps);
        steps.any(|step| step.is_within(tolerance))
    }

    /// None if the step is not finite.
    pub fn advance(&mut self, faces: Option<&Faces>) -> Option<Step> {
        let Self { problem, grid, jacobian, pressure, film, step, .. } = self;
        self.steps += 1;
        jacobian.update(Point { pressure, film, faces }, &mut self.rhs);
        self.linear_steps += self.gmres.solve(jacobian, &self.rhs, step, LINEAR_REDUCTION);
        if !step.iter().all(|value| value.is_finite()) {
            return None;
        }
        jacobian.respond(step);
        let damping = damping(problem, film, &jacobian.film_change);
        let was_wet = wet_nodes(pressure);
        move_pressure(problem, pressure, step, damping, &jacobian.reynolds.flow_shares);
        self.separation += damping * f64::from(step[film.len()]);

        std::mem::swap(film, &mut self.previous_film);
        jacobian.elasticity.film(grid, pressure, self.separation, film);
        let changes = film.iter().zip(&self.previous_film);
        let change =
            changes.map(|(new, old)| (new - old).abs() / new.abs().max(problem.film_floor()));
        let change = change.fold(10.0 * jacobian.load_residual(pressure).abs(), f64::max);
        // The first step on a grid mostly smooths the interpolated pressure, however wrong it is.
        // The wet region can only grow by one node a step, which barely moves the film.
        // A starved line has its whole answer in that one node.
        let slack =
            if problem.is_line() && problem.oil_layer.is_some() { 0 } else { was_wet / 300 };
        let tells = self.steps > 1 && damping == 1.0 && wet_nodes(pressure) <= was_wet + slack;
        Some(Step { change, tells })
    }

    pub fn into_state(self, converged: bool) -> State {
        State {
            grid: self.grid.clone(),
            load_residual: self.jacobian.load_residual(&self.pressure),
            supply: self.jacobian.reynolds.supply,
            pressure: self.pressure,
            film: self.film,
            newton_steps: self.steps,
            linear_steps: self.linear_steps,
            converged,
        }
    }
}

fn wet_nodes(pressure: &[f64]) -> usize {
    pressure.iter().filter(|p| **p > 0.0).count()
}

fn least(values: &[f64]) -> f64 {
    values.iter().copied().fold(f64::INFINITY, f64::min)
}

/// Hertz's shape with the right load, spread over the unit length. The more rigid the contact, the
/// further it is moved into the inlet, where the load is then carried.
fn hertz_like(problem: &Problem, grid: &Grid) -> Vec<f64> {
    let width = problem.hertz[1] / problem.hertz[0];
    let shift = 0.8 * problem.film_guess.powi(2);
    grid.tabulate(|i, j| {
        let (x, y) = (grid.x.nodes[i] + shift, grid.y.nodes[j] / width);
        if grid.is_on_boundary(i, j) { 0.0 } else { (1.0 - x * x - y * y).max(0.0).sqrt() }
    })
}

/// The share of a step by which the film falls at most 60 % and at most triples.
fn damping(problem: &Problem, film: &[f64], change: &[f32]) -> f64 {
    let guess = problem.film_guess;
    film.iter().zip(change).fold(1.0, |damping, (film, change)| {
        let limit = if *change < 0.0 { 0.6 * film.max(0.3 * guess) } else { 2.0 * film.max(guess) };
        let size = f64::from(change.abs());
        if damping * size > limit { limit / size } else { damping }
    })
}

fn move_pressure(
    problem: &Problem,
    pressure: &mut [f64],
    step: &[f32],
    damping: f64,
    flow_shares: &[f32],
) {
    for ((p, step), share) in pressure.iter_mut().zip(step).zip(flow_shares) {
        let mut change = damping * f64::from(*step);
        if change < -1e-4 && *share > 0.0 {
            // A drop thins the oil exponentially, which the linear step does not foresee.
            let stiffening = problem.rheology.stiffening(*p);
            if stiffening > 0.0 {
                change =
                    change.max(-(-stiffening * change / f64::from(*share)).ln_1p() / stiffening);
            }
        }
        *p = (*p + change).max(0.0);
    }
}
