//! What stays the same on every grid of a simulation.

use super::flow::Layers;
use super::solid::{Body, SIDEWAYS};
use super::tables::{Softening, Thinning};
use crate::physics::contact::{Conditions, Shape};
use crate::physics::lubricant::LinearInPressure;
use crate::physics::real_oil::{Effects, Thermal};
use crate::solver::grid::Grid;
use crate::solver::problem::Problem;
use std::sync::LazyLock;

static LAYER_POINTS: LazyLock<Layers> = LazyLock::new(Layers::new);

/// In SI.
pub(in crate::solver) struct Model {
    pub(super) layers: &'static Layers,
    pub viscosity: f64,
    pub(super) thinning: Option<Thinning>,
    limit: Option<LinearInPressure>,
    pub(super) heat: Option<(Thermal, Softening)>,
    /// The wavenumber of conduction across the motion; see [`super::solid`].
    sideways: f64,
}

impl Model {
    pub fn new(conditions: &Conditions, effects: &Effects, problem: &Problem) -> Self {
        let hertz = &conditions.hertz;
        let highest_pressure = 2.0 * problem.scales.pressure;
        Self {
            layers: &LAYER_POINTS,
            viscosity: conditions.fluid.viscosity,
            thinning: effects.thinning().map(Thinning::new),
            limit: effects.thinner.and_then(|thinner| thinner.limit),
            heat: effects.thermal.map(|oil| (oil, Softening::new(&oil, highest_pressure))),
            sideways: match conditions.shape() {
                Shape::Line => SIDEWAYS[0] / hertz.b,
                // A nearly rigid contact is heated over far more than Hertz's area.
                _ => SIDEWAYS[1] * hertz.a / (hertz.b * problem.scales.length),
            },
        }
    }

    /// A stress as it counts for the friction.
    pub fn capped(&self, stress: f64, pressure: f64) -> f64 {
        let cap = self.limit.map_or(f64::INFINITY, |limit| limit.at(pressure));
        stress.clamp(-cap, cap)
    }

    /// Whether the flow differs from the ideal oil's.
    pub fn is_coupled(&self) -> bool {
        self.thinning.is_some() || self.heat.is_some()
    }

    /// The two bodies on a grid, if there is heat.
    pub(super) fn bodies(&self, problem: &Problem, grid: &Grid) -> Option<[Body; 2]> {
        let (thermal, _) = self.heat.as_ref()?;
        let cells = grid.x.nodes.windows(2).map(|pair| (pair[1] - pair[0]) * problem.scales.length);
        let lengths: Vec<f64> = cells.collect();
        let reach = 10.0 * problem.scales.length;
        Some([0, 1].map(|n| {
            Body::new(
                &thermal.solids[n],
                problem.operation.speeds[n],
                self.sideways,
                reach,
                &lengths,
            )
        }))
    }
}
