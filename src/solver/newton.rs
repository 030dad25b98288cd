//! Damped Newton iteration on one grid.

use super::faces::Faces;
use super::grid::Grid;
use super::jacobian::Jacobian;
use super::past::{Past, Steady};
use super::problem::Problem;
use super::restraint::{damping, restrain};
use super::reynolds::Point;
use super::starvation::Supply;
use super::state::{Guess, State};
use crate::base::numerics::gmres::Gmres;
use crate::base::numerics::stencil::add_multiple;

/// Each linear solve cuts its residual to this.
const LINEAR_REDUCTION: f64 = 0.07;

/// A tall pressure spike on a fine grid can keep the steps from settling. Each time they stall, up
/// to this often, they are solved more closely and its drops are restrained more.
const WARIEST: i32 = 2;

/// The films that are reported must settle. The rest, as by the spike, may change this much more.
const LEEWAY: f64 = 5.0;

/// Iterates with the ideal oil until a full step changes the film by less than `tolerance`.
pub(super) fn iterate(
    problem: &Problem,
    grid: &Grid,
    guess: Guess,
    tolerance: f64,
    most_steps: usize,
) -> State {
    let mut newton = Newton::new(problem, grid, None, guess);
    let converged = newton.settle(tolerance, most_steps);
    newton.into_state(converged)
}

/// What a step did.
#[derive(Clone, Copy)]
pub(super) struct Step {
    /// The relative change of the film, or the error of the load where that counts for more.
    pub change: f64,
    /// Whether it was solved well and taken whole, and is not the first.
    is_sound: bool,
    /// Whether a small change means that the state has settled.
    tells: bool,
}

impl Step {
    pub fn is_within(self, tolerance: f64) -> bool {
        self.tells && self.change < tolerance
    }

    /// The same without waiting for the edge of the wet region.
    pub fn is_nearly_within(self, tolerance: f64) -> bool {
        self.is_sound && self.change < tolerance
    }
}

/// An iteration under way.
pub(super) struct Newton<'a, T = Steady> {
    problem: &'a Problem,
    grid: &'a Grid,
    pub jacobian: Jacobian<'a, T>,
    pub pressure: Vec<f64>,
    pub film: Vec<f64>,
    /// What the film lacks of the one that the pressure gives, until a full step has been taken.
    /// An interpolated pressure gives a poor film, and the interpolated film is the better start.
    owed: Vec<f32>,
    gmres: Gmres,
    rhs: Vec<f32>,
    step: Vec<f32>,
    steps: usize,
    /// How often a step has made little headway, up to [`WARIEST`].
    wariness: i32,
    last_change: f64,
    linear_steps: usize,
}

impl<'a> Newton<'a> {
    pub fn new(problem: &'a Problem, grid: &'a Grid, supply: Option<Supply>, guess: Guess) -> Self {
        Self::with_past(problem, grid, supply, Steady, guess)
    }
}

impl<'a, T: Past> Newton<'a, T> {
    pub fn with_past(
        problem: &'a Problem,
        grid: &'a Grid,
        supply: Option<Supply>,
        past: T,
        guess: Guess,
    ) -> Self {
        let Guess { mut pressure, film } = guess;
        supply.iter().for_each(|supply| pressure[..supply.held_nodes()].fill(0.0));
        let size = grid.node_count();
        let mut jacobian = Jacobian::new(problem, grid, supply, past);
        let elastic = jacobian.elasticity.film(problem, grid, &pressure);
        let film = film.unwrap_or_else(|| {
            let separation = problem.film_guess - least(&elastic);
            elastic.iter().map(|film| film + separation).collect()
        });
        let separation = film[grid.centre()] - elastic[grid.centre()];
        let owed =
            elastic.iter().zip(&film).map(|(due, film)| (due + separation - film) as f32).collect();
        Self {
            problem,
            grid,
            jacobian,
            pressure,
            film,
            owed,
            gmres: Gmres::default(),
            rhs: vec![0.0; size + 1],
            step: vec![0.0; size + 1],
            steps: 0,
            wariness: 0,
            last_change: f64::INFINITY,
            linear_steps: 0,
        }
    }

    /// Starts again from a guess, after the undeformed gap has widened by `reshaping`.
    pub fn move_on(&mut self, pressure: Vec<f64>, film: Vec<f64>, reshaping: &[f64]) {
        self.step.fill(0.0);
        for ((step, new), old) in self.step.iter_mut().zip(&pressure).zip(&self.pressure) {
            *step = (new - old) as f32;
        }
        self.jacobian.respond(&self.step);
        add_multiple(1.0, &self.owed, &mut self.jacobian.film_change);
        let lack = |n: usize| {
            self.film[n] + f64::from(self.jacobian.film_change[n]) + reshaping[n] - film[n]
        };
        // The guess has a separation of its own, which shows where the gap is not reshaped.
        let separation = lack(self.grid.middle()[1] * self.grid.nx() + self.grid.x.core.start - 1);
        self.owed = (0..film.len()).map(|n| (lack(n) - separation) as f32).collect();
        (self.pressure, self.film) = (pressure, film);
        (self.steps, self.wariness, self.last_change) = (0, 0, f64::INFINITY);
    }

