//! The friction, power and highest temperatures on one grid, in SI.

use super::flow::LAYERS;
use super::model::Model;
use super::rounds::RealState;
use crate::physics::contact::Conditions;
use crate::solver::accuracy::{Extrapolated, extrapolate};
use crate::solver::problem::Problem;

/// Round a flooded point contact, the drag of sliding grows without bound as the logarithm of the
/// pool's size. It fades out where the gap is this many central films wide.
const WIDEST_FILM: f64 = 100.0;

/// The error from the layers across the film and from the iteration, which no grid removes.
const UNREFINED: f64 = 0.01;

#[derive(Clone, Copy)]
pub(super) struct Totals {
    /// The mid-film stress, summed over the film.
    pub sliding_force: f64,
    /// The power that it takes to draw the oil in, over the mean speed.
    pub rolling_force: f64,
    /// The highest rise in the film, and on each surface.
    pub rises: [f64; 3],
}

impl Totals {
    pub fn new(
        conditions: &Conditions,
        model: &Model,
        problem: &Problem,
        RealState { state, interior }: &RealState,
    ) -> Self {
        let (grid, nx) = (&state.grid, state.grid.nx());
        let breadth = conditions.contact.geometry.length().unwrap_or(2.0 * problem.length_unit);
        let widest = WIDEST_FILM * state.grid.at_centre(&state.film, 0) * problem.film_unit;
        let mut totals = Self { sliding_force: 0.0, rolling_force: 0.0, rises: [0.0; 3] };
        for (n, place) in interior.places.iter().enumerate().filter(|(n, _)| n % nx + 1 < nx) {
            let mean = |field: &[f64]| 0.5 * (field[n] + field[n + 1]);
            let (film, pressure) = (mean(&state.film) * problem.film_unit, mean(&state.pressure));
            if pressure == 0.0 {
                continue;
            }
            let width = grid.y.widths[n / nx] * breadth;
            let length = (grid.x.nodes[n % nx + 1] - grid.x.nodes[n % nx]) * problem.length_unit;
            let rise = (state.pressure[n + 1] - state.pressure[n]) * problem.pressure_unit;
            totals.rolling_force -= film * rise * width;
            let nearness =
                if problem.is_line() { 1.0 } else { 1.0 / (1.0 + (film / widest).powi(2)) };
            let stress = model.capped(place.column.stress[0], pressure * problem.pressure_unit);
            totals.sliding_force += stress * nearness * length * width;
            let rises = &place.column.rises;
            let hottest = [place.column.hottest(&model.layers), rises[0], rises[LAYERS - 1]];
            totals.rises = [0, 1, 2].map(|k| totals.rises[k].max(hottest[k]));
        }
        let slides = conditions.sliding_speed() > 0.0;
        totals.sliding_force = if slides { totals.sliding_force.abs() } else { 0.0 };
        totals.rolling_force = totals.rolling_force.abs();
        totals
    }
}

/// A total at zero cell size, from its values on grids that double. None without any.
///
/// A peak, or a sum over one, converges less evenly than a film. So the error is at least `caution`
/// times the last change.
pub(super) fn extrapolated(
    values: impl Iterator<Item = f64>,
    caution: f64,
) -> Option<Extrapolated> {
    let values: Vec<f64> = values.collect();
    let last = *values.last()?;
    if values.iter().any(|value| *value <= 0.0) {
        return Some(Extrapolated { value: last, error: (last == 0.0).then_some(0.0) });
    }
    let found = extrapolate(&values);
    let change = values.iter().rev().nth(1).map_or(0.0, |before| (last / before).ln().abs());
    Some(Extrapolated {
        error: found.error.map(|error| error.max(caution * change) + UNREFINED),
        ..found
    })
}
