//! The central and minimum film and the pressure peaks of a state, between its nodes.

use super::newton::State;
use super::problem::Problem;
use crate::base::numerics::interpolation::Curve;
use crate::base::numerics::peaks::trough;
use serde::Serialize;

/// Where the film is thinnest.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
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
    /// The second difference across the minimum, over the film: large if its valley is unresolved.
    pub sharpness: f64,
}

impl Films {
    pub fn of(state: &State) -> Self {
        let (grid, film, nx) = (&state.grid, &state.film, state.grid.nx());
        let central = state.at_centre(film, 0);
        let mut films = Self { central, minimum: central, minimum_at: [0.0; 2], sharpness: 0.0 };
        for j in grid.y.core.clone() {
            for i in grid.x.core.clone() {
                let (n, x, y) = (j * nx + i, grid.x.nodes[i], grid.y.nodes[j]);
                // The constriction is a narrow valley, so one parabola across it is enough.
                let along = trough(film[n - 1], film[n], film[n + 1])
                    .map(|(depth, t)| (depth, [x + t * grid.x.step, y]));
                let across = (j > 0).then(|| trough(film[n - nx], film[n], film[n + nx])).flatten();
                let across = across.map(|(depth, t)| (depth, [x, y + t * grid.y.step]));
                for (minimum, minimum_at) in along.into_iter().chain(across) {
                    if minimum < films.minimum {
                        let bend =
                            |apart: usize| (film[n - apart] + film[n + apart]) / film[n] - 2.0;
                        let sharpness = if j > 0 { bend(1).max(bend(nx)) } else { bend(1) };
                        films = Self { central, minimum, minimum_at, sharpness };
                    }
                }
            }
        }
        films
    }

    pub fn place(&self, problem: &Problem) -> MinimumPlace {
        if self.minimum > 0.99 * self.central {
            MinimumPlace::Centre
        } else if self.minimum_at[1] > 0.3 * problem.hertz[1] {
            MinimumPlace::SideLobe
        } else {
            MinimumPlace::Exit
        }
    }
}

impl State {
    /// A field at X = 0 in one row.
    pub fn at_centre(&self, field: &[f64], row: usize) -> f64 {
        let nodes = &self.grid.x.nodes;
        let after = nodes.partition_point(|x| *x < 0.0);
        Curve::new((after - 2..after + 2).map(|i| (nodes[i], field[row * nodes.len() + i]))).at(0.0)
    }

    /// The height of a second pressure peak on the centre line, downstream of the first.
    pub fn spike(&self) -> Option<f64> {
        let line = &self.pressure[self.grid.x.core.clone()];
        let highest = line.iter().copied().fold(0.0, f64::max);
        let is_peak = |p: &&[f64]| p[1] > p[0] && p[1] >= p[2] && p[1] > 0.1 * highest;
        line.windows(3).filter(is_peak).skip(1).map(|p| p[1]).last()
    }
}
