//! Grids that double until the error estimate meets the tolerance.

use super::accuracy::{chance_errors, domain_error, extrapolate};
use super::extremes::Films;
use super::grid::Grid;
use super::layout::Layout;
use super::problem::Problem;
use super::state::State;
use super::{Details, GridReport, Solution, SolveOptions};
use crate::base::error::Result;
use crate::base::note::Note;
use crate::base::note::Severity::{Caution, Warning};
use crate::base::units::significant;
use crate::physics::contact::{Conditions, Shape};
use crate::physics::film::LambdaRatio;
use std::ops::RangeInclusive;

/// After this many grids in a row that fail to converge, finer ones are not tried.
const MAX_FAILURES: usize = 3;

/// Nor are they after a failure on this many nodes, since the next would take many seconds.
const DEAREST_FAILURE: usize = 40_000;

/// Hands out the grids, and keeps what was found on them.
pub(super) struct Run {
    conditions: Conditions,
    options: SolveOptions,
    final_grids: RangeInclusive<usize>,
    layout: Layout,
    pub problem: Problem,
    /// After a grid with more nodes than this has failed, finer ones are not tried.
    pub dearest_failure: usize,
    reports: Vec<GridReport>,
    best: Option<Best>,
}

/// The answer from the finest grid that converged.
struct Best {
    films: [f64; 2],
    errors: Option<[f64; 2]>,
    /// The part of both errors that finer cells leave.
    unrefinable: f64,
    load_residual: f64,
    details: Details,
}

impl Run {
    pub fn new(
        conditions: Conditions,
        options: &SolveOptions,
        problem: impl FnOnce(&Conditions) -> Problem,
    ) -> Result<Self> {
        let is_line = conditions.shape() == Shape::Line;
        let finest = *options.final_grids(is_line, usize::MAX)?.end();
        conditions.check_moving()?;
        let problem = problem(&conditions);
        let layout = Layout::new(&problem, options.domain(), finest / 2);
        Ok(Self {
            conditions,
            options: *options,
            final_grids: options.final_grids(is_line, layout.first)?,
            layout,
            problem,
            dearest_failure: DEAREST_FAILURE,
            reports: Vec::new(),
            best: None,
        })
    }

    /// None once the run is over.
    pub fn next_grid(&self) -> Option<Grid> {
        let cells = self.reports.last().map_or(self.layout.first, |last| 2 * last.nx);
        (!self.is_over()).then(|| self.layout.grid(cells))
    }

    fn is_over(&self) -> bool {
        let failures = self.reports.iter().rev().take_while(|report| !report.converged).count();
        self.reports.last().is_some_and(|last| {
            ((self.is_within_tolerance() || self.is_past_refining())
                && self.final_grids.contains(&last.nx))
                || last.nx == *self.final_grids.end()
                || failures == MAX_FAILURES
                || (failures > 0 && last.nodes > self.dearest_failure)
        })
    }

    pub fn has_films(&self) -> bool {
        self.best.is_some()
    }

    pub fn iteration_tolerance(&self) -> f64 {
        (0.2 * self.options.tolerance).min(2e-3)
    }

    /// Returns whether the state is a solution.
    pub fn record(&mut self, state: &State) -> bool {
        let problem = &self.problem;
        let films =
            state.converged.then(|| Films::of(state)).filter(|f| f.minimum > problem.film_floor);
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
        let Some(films) = films else { return false };

        let limit = |pick: fn(&GridReport) -> Option<f64>| {
            extrapolate(&self.unbroken().iter().filter_map(pick).collect::<Vec<_>>())
        };
        let (central, minimum) = (limit(|report| report.central), limit(|report| report.minimum));
        let unrefinable = domain_error(problem, state) + 0.5 * self.iteration_tolerance();
        // A nearly flooded line may be flooded on one grid and not on the next.
        let uneven = match self.unbroken() {
            [.., coarse, fine] if problem.is_line() && problem.oil_layer.is_some() => fine
                .central
                .zip(coarse.central)
                .map_or(0.0, |(fine, coarse)| (fine / coarse).ln().abs() / 3.0),
            _ => 0.0,
        };
        let chance = chance_errors(problem, &state.grid, &films);
        self.best = Some(Best {
            films: [central.value, minimum.value.min(central.value)],
            errors: central.error.zip(minimum.error).map(|(c, m)| {
                [c.max(chance[0]), m.max(chance[1])].map(|error| error + uneven + unrefinable)
            }),
            unrefinable,
            load_residual: state.load_residual.abs(),
            details: Details::new(problem, state, &films),
        });
        true
    }

    /// The last grids, as far back as all converged.
    pub fn unbroken(&self) -> &[GridReport] {
        self.reports.rsplit(|report| !report.converged).next().unwrap_or_default()
    }

    fn worst_error(&self) -> Option<f64> {
        self.best.as_ref()?.errors.map(|[central, minimum]| central.max(minimum))
    }

    fn is_within_tolerance(&self) -> bool {
        self.worst_error().is_some_and(|error| error <= self.options.tolerance)
    }

    /// Whether the domain's error alone misses the tolerance, and is most of what is left.
    fn is_past_refining(&self) -> bool {
        self.best
            .as_ref()
            .zip(self.worst_error())
            .is_some_and(|(best, error)| best.unrefinable > self.options.tolerance.max(0.5 * error))
    }

    /// The answer so far, with a note if it is the last and falls short.
    pub fn solution(&self) -> Solution {
        let (by_cells, shortfall) = match self.reports.last() {
            Some(last) if !self.is_over() => {
                (last.nx as f64 / *self.final_grids.end() as f64, None)
            }
            _ => (1.0, self.shortfall()),
        };
        let best = self.best.as_ref();
        let minimum = best.map(|best| best.films[1]);
        let lambda_ratio =
            minimum.and_then(|h| LambdaRatio::new(h, self.conditions.contact.roughness));
        // The error falls as fast as the work grows.
        let by_error = self.options.tolerance / self.worst_error().unwrap_or(1.0);
        Solution {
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
            progress: by_error.min(0.25).max(by_cells * by_cells).sqrt(),
            notes: shortfall.into_iter().collect(),
        }
    }

    /// Why the tolerance was not met.
    fn shortfall(&self) -> Option<Note> {
        let cause = match self.reports.last() {
            _ if self.is_past_refining() => {
                "The size of the domain, which finer cells do not change, limits it"
            }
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
