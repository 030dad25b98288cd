//! The friction, power and highest temperatures on one grid, in SI.

use super::flow::LAYERS;
use super::interior::Interior;
use super::model::Model;
use crate::physics::contact::Conditions;
use crate::solver::accuracy::{Extrapolated, extrapolate};
use crate::solver::problem::Problem;
use crate::solver::state::State;

/// Round a flooded point contact, the drag of sliding grows without bound as the logarithm of the
/// pool's size. It fades out where the gap is this many central films wide.
const WIDEST_FILM: f64 = 100.0;

/// The error from the layers across the film and from the iteration, which no grid removes.
const UNREFINED: f64 = 0.01;

#[derive(Clone, Copy, Default)]
pub(in crate::solver) struct Totals {
    /// The mid-film stress, summed over the film.
    pub sliding_force: f64,
    /// The power that it takes to draw the oil in, over the mean speed.
    pub rolling_force: f64,
    /// The highest rise in temperature in the film.
    pub film_rise: f64,
    /// The highest on each surface.
    pub surface_rises: [f64; 2],
}

impl Totals {
    pub fn new(
        conditions: &Conditions,
        model: &Model,
        problem: &Problem,
        state: &State,
        interior: &Interior,
    ) -> Self {
        let (grid, nx) = (&state.grid, state.grid.nx());
        let breadth = conditions.contact.geometry.length().unwrap_or(2.0 * problem.scales.length);
        let widest = WIDEST_FILM * state.grid.at_centre(&state.film, 0) * problem.scales.film;
        let mut totals = Self::default();
        for (n, place) in interior.places.iter().enumerate().filter(|(n, _)| n % nx + 1 < nx) {
            let mean = |field: &[f64]| 0.5 * (field[n] + field[n + 1]);
            let (film, pressure) = (mean(&state.film) * problem.scales.film, mean(&state.pressure));
            if pressure == 0.0 {
                continue;
            }
            let width = grid.y.widths[n / nx] * breadth;
            let length = (grid.x.nodes[n % nx + 1] - grid.x.nodes[n % nx]) * problem.scales.length;
            let rise = (state.pressure[n + 1] - state.pressure[n]) * problem.scales.pressure;
            totals.rolling_force -= film * rise * width;
            let nearness =
                if problem.is_line() { 1.0 } else { 1.0 / (1.0 + (film / widest).powi(2)) };
            let stress = model.capped(place.column.stress[0], pressure * problem.scales.pressure);
            totals.sliding_force += stress * nearness * length * width;
            let rises = &place.column.rises;
            totals.film_rise = totals.film_rise.max(place.column.hottest(model.layers));
            let [first, second] = totals.surface_rises;
            totals.surface_rises = [first.max(rises[0]), second.max(rises[LAYERS - 1])];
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
pub(in crate::solver) fn extrapolated(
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
