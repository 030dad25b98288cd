//! From what the grids have given to the answer.

use super::notes::{notes, on_failure};
use super::on_grid::{OnGrid, Solved};
use super::refinement::Refinement;
use super::{Solution, Temperatures};
use crate::physics::contact::Conditions;
use crate::physics::film::LambdaRatio;
use crate::physics::real_oil::{Effects, RealEstimate};
use crate::solver::real::{Meniscus, RealFields, Totals, extrapolated};

/// Below this slide-roll ratio, a spike that only finer grids show can become the hottest place. The
/// temperature rise then has at least this relative error, however well the last grids agree.
const ROLLING: f64 = 0.01;
const UNSEEN_SPIKE: f64 = 1.0;

pub(super) struct Findings<'a> {
    conditions: &'a Conditions,
    effects: &'a Effects,
    pub refinement: Refinement,
    /// Of the last grids that converged one after another.
    totals: Vec<Totals>,
    /// From the finest of them.
    fields: Option<RealFields>,
    meniscus: Option<Meniscus>,
}

impl<'a> Findings<'a> {
    pub fn new(conditions: &'a Conditions, effects: &'a Effects, refinement: Refinement) -> Self {
        Self { conditions, effects, refinement, totals: Vec::new(), fields: None, meniscus: None }
    }

    /// For the solution that the refinement has just recorded.
    pub fn record_interior(&mut self, on_grid: OnGrid, solved: &Solved) {
        let (OnGrid { model, problem, .. }, interior) = (on_grid, on_grid.interior(solved));
        self.totals.push(Totals::new(self.conditions, model, problem, &solved.state, &interior));
        self.totals.drain(..self.totals.len() - self.refinement.unbroken().len());
        self.fields = Some(RealFields::new(model, problem, &solved.state, &interior));
        self.meniscus = Meniscus::of(problem, &solved.state);
    }

    /// The answer so far.
    pub fn solution(&self) -> Solution {
        let Self { conditions, effects, refinement, .. } = self;
        let best = refinement.best.as_ref();
        let (minimum, errors) =
            (best.map(|best| best.films.minimum), best.and_then(|best| best.errors));
        let lambda_ratio = minimum.and_then(|h| LambdaRatio::new(h, conditions.contact.roughness));
        let limit = |pick: &dyn Fn(&Totals) -> f64, caution| {
            extrapolated(self.totals.iter().map(pick), caution)
        };
        let (sliding, rolling) =
            (limit(&|t| t.sliding_force, 1.0), limit(&|t| t.rolling_force, 1.0));
        let power = sliding.map(|force| force.value * conditions.sliding_speed());
        let rolling_power = rolling.map(|force| force.value * conditions.speed);
        let rise = limit(&|totals| totals.film_rise, 2.0);
        let temperatures = effects.thermal.and_then(|thermal| {
            let (inlet, film) = (thermal.temperature, thermal.temperature + rise?.value);
            let [first, second] =
                [0, 1].map(|n| Some(film.min(inlet + limit(&|t| t.surface_rises[n], 2.0)?.value)));
            Some(Temperatures { inlet, film, surfaces: [first?, second?] })
        });
        let is_rolling = conditions.sliding_speed() < ROLLING * conditions.speed;
        let least_error = if is_rolling && temperatures.is_some() { UNSEEN_SPIKE } else { 0.0 };
        let mut found = Solution {
            converged: best.is_some(),
            tolerance_met: refinement.is_within_tolerance(),
            tolerance: refinement.tolerance,
            central: best.map(|best| best.films.central),
            minimum,
            central_error: errors.map(|errors| errors.central),
            minimum_error: errors.map(|errors| errors.minimum),
            lambda: lambda_ratio.map(|lambda| lambda.value),
            lambda_ratio,
            load_residual: best.map(|best| best.load_residual),
            grids: refinement.reports.clone(),
            details: best.map(|best| best.details.clone()),
            friction: sliding.map(|force| force.value / conditions.contact.load),
            friction_error: sliding.and_then(|force| force.error),
            power,
            rolling_power,
            power_loss: power.zip(rolling_power).map(|(sliding, rolling)| sliding + rolling),
            temperature_rise: rise.map(|rise| rise.value),
            temperature_rise_error: rise.and_then(|rise| Some(rise.error?.max(least_error))),
            temperatures,
            meniscus: self.meniscus.clone(),
            fields: self.fields.clone(),
            estimate: RealEstimate::new(conditions, effects),
            explanation: None,
            progress: refinement.progress(),
            notes: Vec::from_iter(refinement.shortfall()),
        };
        let on_film = match minimum {
            Some(minimum) => notes(conditions, effects, &found, minimum),
            None => on_failure(conditions, effects),
        };
        found.notes.extend(on_film.into_iter().chain(effects.note_on_guesses()));
        found
    }
}
