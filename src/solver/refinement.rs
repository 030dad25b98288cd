//! Grids that double until the error estimate meets the tolerance.

use super::accuracy::{domain_error, extrapolate, valley_error};
use super::extremes::Films;
use super::grid::Grid;
use super::newton::{State, iterate};
use super::options::COARSEST_GRID;
use super::problem::Problem;
use super::{Details, GridReport, Solution, SolveOptions};
use crate::base::error::{Error, Result};
use crate::base::note::Severity::{Caution, Warning};
use crate::base::note::{Note, Noted};
use crate::base::units::significant;
use crate::physics::contact::{Conditions, Contact, Shape};
use crate::physics::film::{AT_REST, LambdaRatio, warnings};

/// After this many grids in a row that fail to converge, finer ones are not tried.
const MAX_FAILURES: usize = 3;

/// Solves Reynolds' equation, elasticity and the load balance together.
///
/// ```
/// use oilfilm::{Contact, Geometry, Lubricant, SolveOptions};
/// let roller = Contact {
///     geometry: Geometry::Line { rx: 0.01, length: 0.01 },
///     modulus: 226e9,
///     load: 2000.0,
///     u1: 2.0,
///     u2: 2.0,
///     lubricant: Lubricant::new(0.04, 20e-9),
///     roughness: None,
/// };
/// let solution = oilfilm::solve(&roller, &SolveOptions::default())?;
/// assert!(solution.converged && solution.minimum < solution.central);
/// # Ok::<(), oilfilm::Error>(())
/// ```
pub fn solve(contact: &Contact, options: &SolveOptions) -> Result<Solution> {
    solve_with_progress(contact, options, None)
}

/// Like [`solve`], and hands over the answer so far after each grid but the last.
pub fn solve_with_progress(
    contact: &Contact,
    options: &SolveOptions,
    on_progress: Option<&mut dyn FnMut(&Solution)>,
) -> Result<Solution> {
    let solution = match on_progress {
        Some(report) => solve_with_notes(contact, options, Some(&mut |so_far| report(so_far))),
        None => solve_with_notes(contact, options, None),
    };
    solution.map(Noted::into_result)
}

type Report<'a> = &'a mut dyn FnMut(&Noted<Solution>);

/// Like [`solve_with_progress`], with the notes as data.
pub fn solve_with_notes(
    contact: &Contact,
    options: &SolveOptions,
    mut on_progress: Option<Report>,
) -> Result<Noted<Solution>> {
    let conditions = Conditions::new(contact)?;
    let final_grids = options.final_grids(conditions.shape() == Shape::Line)?;
    if conditions.is_at_rest() {
        return Err(Error::out_of_range("u1", AT_REST));
    }
    let problem = Problem::new(&conditions);
    let mut run = Run { conditions, options: *options, problem, reports: Vec::new(), best: None };

    let mut cells = run.first_grid().min(*final_grids.end() / 2).max(COARSEST_GRID);
    let (mut start, mut failures) = (None::<State>, 0);
    loop {
        let state = run.solve_grid(cells, start.take());
        failures = if state.converged { 0 } else { failures + 1 };
        run.record(&state);
        start = state.converged.then_some(state);

        let is_done = run.is_within_tolerance() && final_grids.contains(&cells);
        if is_done || cells == *final_grids.end() || failures == MAX_FAILURES {
            return Ok(run.solution(1, 1, run.shortfall()));
        }
        if let Some(report) = on_progress.as_mut().filter(|_| run.best.is_some()) {
            report(&run.solution(cells, *final_grids.end(), None));
        }
        cells *= 2;
    }
}

struct Run {
    conditions: Conditions,
    options: SolveOptions,
    problem: Problem,
    reports: Vec<GridReport>,
    best: Option<Best>,
}

/// The answer from the finest grid that converged.
struct Best {
    films: [f64; 2],
    errors: Option<[f64; 2]>,
    load_residual: f64,
    details: Details,
}

impl Run {
    /// The coarsest grid that resolves the inlet, whose length goes as H^(2/3).
    fn first_grid(&self) -> usize {
        let coarsest = Grid::new(&self.problem, COARSEST_GRID, self.options.domain());
        let allowed = 1.1 * self.problem.film_guess.powf(2.0 / 3.0);
        let refinement = (coarsest.x.step / allowed).clamp(1.0, 1e4).ceil() as usize;
        COARSEST_GRID * refinement.next_power_of_two()
    }

