//! The solver's two loops: over grids, and to convergence on one of them.

use super::faces::Faces;
use super::grid::Grid;
use super::newton::Newton;
use std::ops::RangeInclusive;

/// What a grid gave.
pub(super) struct Outcome<S> {
    /// What the next grid can start from.
    pub start: Option<S>,
    /// Whether no finer grid is wanted.
    pub is_last: bool,
}

/// Solves on grids whose `cells` double, each from what the one before it left, and the first from
/// `start`. Returns what the last one left.
pub(super) fn refine<S>(
    cells: RangeInclusive<usize>,
    mut start: Option<S>,
    mut solve: impl FnMut(usize, Option<S>) -> Outcome<S>,
) -> Option<S> {
    let doublings = std::iter::successors(Some(*cells.start()), |cells| Some(2 * cells));
    for cells in doublings.take_while(|count| cells.contains(count)) {
        let outcome = solve(cells, start);
        start = outcome.start;
        if outcome.is_last {
            break;
        }
    }
    start
}

/// A flow that departs from the ideal oil's, in a way that depends on the pressure and the film.
pub(super) trait Flow {
    fn faces(&self) -> &Faces;

    /// 1, or less if it is relaxed more than usual. It then changes less, however far there is to go.
    fn pace(&self) -> f64;

    /// Moves the faces towards those of this state, which a step has just changed by `change`.
    fn follow(&mut self, pressure: &[f64], film: &[f64], change: f64);
}

/// When an iteration has converged.
#[derive(Clone, Copy)]
pub(super) struct Goal {
    /// The change of the film in a full step.
    pub tolerance: f64,
    pub most_steps: usize,
    /// Whether the edge of the wet region must settle too, which can take as many steps again.
    pub awaits_edge: bool,
}

impl Goal {
    pub fn steady(grid: &Grid, tolerance: f64) -> Self {
        // Small grids are cheap enough to be patient with.
        let most_steps = (600_000 / grid.node_count()).clamp(25, 80);
        Self { tolerance, most_steps, awaits_edge: true }
    }
}

/// Takes Newton steps until the goal is met, and returns whether it was. Without a flow, the oil is
/// ideal.
pub(super) fn converge(newton: &mut Newton, mut flow: Option<&mut dyn Flow>, goal: Goal) -> bool {
    for _ in 0..goal.most_steps {
        let Some(step) = newton.advance(flow.as_ref().map(|flow| flow.faces())) else { break };
        let tolerance = goal.tolerance * flow.as_ref().map_or(1.0, |flow| flow.pace());
        if step.is_sound && step.change < tolerance && (step.is_edge_settled || !goal.awaits_edge) {
            return true;
        }
        if let Some(flow) = &mut flow {
            flow.follow(&newton.pressure, &newton.film, step.change);
        }
    }
    false
}
