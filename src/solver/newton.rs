//! Damped Newton steps on one grid.

use super::faces::Faces;
use super::grid::Grid;
use super::jacobian::Jacobian;
use super::problem::Problem;
use super::restraint::{damping, restrain};
use super::reynolds::Point;
use super::start::{Guess, WarmStart, cold_pressure};
use super::state::State;
use super::transport::Transport;
use crate::base::numerics::gmres::Gmres;
use crate::base::numerics::stencil::add_multiple;

/// Each linear solve cuts its residual to this.
const LINEAR_REDUCTION: f64 = 0.07;

/// A tall pressure spike on a fine grid can keep the steps from settling. Each time they stall, up
/// to this often, they are solved more closely and its drops are restrained more.
const MOST_STALLS: i32 = 2;

/// The films that are reported must settle. The rest, as by the spike, may change this much more.
const UNREPORTED_SLACK: f64 = 5.0;

/// What a step did.
#[derive(Clone, Copy)]
pub(super) struct Step {
    /// The relative change of the film, or the error of the load where that counts for more.
    pub change: f64,
    /// Whether it was solved well and taken whole, and is not the first.
    pub is_sound: bool,
    /// Whether the wet region has stopped growing. It takes more steps than the film does to settle.
    pub is_edge_settled: bool,
}

/// An iteration under way.
pub(super) struct Newton<'a> {
    problem: &'a Problem,
    grid: &'a Grid,
    pub jacobian: Jacobian<'a>,
    pub pressure: Vec<f64>,
    pub film: Vec<f64>,
    /// The film that the pressure gives, less the present one, until a full step has been taken.
    /// An interpolated pressure gives a poor film, and the interpolated film is the better start.
    film_residual: Vec<f32>,
    gmres: Gmres,
    rhs: Vec<f32>,
    step: Vec<f32>,
    steps: usize,
    /// How often a step has made little headway, up to [`MOST_STALLS`].
    stalls: i32,
    last_change: f64,
    linear_steps: usize,
}

impl<'a> Newton<'a> {
    /// Without a start, from Hertz's pressure.
    pub fn new(
        problem: &'a Problem,
        grid: &'a Grid,
        transport: Transport,
        start: Option<&WarmStart>,
    ) -> Self {
        let (mut pressure, film) = match start.map(|start| start.guess(problem, grid)) {
            Some(Guess { pressure, film }) => (pressure, Some(film)),
            None => (cold_pressure(problem, grid), None),
        };
        transport.supply.iter().for_each(|supply| pressure[..=supply.inlet].fill(0.0));
        let size = grid.node_count();
        let mut jacobian = Jacobian::new(problem, grid, transport);
        let elastic = jacobian.elasticity.film(problem, grid, &pressure);
        let film = film.unwrap_or_else(|| {
            let separation = problem.film_guess - least(&elastic);
            elastic.iter().map(|film| film + separation).collect()
        });
        let separation = film[grid.centre()] - elastic[grid.centre()];
        let film_residual = elastic
            .iter()
            .zip(&film)
            .map(|(elastic, film)| (elastic + separation - film) as f32)
            .collect();
        Self {
            problem,
            grid,
            jacobian,
            pressure,
            film,
            film_residual,
            gmres: Gmres::default(),
            rhs: vec![0.0; size + 1],
            step: vec![0.0; size + 1],
            steps: 0,
            stalls: 0,
            last_change: f64::INFINITY,
            linear_steps: 0,
        }
    }

    /// Starts again from a guess, after the undeformed gap has widened by `reshaping`.
    pub fn move_on(&mut self, Guess { pressure, film }: Guess, reshaping: &[f64]) {
        self.step.fill(0.0);
        for ((step, new), old) in self.step.iter_mut().zip(&pressure).zip(&self.pressure) {
            *step = (new - old) as f32;
        }
        self.jacobian.respond(&self.step);
        add_multiple(1.0, &self.film_residual, &mut self.jacobian.film_change);
        let residual = |n: usize| {
            self.film[n] + f64::from(self.jacobian.film_change[n]) + reshaping[n] - film[n]
        };
        // The guess has a separation of its own, which shows where the gap is not reshaped.
        let separation =
            residual(self.grid.middle()[1] * self.grid.nx() + self.grid.x.core.start - 1);
        self.film_residual = (0..film.len()).map(|n| (residual(n) - separation) as f32).collect();
        (self.pressure, self.film) = (pressure, film);
        (self.steps, self.stalls, self.last_change) = (0, 0, f64::INFINITY);
    }

    /// None if the step is not finite.
    pub fn advance(&mut self, faces: Option<&Faces>) -> Option<Step> {
        let Self { problem, jacobian, pressure, film, step, film_residual, .. } = self;
        self.steps += 1;
        jacobian.update(Point { pressure, film, faces }, film_residual, &mut self.rhs);
        let reduction = LINEAR_REDUCTION * 0.12_f64.powi(self.stalls);
        let effort = self.gmres.solve(jacobian, &self.rhs, step, reduction);
        self.linear_steps += effort.steps;
        if !step.iter().all(|value| value.is_finite()) {
            return None;
        }
        let strictness = 3.0_f64.powi(self.stalls);
        restrain(problem, pressure, step, &jacobian.reynolds.flow_shares, strictness);
        jacobian.respond(step);
        add_multiple(1.0, film_residual, &mut jacobian.film_change);
        let damping = damping(problem, film, &jacobian.film_change);
        let was_wet = wet_nodes(pressure);
        let change = self.take(damping);

        // Steps with a real oil make slow headway by nature, and have their own relaxation.
        if faces.is_none() && self.steps > 2 && change > 0.7 * self.last_change {
            self.stalls = MOST_STALLS.min(self.stalls + 1);
        }
        self.last_change = change;
        // The first step on a grid mostly smooths the interpolated pressure, however wrong it is.
        // The wet region can only grow by one node a step, which barely moves the film.
        // A starved line has its whole answer in that one node.
        let slack = if self.problem.is_starved_line() { 0 } else { was_wet / 300 };
        let is_sound = self.steps > 1 && damping == 1.0 && effort.left < 0.5;
        let is_edge_settled =
            (self.steps > 2 || effort.steps > 2) && wet_nodes(&self.pressure) <= was_wet + slack;
        Some(Step { change, is_sound, is_edge_settled })
    }

    /// Takes a share of the step, and returns its [`Step::change`].
    fn take(&mut self, share: f64) -> f64 {
        let Self { pressure, film, jacobian, film_residual, .. } = self;
        for (p, step) in pressure.iter_mut().zip(&self.step) {
            let dries = share == 1.0 && *step <= -*p as f32;
            *p = if dries { 0.0 } else { (*p + share * f64::from(*step)).max(0.0) };
        }
        film_residual.truncate(if share == 1.0 { 0 } else { film_residual.len() });
        film_residual.iter_mut().for_each(|left| *left *= 1.0 - share as f32);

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
        (greatest / UNREPORTED_SLACK).max(at(thinnest)).max(at(self.grid.centre())).max(of_load)
    }

    pub fn into_state(self, converged: bool) -> State {
        State {
            grid: self.grid.clone(),
            load_residual: self.jacobian.load_residual(&self.pressure),
            supply: self.jacobian.reynolds.transport.supply,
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
