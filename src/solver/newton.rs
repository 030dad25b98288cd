//! Damped Newton iteration on one grid.

use super::grid::Grid;
use super::jacobian::Jacobian;
use super::problem::Problem;
use crate::base::numerics::gmres::Gmres;

/// Each linear solve cuts its residual to this.
const LINEAR_REDUCTION: f64 = 0.07;

/// A pressure and a film on a grid, and how they were reached.
pub(super) struct State {
    pub grid: Grid,
    pub pressure: Vec<f64>,
    pub film: Vec<f64>,
    pub load_residual: f64,
    pub newton_steps: usize,
    pub linear_steps: usize,
    pub converged: bool,
}

/// Iterates until a full step changes the film by less than `tolerance` everywhere. It starts from
/// the next coarser grid's state, or else from Hertz's pressure.
pub(super) fn iterate(
    problem: &Problem,
    grid: Grid,
    coarse: Option<&State>,
    tolerance: f64,
) -> State {
    let (mut pressure, least_film) = match coarse {
        Some(coarse) => {
            (grid.refined(&coarse.pressure), least(&coarse.film).max(2.0 * problem.film_floor()))
        }
        None => (hertz_like(problem, &grid), problem.film_guess),
    };
    let size = grid.node_count();
    let mut jacobian = Jacobian::new(problem, &grid);
    let (mut film, mut previous) = (vec![0.0; size], vec![0.0; size]);
    jacobian.elasticity.film(&grid, &pressure, 0.0, &mut film);
    let mut separation = least_film - least(&film);
    film.iter_mut().for_each(|film| *film += separation);

    let (mut gmres, mut rhs, mut step) =
        (Gmres::default(), vec![0.0; size + 1], vec![0.0; size + 1]);
    // Small grids are cheap enough to be patient with.
    let max_steps = if size < 20_000 { 80 } else { 25 };
    let (mut newton_steps, mut linear_steps, mut converged) = (0, 0, false);
    while !converged && newton_steps < max_steps {
        newton_steps += 1;
        jacobian.update(&pressure, &film, &mut rhs);
        linear_steps += gmres.solve(&mut jacobian, &rhs, &mut step, LINEAR_REDUCTION);
        if !step.iter().all(|value| value.is_finite()) {
            break;
        }
        jacobian.respond(&step);
        let damping = damping(problem, &film, &jacobian.film_change);
        let was_wet = wet_nodes(&pressure);
        advance(problem, &mut pressure, &step, damping, &jacobian.reynolds.flow_shares);
        separation += damping * f64::from(step[size]);

        std::mem::swap(&mut film, &mut previous);
        jacobian.elasticity.film(&grid, &pressure, separation, &mut film);
        let has_settled = |(new, old): (&f64, &f64)| {
            (new - old).abs() < tolerance * new.abs().max(problem.film_floor())
        };
        // The first step on a grid mostly smooths the interpolated pressure, however wrong it is.
        converged = newton_steps > 1 && damping == 1.0
 // The wet region can only grow by one node a step, which barely moves the film.
 && wet_nodes(&pressure) <= was_wet + was_wet / 300
            && film.iter().zip(&previous).all(has_settled)
            && jacobian.load_residual(&pressure).abs() < 0.1 * tolerance;
    }
    let load_residual = jacobian.load_residual(&pressure);
    State { grid, pressure, film, load_residual, newton_steps, linear_steps, converged }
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

fn advance(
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
