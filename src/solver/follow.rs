//! A quick picture of the ideal contact, each from the last, for an input that is being dragged.

use super::driver::{Goal, Outcome, converge, refine};
use super::grid::Grid;
use super::layout::Layout;
use super::newton::Newton;
use super::problem::Problem;
use super::transport::Transport;
use super::{Details, WarmStart};
use crate::base::{Result, apply, output};
use crate::physics::contact::{Conditions, Contact};
use std::ops::RangeInclusive;

/// The cells along the contact, from the fewest that show the spike.
const POINT_CELLS: RangeInclusive<usize> = 128..=256;
const LINE_CELLS: RangeInclusive<usize> = 512..=8192;
/// A nearly rigid contact has more nodes than this, and no spike. It gets half the cells.
const MOST_NODES: usize = 15_000;
/// No eye sees a smaller change.
const TOLERANCE: f64 = 0.01;
/// A start that needs more steps than this is too far off to be of use.
const WARM_STEPS: usize = 6;

/// The ideal contact on one grid, in SI. Its films are for the picture, and have no error estimate.
#[apply(output!)]
pub struct Preview {
    /// The central film on that grid.
    pub central: f64,
    /// The minimum film on that grid.
    pub minimum: f64,
    /// The fields and profiles.
    pub details: Details,
    /// Whether the given start was of use.
    pub is_warm: bool,
    /// The Newton steps that the frame took, on all grids.
    pub newton_steps: usize,
    /// What to start the next frame from.
    pub start: WarmStart,
}

/// Solves the ideal contact on one grid, from the `start` of an earlier frame if there is one. A
/// contact near that one takes a few milliseconds. None if the iteration does not converge.
///
/// ```
/// use oilfilm::solver::follow;
/// use oilfilm::{Contact, Geometry, Lubricant};
/// let ball = |speed| Contact {
///     geometry: Geometry::Point { rx: 0.0127, ry: 0.0127 },
///     modulus: 231e9,
///     load: 50.0,
///     u1: speed,
///     u2: speed,
///     lubricant: Lubricant::new(0.04, 20e-9),
///     roughness: None,
/// };
/// let first = follow(&ball(1.0), None)?.unwrap();
/// let next = follow(&ball(1.1), Some(&first.start))?.unwrap();
/// assert!(next.is_warm && next.central > first.central);
/// # Ok::<(), oilfilm::Error>(())
/// ```
pub fn follow(contact: &Contact, start: Option<&WarmStart>) -> Result<Option<Preview>> {
    let conditions = Conditions::new(contact)?;
    conditions.check_moving()?;
    start.map(WarmStart::check).transpose()?;
    let problem = Problem::ideal(&conditions);
    let (fewest, most) = if problem.is_line() { LINE_CELLS } else { POINT_CELLS }.into_inner();
    let layout = Layout::new(&problem, 1.0, most);
    let usual = layout.first.max(fewest);
    let cells = if layout.grid(usual).node_count() > MOST_NODES {
        layout.first.max(usual / 2)
    } else {
        usual
    };
    let mut newton_steps = 0;
    let mut solve = |grid: &Grid, start: Option<&WarmStart>, goal: Goal| {
        let mut newton = Newton::new(&problem, grid, Transport::flooded(grid), start);
        let converged = converge(&mut newton, None, goal);
        let state = newton.into_state(converged);
        newton_steps += state.newton_steps;
        Some((state.films(&problem)?, state.warm_start(&problem), state))
    };

    let warm = start.filter(|start| start.is_near(&problem)).and_then(|start| {
        // The spike needs its cells along the motion; the horseshoe shows with half the rows.
        let grid = layout.sketch(cells);
        let goal =
            Goal { most_steps: WARM_STEPS, awaits_edge: false, ..Goal::steady(&grid, TOLERANCE) };
        solve(&grid, Some(start), goal)
    });
    let is_warm = warm.is_some();
    let found = warm.or_else(|| {
        refine(layout.first..=cells, None, |cells, coarse| {
            let (grid, start) = (layout.grid(cells), coarse.map(|(_, start, _)| start));
            Outcome {
                start: solve(&grid, start.as_ref(), Goal::steady(&grid, TOLERANCE)),
                is_last: false,
            }
        })
    });
    Ok(found.map(|(films, start, state)| Preview {
        central: films.central * problem.scales.film,
        minimum: films.minimum * problem.scales.film,
        details: Details::new(&problem, &state, &films),
        is_warm,
        newton_steps,
        start,
    }))
}
