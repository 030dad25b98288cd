//! A simulation from its first grid to its answer.

use super::doubt::Probe;
use super::inlet::solve_grid;
use super::losses::losses;
use super::model::Model;
use super::notes::{notes, on_failure};
use super::rounds::RealState;
use super::totals::{Totals, extrapolated};
use super::{Explanation, Meniscus, RealFields, SimulateOptions, Simulation, Temperatures};
use crate::base::error::Result;
use crate::base::input::Declared;
use crate::base::noted::Noted;
use crate::base::progress::OnProgress;
use crate::physics::contact::{Conditions, Contact};
use crate::physics::real_oil::{Effects, RealEstimate, expected_share};
use crate::solver::problem::Problem;
use crate::solver::refinement::Run;

/// The doubts are found on the finest grid with no more nodes than this, or else on the first.
const PROBE_NODES: usize = 6000;

/// A fresh start on a grid with four times these nodes would take many seconds to fail again.
const DEAREST_FAILURE: usize = 20_000;

/// Below this slide-roll ratio, a spike that only finer grids show can become the hottest place. The
/// temperature rise then has at least this relative error, however well the last grids agree.
const ROLLING: f64 = 0.01;
const UNSEEN_SPIKE: f64 = 1.0;

/// Solves a contact with a real oil: with heat and shear thinning by default, and any starvation.
///
/// ```
/// use oilfilm::real_oil::RealOil;
/// use oilfilm::{Contact, Geometry, Lubricant, simulate};
/// let gear_flank = Contact {
///     geometry: Geometry::Line { rx: 0.01, length: 0.01 },
///     modulus: 226e9,
///     load: 4000.0,
///     u1: 5.0,
///     u2: 3.0,
///     lubricant: Lubricant::new(0.04, 20e-9),
///     roughness: None,
/// };
/// let real = simulate(&gear_flank, &Default::default())?;
/// let ideal = simulate(&gear_flank, &RealOil::IDEAL.into())?;
/// assert!(real.minimum < ideal.minimum && real.temperature_rise > Some(50.0));
/// # Ok::<(), oilfilm::Error>(())
/// ```
pub fn simulate(contact: &Contact, options: &SimulateOptions) -> Result<Noted<Simulation>> {
    simulate_with_progress(contact, options, None)
}

/// Like [`simulate`], and hands over the answer so far before each further grid, and before the
/// explanation.
pub fn simulate_with_progress(
    contact: &Contact,
    options: &SimulateOptions,
    mut on_progress: OnProgress<Noted<Simulation>>,
) -> Result<Noted<Simulation>> {
    let conditions = Conditions::new(contact)?;
    options.check_limits()?;
    let effects = Effects::new(&conditions, &options.oil)?;
    let mut expected_film = 0.0;
    let mut run = Run::new(conditions, &options.grids(), |conditions| {
        let ideal = Problem::ideal_film(conditions);
        expected_film = ideal * expected_share(conditions, &effects, ideal);
        Problem::expecting(conditions, expected_film, effects.oil_layer())
    })?;
    if !options.oil.is_ideal() {
        run.dearest_failure = DEAREST_FAILURE;
    }
    let model = Model::new(&conditions, &effects, &run.problem);
    let mut real = RealRun { conditions, effects, model, run, totals: Vec::new(), best: None };

    let (mut coarse, mut probe) = (None::<RealState>, None);
    while let Some(grid) = real.run.next_grid() {
        if let Some(report) = on_progress.as_mut().filter(|_| real.run.has_films()) {
            report(&real.simulation());
        }
        let RealRun { model, run, .. } = &real;
        let state =
            solve_grid(model, &run.problem, &grid, coarse.as_ref(), run.iteration_tolerance());
        let is_solution = real.record(&state);
        if is_solution
            && options.explain.is_some()
            && (probe.is_none() || grid.node_count() <= PROBE_NODES)
        {
            probe = Some(state.clone());
        }
        coarse = state.state.converged.then_some(state);
    }
    drop(coarse);

    let mut found = real.simulation();
    if let Some((assumed, start)) = options.explain.zip(probe.as_ref()) {
        on_progress.into_iter().for_each(|report| report(&found));
        let RealRun { conditions, effects, .. } = &real;
        let probe = Probe { conditions, oil: options.oil, effects, expected_film, start };
        let (losses, doubt) =
            (losses(contact, options, effects, &found), probe.doubt(&found, assumed));
        found.result.explanation = Some(Explanation { losses, doubt });
    }
    Ok(found)
}

struct RealRun {
    conditions: Conditions,
    effects: Effects,
    model: Model,
    run: Run,
    /// Of the last grids that converged one after another.
    totals: Vec<Totals>,
    /// From the finest of them.
    best: Option<(RealFields, Option<Meniscus>)>,
}

impl RealRun {
    /// Returns whether the state is a solution.
    fn record(&mut self, real: &RealState) -> bool {
        let is_solution = self.run.record(&real.state);
        if is_solution {
            let problem = &self.run.problem;
            self.totals.push(Totals::new(&self.conditions, &self.model, problem, real));
            self.totals.drain(..self.totals.len() - self.run.unbroken().len());
            self.best = Some((
                RealFields::new(&self.model, problem, real),
                Meniscus::of(problem, &real.state),
            ));
        }
        is_solution
    }

    fn simulation(&self) -> Noted<Simulation> {
        let Self { conditions, effects, .. } = self;
        let limit = |pick: &dyn Fn(&Totals) -> f64, caution| {
            extrapolated(self.totals.iter().map(pick), caution)
        };
        let (sliding, rolling) =
            (limit(&|t| t.sliding_force, 1.0), limit(&|t| t.rolling_force, 1.0));
        let rises = [0, 1, 2].map(|k| limit(&|totals| totals.rises[k], 2.0));
        let power = sliding.map(|force| force.value * conditions.sliding_speed());
        let rolling_power = rolling.map(|force| force.value * conditions.speed);
        let temperatures = effects.thermal.and_then(|thermal| {
            let [film, first, second] = rises.map(|rise| Some(thermal.temperature + rise?.value));
            let (film, inlet) = (film?, thermal.temperature);
            Some(Temperatures { inlet, film, surfaces: [first?.min(film), second?.min(film)] })
        });
        let is_rolling = conditions.sliding_speed() < ROLLING * conditions.speed;
        let least_error = if is_rolling && temperatures.is_some() { UNSEEN_SPIKE } else { 0.0 };
        let (fields, meniscus) = self.best.clone().unzip();
        let mut found = Simulation {
            solution: self.run.solution(),
            friction: sliding.map(|force| force.value / conditions.contact.load),
            friction_error: sliding.and_then(|force| force.error),
            power,
            rolling_power,
            power_loss: power.zip(rolling_power).map(|(sliding, rolling)| sliding + rolling),
            temperature_rise: rises[0].map(|rise| rise.value),
            temperature_rise_error: rises[0].and_then(|rise| Some(rise.error?.max(least_error))),
            temperatures,
            meniscus: meniscus.flatten(),
            fields,
            estimate: RealEstimate::new(conditions, effects),
            explanation: None,
        };
        let on_film = match found.minimum {
            Some(minimum) => notes(conditions, effects, &found, minimum),
            None => on_failure(conditions, effects),
        };
        let more = on_film.into_iter().chain(effects.note_on_guesses());
        found.solution.notes.extend(more);
        Noted::new(found)
    }
}
