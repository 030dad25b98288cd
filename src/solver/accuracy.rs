//! From the films on successive grids to a value at zero cell size, with an error estimate.

use super::extremes::Films;
use super::grid::Grid;
use super::problem::Problem;
use super::state::State;
use crate::physics::film::FilmPair;

/// A value and its relative error.
#[derive(Clone, Copy)]
pub(super) struct Extrapolated {
    pub value: f64,
    /// Unknown with one grid.
    pub error: Option<f64>,
}

/// Richardson's extrapolation of a second-order method, from values on grids that double.
///
/// With three grids, the error is a share of the step that the extrapolation takes or, where the
/// order is not clean, of how far its result moved since the last grid. The shares were set
/// against much finer solves.
pub(super) fn extrapolate(values: &[f64]) -> Extrapolated {
    // In logarithms, so that a wild coarse value cannot give a negative film.
    let change = |coarse: f64, fine: f64| (fine / coarse).ln();
    let (fine, last, error) = match *values {
        [] => unreachable!("there is always a grid"),
        [only] => return Extrapolated { value: only, error: None },
        [coarse, fine] => (fine, change(coarse, fine), change(coarse, fine).abs().max(0.015)),
        [.., coarsest, coarse, fine] => {
            let (before, last) = (change(coarsest, coarse), change(coarse, fine));
            let drift = (4.0 * last - before).abs() / 3.0;
            // Faster than second order, the coarsest grid was simply too coarse, and the limit
            // lies between the last value and its extrapolation.
            let unclean = if before / last > 4.0 {
                (0.4 * drift).min((last.abs() / 4.5).max(before.abs() / 40.0))
            } else {
                0.6 * drift
            };
            (fine, last, unclean.max(last.abs() / 6.0))
        }
    };
    Extrapolated { value: fine * (last / 3.0).exp(), error: Some(error.exp_m1()) }
}

/// What the central and the minimum film can be off by though they look converged, as nodes fall in
/// or beside the inlet, the spike and the valley.
pub(super) fn chance_errors(problem: &Problem, grid: &Grid, films: &Films) -> FilmPair {
    let in_inlet = 0.03 * (grid.step() / problem.inlet_length()).powi(2);
    let [at_centre, in_valley] = films.sharpness;
    // A point contact's deformation is in `f32`, which the thinnest side lobes begin to feel.
    let rounding = if problem.is_line() { 0.0 } else { 2e-7 / films.minimum };
    FilmPair {
        central: in_inlet.max(0.5 * at_centre),
        minimum: in_inlet.max(0.06 * in_valley) + rounding,
    }
}

/// The relative error of the films that refinement cannot remove.
pub(super) fn domain_error(problem: &Problem, state: &State) -> f64 {
    let grid = &state.grid;
    let (far_x, far_y) = (-grid.x.nodes[0] / 4.0, grid.y.nodes[grid.ny() - 1] / 4.0);
    let (mut far_load, mut curvature) = (0.0, 0.0);
    for j in 0..grid.ny() {
        for i in 0..grid.nx() {
            let (x, y) = (grid.x.nodes[i], grid.y.nodes[j]);
            let load = state.pressure[j * grid.nx() + i] * grid.area(i, j);
            far_load += if x.abs() > far_x || y > far_y { load } else { 0.0 };
            if !grid.x.core.contains(&i) {
                let squared = x * x + y * y;
                curvature +=
                    load / squared * if problem.is_line() { 1.0 } else { 4.0 / squared.sqrt() };
            }
        }
    }
    // What lies past the boundary is about what lies in its outer three quarters. The film goes as
    // the load to the power −0.1 in an elastic contact, and −2 in a rigid one.
    let truncation = far_load / problem.operation.load * (0.1 + 2.0 * problem.film_guess.powi(2));
    // The skirt's pressure would have bent the gap, to which a rigid contact is the more sensitive.
    truncation + problem.gap.compliance * curvature * (0.5 + 3.0 * problem.film_guess)
}
