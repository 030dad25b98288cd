//! The central and minimum film on a grid, between its nodes.

use super::grid::Grid;
use super::problem::Problem;
use crate::base::numerics::peaks::{lopsided_trough, trough};
use crate::base::{apply, output};

/// Where the film is thinnest.
#[apply(output!)]
pub enum MinimumPlace {
    /// At the line of centres: the bodies hardly deform.
    Centre,
    /// In the constriction at the exit.
    Exit,
    /// In the lobes at the sides.
    SideLobe,
}

/// In reduced units.
#[derive(Clone, Copy)]
pub(super) struct Films {
    pub central: f64,
    pub minimum: f64,
    pub minimum_at: [f64; 2],
    /// The second difference at the centre and across the minimum, over the film. It is large where
    /// the grid does not resolve a bend.
    pub sharpness: [f64; 2],
}

/// A minimum that is sharper than this is a pit of one node, where the edge of a heavily loaded
/// contact runs across the rows. It ranks behind a true valley.
const PIT: f64 = 2.0;

impl Films {
    pub fn new(grid: &Grid, film: &[f64]) -> Self {
        let (nx, central) = (grid.nx(), grid.at_centre(film, grid.middle()[1]));
        let bend = |n: usize, apart: usize| (film[n - apart] + film[n + apart]) / film[n] - 2.0;
        let at_centre = bend(grid.centre() - 1, 1).abs().max(bend(grid.centre(), 1).abs());
        let mut films =
            Self { central, minimum: central, minimum_at: [0.0; 2], sharpness: [at_centre; 2] };
        let mut rank = central;
        for j in grid.y.core.clone() {
            for i in grid.x.core.clone() {
                let (n, x, y) = (j * nx + i, grid.x.nodes[i], grid.y.nodes[j]);
                // No curve through the neighbours dips further than they rise.
                let sides = if j > 0 { film[n - nx].max(film[n + nx]) } else { film[n] };
                if 2.0 * film[n] - film[n - 1].max(film[n + 1]).max(sides) > rank {
                    continue;
                }
                let row = |step: isize| (j as isize + step).unsigned_abs().min(grid.ny() - 1);
                let column = |step: isize| i.saturating_add_signed(step).min(nx - 1);
                // The constriction is a narrow valley, so one curve across it is enough.
                let along = valley(|step| film[j * nx + column(step)])
                    .map(|(depth, t)| (depth, [x + t * grid.x.widths[i], y]));
                let across = (j > 0).then(|| valley(|step| film[row(step) * nx + i])).flatten();
                let across = across.map(|(depth, t)| (depth, [x, y + t * grid.y.widths[j]]));
                for (minimum, minimum_at) in along.into_iter().chain(across) {
                    let sideways = if j > 0 { 0.7 * bend(n, nx) } else { 0.0 };
                    let sharpness = bend(n, 1).max(sideways);
                    let own_rank = minimum * (sharpness / PIT).max(1.0);
                    if own_rank < rank {
                        rank = own_rank;
                        films = Self {
                            central,
                            minimum,
                            minimum_at,
                            sharpness: [at_centre, sharpness],
                        };
                    }
                }
            }
        }
        films
    }

    pub fn place(&self, problem: &Problem) -> MinimumPlace {
        if self.minimum > 0.99 * self.central {
            MinimumPlace::Centre
        } else if self.minimum_at[1] > 0.3 * problem.gap.b {
            MinimumPlace::SideLobe
        } else {
            MinimumPlace::Exit
        }
    }
}

/// The least film and its offset, if there is one at this node of a line. `film` takes a step.
fn valley(film: impl Fn(isize) -> f64) -> Option<(f64, f64)> {
    let parabola = trough(film(-1), film(0), film(1))?;
    let around = [-2, -1, 0, 1, 2].map(film);
    if around.iter().any(|film| *film <= 0.0) {
        return Some(parabola);
    }
    // The gap beyond it opens so fast that its logarithm is the smoother.
    lopsided_trough(around.map(f64::ln)).map(|(depth, offset)| (depth.exp(), offset))
}
