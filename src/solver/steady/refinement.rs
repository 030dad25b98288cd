//! What has been found on grids that double, and whether its error meets the tolerance.

use super::GridReport;
use crate::base::Note;
use crate::base::Severity::{Caution, Warning};
use crate::base::units::significant;
use crate::physics::film::FilmPair;
use crate::solver::Details;
use crate::solver::accuracy::{chance_errors, domain_error, extrapolate};
use crate::solver::problem::Problem;
use crate::solver::state::State;
use std::ops::RangeInclusive;

/// After this many grids in a row that fail to converge, finer ones are not tried.
const MAX_FAILURES: usize = 3;

pub(super) struct Refinement {
    pub tolerance: f64,
    /// The cells of the grids on which it may end.
    final_grids: RangeInclusive<usize>,
    /// After a grid with more nodes than this has failed, finer ones are not tried.
    dearest_failure: usize,
    pub reports: Vec<GridReport>,
    pub best: Option<Best>,
}

/// The answer from the finest grid that converged.
pub(super) struct Best {
    pub films: FilmPair,
    /// Relative. They take two grids.
    pub errors: Option<FilmPair>,
    /// The part of both errors that finer cells leave.
    unrefinable: f64,
    pub load_residual: f64,
    pub details: Details,
}

impl Refinement {
    pub fn new(tolerance: f64, final_grids: RangeInclusive<usize>, dearest_failure: usize) -> Self {
        Self { tolerance, final_grids, dearest_failure, reports: Vec::new(), best: None }
    }

    pub fn is_over(&self) -> bool {
        let failures = self.reports.iter().rev().take_while(|report| !report.converged).count();
        self.reports.last().is_some_and(|last| {
            ((self.is_within_tolerance() || self.is_past_refining())
                && self.final_grids.contains(&last.nx))
                || last.nx == *self.final_grids.end()
                || failures == MAX_FAILURES
                || (failures > 0 && last.nodes > self.dearest_failure)
        })
    }

    pub fn iteration_tolerance(&self) -> f64 {
        (0.2 * self.tolerance).min(2e-3)
    }

    /// Returns whether the state is a solution.
    pub fn record(&mut self, problem: &Problem, state: &State) -> bool {
        let films = state.films(problem);
        self.reports.push(GridReport {
            nx: state.grid.x.core.len(),
            ny: state.grid.y.core.len(),
            nodes: state.grid.node_count(),
            central: films.map(|films| films.central * problem.scales.film),
            minimum: films.map(|films| films.minimum * problem.scales.film),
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
            [.., coarse, fine] if problem.is_starved_line() => fine
                .central
                .zip(coarse.central)
                .map_or(0.0, |(fine, coarse)| (fine / coarse).ln().abs() / 3.0),
            _ => 0.0,
        };
        let chance = chance_errors(problem, &state.grid, &films);
        self.best = Some(Best {
            films: FilmPair { central: central.value, minimum: minimum.value.min(central.value) },
            errors: central.error.zip(minimum.error).map(|(central, minimum)| FilmPair {
                central: central.max(chance.central) + uneven + unrefinable,
                minimum: minimum.max(chance.minimum) + uneven + unrefinable,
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
        self.best.as_ref()?.errors.map(|FilmPair { central, minimum }| central.max(minimum))
    }

    pub fn is_within_tolerance(&self) -> bool {
        self.worst_error().is_some_and(|error| error <= self.tolerance)
    }

    /// Whether the domain's error alone misses the tolerance, and is most of what is left.
    fn is_past_refining(&self) -> bool {
        self.best
            .as_ref()
            .zip(self.worst_error())
            .is_some_and(|(best, error)| best.unrefinable > self.tolerance.max(0.5 * error))
    }

    /// A guess at the share of the work that is done.
    pub fn progress(&self) -> f64 {
        let unfinished = self.reports.last().filter(|_| !self.is_over());
        let by_cells =
            unfinished.map_or(1.0, |last| last.nx as f64 / *self.final_grids.end() as f64);
        // The error falls as fast as the work grows.
        let by_error = self.tolerance / self.worst_error().unwrap_or(1.0);
        by_error.min(0.25).max(by_cells * by_cells).sqrt()
    }

    /// Why the tolerance was not met, once it is over.
    pub fn shortfall(&self) -> Option<Note> {
        let cause = match self.reports.last() {
            _ if self.is_past_refining() => {
                "The size of the domain, which finer cells do not change, limits it"
            }
            Some(report) if report.converged => "The grid reached its cap",
            _ => "A finer grid did not converge",
        };
        let tolerance = self.tolerance;
        let note = match self.worst_error() {
            _ if self.is_within_tolerance() || !self.is_over() => return None,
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