    /// Steps with the ideal oil until the film has settled. Returns whether it has.
    pub fn settle(&mut self, tolerance: f64, most_steps: usize) -> bool {
        let most_steps = most_steps.min(self.patience());
        let mut steps = std::iter::from_fn(|| self.advance(None)).take(most_steps);
        steps.any(|step| step.is_within(tolerance))
    }

    /// The same from a solution nearby, for a picture. It does not wait for the edge of the wet
    /// region, which takes as many steps again and cannot be seen.
    pub fn catch_up(&mut self, tolerance: f64, most_steps: usize) -> bool {
        let mut steps = std::iter::from_fn(|| self.advance(None)).take(most_steps);
        steps.any(|step| step.is_nearly_within(tolerance))
    }

    /// How many steps to try. Small grids are cheap enough to be patient with.
    pub fn patience(&self) -> usize {
        (600_000 / self.film.len()).clamp(25, 80)
    }

    /// None if the step is not finite.
    pub fn advance(&mut self, faces: Option<&Faces>) -> Option<Step> {
        let Self { problem, jacobian, pressure, film, step, owed, .. } = self;
        self.steps += 1;
        jacobian.update(Point { pressure, film, faces }, owed, &mut self.rhs);
        let reduction = LINEAR_REDUCTION * 0.12_f64.powi(self.wariness);
        let effort = self.gmres.solve(jacobian, &self.rhs, step, reduction);
        self.linear_steps += effort.steps;
        if !step.iter().all(|value| value.is_finite()) {
            return None;
        }
        let strictness = 3.0_f64.powi(self.wariness);
        restrain(problem, pressure, step, &jacobian.reynolds.flow_shares, strictness);
        jacobian.respond(step);
        add_multiple(1.0, owed, &mut jacobian.film_change);
        let damping = damping(problem, film, &jacobian.film_change);
        let was_wet = wet_nodes(pressure);
        let change = self.take(damping);

        // Rounds with a real oil make slow headway by nature, and shorten their own strides.
        if faces.is_none() && self.steps > 2 && change > 0.7 * self.last_change {
            self.wariness = WARIEST.min(self.wariness + 1);
        }
        self.last_change = change;
        // The first step on a grid mostly smooths the interpolated pressure, however wrong it is.
        // The wet region can only grow by one node a step, which barely moves the film.
        // A starved line has its whole answer in that one node.
        let slack = if self.problem.is_line() && self.problem.oil_layer.is_some() {
            0
        } else {
            was_wet / 300
        };
        let is_sound = self.steps > 1 && damping == 1.0 && effort.left < 0.5;
        let tells = is_sound
            && (self.steps > 2 || effort.steps > 2)
            && wet_nodes(&self.pressure) <= was_wet + slack;
        Some(Step { change, is_sound, tells })
    }

    /// Takes a share of the step, and returns its [`Step::change`].
    fn take(&mut self, share: f64) -> f64 {
        let Self { pressure, film, jacobian, owed, .. } = self;
        for (p, step) in pressure.iter_mut().zip(&self.step) {
            let dries = share == 1.0 && *step <= -*p as f32;
            *p = if dries { 0.0 } else { (*p + share * f64::from(*step)).max(0.0) };
        }
        owed.truncate(if share == 1.0 { 0 } else { owed.len() });
        owed.iter_mut().for_each(|owed| *owed *= 1.0 - share as f32);

        // The film is changed and not found anew, so its rounding is as small as the change.
        let (mut greatest, mut thinnest, mut least) = (0.0, 0, f64::INFINITY);
        let scale = |film: f64| film.abs().max(self.problem.film_floor);
        for (node, (film, change)) in film.iter_mut().zip(&jacobian.film_change).enumerate() {
            let change = share * f64::from(*change);
            *film += change;
            if change.abs() > greatest * scale(*film) {
                greatest = change.abs() / scale(*film);
            }
            if *film < least {
                (thinnest, least) = (node, *film);
            }
        }
        let at =
            |node: usize| share * f64::from(jacobian.film_change[node].abs()) / scale(film[node]);
        let of_load = 10.0 * jacobian.load_residual(pressure).abs();
        (greatest / LEEWAY).max(at(thinnest)).max(at(self.grid.centre())).max(of_load)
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
