//! The smooth contact, and solutions that are carried from one grid to another.

use crate::base::Samples;
use crate::solver::field::Field;
use crate::solver::grid::Grid;
use crate::solver::layout::Layout;
use crate::solver::newton::Newton;
use crate::solver::problem::Problem;
use crate::solver::real::{Model, Rounds};
use crate::solver::state::{Guess, wetted};

/// The change of the film at which a state that is only started from has settled.
pub(super) const TOLERANCE: f64 = 2e-3;

/// What the last grid leaves to the next, in reduced units.
#[derive(Default)]
pub(super) struct Start {
    pub smooth: Option<Field>,
    /// With a feature at rest.
    pub rough: Option<Field>,
}

impl Start {
    /// From the smooth contact on the half grids that are coarser than `cells`, each from the last.
    pub fn new(model: &Model, problem: &Problem, layout: &Layout, cells: usize) -> Self {
        let smooth = (0..(cells / layout.first).ilog2()).fold(None, |start, doubling| {
            let grid = layout.sketch(layout.first << doubling);
            let solved = smooth_on(model, problem, &grid, start.as_ref())?.newton;
            Some(field(&grid, &solved.film, &solved.pressure))
        });
        Self { smooth, rough: None }
    }
}

pub(super) fn field(grid: &Grid, film: &[f64], pressure: &[f64]) -> Field {
    let [x, y, film, pressure] =
        [&grid.x.nodes, &grid.y.nodes, film, pressure].map(|values| Samples(values.to_vec()));
    Field { x, y, film, pressure }
}

/// The pressure and the film of another grid, which may be the half of this one.
pub(super) fn carried_over(problem: &Problem, grid: &Grid, from: &Field) -> [Vec<f64>; 2] {
    let at = |values: &[f64], i: usize, j: usize| {
        let y = grid.y.nodes[j];
        from.sample(values, grid.x.nodes[i], if from.y[0] == 0.0 { y.abs() } else { y })
    };
    [
        grid.tabulate(|i, j| wetted(problem, grid, [i, j], at(&from.pressure, i, j))),
        grid.tabulate(|i, j| at(&from.film, i, j)),
    ]
}

/// None if it does not converge.
pub(super) fn smooth_on<'a>(
    model: &'a Model,
    problem: &'a Problem,
    grid: &'a Grid,
    start: Option<&Field>,
) -> Option<Rounds<'a>> {
    let guess = match start.map(|start| carried_over(problem, grid, start)) {
        Some([pressure, film]) => Guess { pressure, film: Some(film) },
        None => Guess::new(problem, grid, None),
    };
    let mut rounds = Rounds::new(model, problem, grid, Newton::new(problem, grid, None, guess));
    rounds.settle_from_cold(TOLERANCE).then_some(rounds)
}