    fn solve_grid(&self, cells: usize, start: Option<State>) -> State {
        let grid = Grid::new(&self.problem, cells, self.options.domain());
        iterate(&self.problem, grid, start.as_ref(), self.iteration_tolerance())
    }

    fn iteration_tolerance(&self) -> f64 {
        (0.2 * self.options.tolerance).min(2e-3)
    }

    fn record(&mut self, state: &State) {
        let problem = &self.problem;
        let films =
            state.converged.then(|| Films::of(state)).filter(|f| f.minimum > problem.film_floor());
        self.reports.push(GridReport {
            nx: state.grid.x.core.len(),
            ny: state.grid.y.core.len(),
            nodes: state.grid.node_count(),
            central: films.map(|films| films.central * problem.film_unit),
            minimum: films.map(|films| films.minimum * problem.film_unit),
            newton_steps: state.newton_steps,
            linear_steps: state.linear_steps,
            converged: films.is_some(),
        });
        let Some(films) = films else { return };

        let unbroken = self.reports.rsplit(|report| !report.converged).next().unwrap_or_default();
        let limit = |pick: fn(&GridReport) -> Option<f64>| {
            extrapolate(&unbroken.iter().filter_map(pick).collect::<Vec<_>>())
        };
        let (central, minimum) = (limit(|report| report.central), limit(|report| report.minimum));
        let unrefinable = domain_error(problem, state) + 0.3 * self.iteration_tolerance();
        let valley = valley_error(films.sharpness);
        self.best = Some(Best {
            films: [central.value, minimum.value.min(central.value)],
            errors: central
                .error
                .zip(minimum.error)
                .map(|(c, m)| [c + unrefinable, m.max(valley) + unrefinable]),
            load_residual: state.load_residual.abs(),
            details: Details::new(problem, state, &films),
        });
    }

    fn worst_error(&self) -> Option<f64> {
        self.best.as_ref()?.errors.map(|[central, minimum]| central.max(minimum))
    }

    fn is_within_tolerance(&self) -> bool {
        self.worst_error().is_some_and(|error| error <= self.options.tolerance)
    }

    /// The answer after the grid with so many cells.
    fn solution(&self, cells: usize, cap: usize, shortfall: Option<Note>) -> Noted<Solution> {
        let best = self.best.as_ref();
        let minimum = best.map(|best| best.films[1]);
        let lambda_ratio =
            minimum.and_then(|h| LambdaRatio::new(h, self.conditions.contact.roughness));
        // The error falls as fast as the work grows.
        let by_error = self.options.tolerance / self.worst_error().unwrap_or(1.0);
        let on_film = minimum.into_iter().flat_map(|h| warnings(&self.conditions, h));
        Noted::new(shortfall.into_iter().chain(on_film).collect(), |notes| Solution {
            converged: best.is_some(),
            tolerance_met: self.is_within_tolerance(),
            tolerance: self.options.tolerance,
            central: best.map(|best| best.films[0]),
            minimum,
            central_error: best.and_then(|best| Some(best.errors?[0])),
            minimum_error: best.and_then(|best| Some(best.errors?[1])),
            lambda: lambda_ratio.map(|lambda| lambda.value),
            lambda_ratio,
            load_residual: best.map(|best| best.load_residual),
            grids: self.reports.clone(),
            details: best.map(|best| best.details.clone()),
            progress: by_error.min(0.25).max((cells as f64 / cap as f64).powi(2)).sqrt(),
            notes,
        })
    }

    /// Why the tolerance was not met.
    fn shortfall(&self) -> Option<Note> {
        let cause = match self.reports.last() {
            Some(report) if report.converged => "The grid reached its cap",
            _ => "A finer grid did not converge",
        };
        let tolerance = self.options.tolerance;
        let note = match self.worst_error() {
            _ if self.is_within_tolerance() => return None,
            _ if self.best.is_none() => {
                Note::new(Warning, "not-converged", "The solver did not converge for this contact.")
            }
            Some(error) => {
                let [reached, asked] =
                    [error, tolerance].map(|share| significant(100.0 * share, 2));
                let text = format!(
                    "{cause}, so the error is {reached} %, not the {asked} % that was asked for."
                );
                Note::new(Caution, "tolerance-missed", text).number("error", error)
            }
            None => Note::new(
                Warning,
                "error-unknown",
                format!("{cause} before the error could be estimated."),
            ),
        };
        Some(note.number("tolerance", tolerance))
    }
}
