//! A quick picture of the ideal contact, each from the last, for an input that is being dragged.

use super::extremes::Films;
use super::grid::Grid;
use super::layout::Layout;
use super::newton::{Newton, iterate};
use super::problem::Problem;
use super::state::{Guess, State, wetted};
use super::{Details, Field};
use crate::base::Samples;
use crate::base::error::{Error, Result};
use crate::base::input::{Declared, apply, input};
use crate::base::output::output;
use crate::physics::contact::{Conditions, Contact};
use serde::Serialize;

/// The cells along a point contact and a line: the fewest that show the spike, and the most.
const CELLS: [[usize; 2]; 2] = [[128, 256], [512, 8192]];
/// A nearly rigid contact has more nodes than this, and no spike. It gets half the cells.
const MOST_NODES: usize = 15_000;
/// No eye sees a smaller change.
const TOLERANCE: f64 = 0.01;
/// A start that needs more steps than this is too far off to be of use.
const WARM_STEPS: usize = 6;
/// From a film that differs by more, the coarser grids are the quicker way.
const NEAR: f64 = 0.15;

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
    /// The Newton steps that it took, on all grids.
    pub newton_steps: usize,
    /// What to start the next frame from.
    pub start: PreviewStart,
}

/// A frame's whole solution, in the solver's own units. It is only to be handed back.
#[apply(input!)]
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct PreviewStart {
    /// Half the contact.
    pub field: Field,
    /// The film that sized its grid.
    #[input(NUMBER > 0)]
    pub film_guess: f64,
    /// Its width over its length.
    #[input(NUMBER > 0)]
    pub width: f64,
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
pub fn follow(contact: &Contact, start: Option<&PreviewStart>) -> Result<Option<Preview>> {
    let conditions = Conditions::new(contact)?;
    conditions.check_moving()?;
    start.map(PreviewStart::check).transpose()?;
    let problem = Problem::new(&conditions);
    let [fewest, most] = CELLS[usize::from(problem.is_line())];
    let layout = Layout::new(&problem, 1.0, most);
    let usual = layout.first.max(fewest);
    let cells = if layout.grid(usual).node_count() > MOST_NODES {
        layout.first.max(usual / 2)
    } else {
        usual
    };
    let mut newton_steps = 0;
    let mut with_films = |state: State| {
        newton_steps += state.newton_steps;
        let films = state.converged.then(|| Films::of(&state));
        films.filter(|films| films.minimum > problem.film_floor).map(|films| (state, films))
    };

    let alike = start.filter(|start| start.is_near(&problem));
    let mut found = alike.and_then(|start| {
        // The spike needs its cells along the motion; the horseshoe shows with half the rows.
        let grid = layout.sketch(cells);
        let mut newton = Newton::new(&problem, &grid, None, start.guess(&problem, &grid));
        let converged = newton.catch_up(TOLERANCE, WARM_STEPS);
        with_films(newton.into_state(converged))
    });
    let is_warm = found.is_some();
    let doublings = if is_warm { 0 } else { (cells / layout.first).ilog2() + 1 };
    for grid in (0..doublings).map(|doubling| layout.grid(layout.first << doubling)) {
        let coarse = found.as_ref().map(|(state, _)| state);
        let guess = Guess::new(&problem, &grid, coarse);
        found = with_films(iterate(&problem, &grid, guess, TOLERANCE, usize::MAX));
    }
    Ok(found.map(|(state, films)| Preview {
        central: films.central * problem.film_unit,
        minimum: films.minimum * problem.film_unit,
        details: Details::new(&problem, &state, &films),
        is_warm,
        newton_steps,
        start: PreviewStart::new(&problem, state),
    }))
}

impl PreviewStart {
    fn new(problem: &Problem, State { grid, film, pressure, .. }: State) -> Self {
        let [x, y, film, pressure] = [grid.x.nodes, grid.y.nodes, film, pressure].map(Samples);
        let width = problem.hertz[1] / problem.hertz[0];
        Self { field: Field { x, y, film, pressure }, film_guess: problem.film_guess, width }
    }

    fn check(&self) -> Result<()> {
        self.check_limits().map_err(|error| error.under("start"))?;
        let fault = || Error::conflict("start", "Expected the `start` of an earlier frame.");
        self.field.is_grid().then_some(()).ok_or_else(fault)
    }

    fn is_near(&self, problem: &Problem) -> bool {
        (self.field.y.len() == 1) == problem.is_line()
            && (problem.film_guess / self.film_guess).ln().abs() < NEAR
    }

    /// In the solver's units, a contact nearby looks the same but for its width and its thickness.
    fn guess(&self, problem: &Problem, grid: &Grid) -> Guess {
        let Field { film, pressure, .. } = &self.field;
        let narrowing = self.width * problem.hertz[0] / problem.hertz[1];
        let sample = |values: &[f64], i: usize, j: usize| {
            self.field.sample(values, grid.x.nodes[i], narrowing * grid.y.nodes[j])
        };
        let thickening = problem.film_guess / self.film_guess - 1.0;
        let film = grid.tabulate(|i, j| {
            let old = sample(film, i, j);
            old + thickening * old.min(self.film_guess)
        });
        let inside = |i, j| wetted(problem, grid, [i, j], sample(pressure, i, j));
        Guess { pressure: grid.tabulate(inside), film: Some(film) }
    }
}
