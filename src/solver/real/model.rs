//! What stays the same on every grid of a simulation.

use super::flow::Layers;
use super::solid::{Body, SIDEWAYS};
use super::tables::{Softening, Thinning};
use crate::physics::contact::{Conditions, Shape};
use crate::physics::lubricant::LinearInPressure;
use crate::physics::real_oil::{Effects, Thermal};
use crate::solver::grid::Grid;
use crate::solver::problem::Problem;

/// In SI, and mirrored so that the mean speed is towards +x.
pub(in crate::solver) struct Model {
    pub(super) layers: Layers,
    pub speeds: [f64; 2],
    pub viscosity: f64,
    pub(super) thinning: Option<Thinning>,
    limit: Option<LinearInPressure>,
    pub(super) heat: Option<(Thermal, Softening)>,
    /// The wavenumber of conduction across the motion; see [`super::solid`].
    sideways: f64,
}

impl Model {
    pub fn new(conditions: &Conditions, effects: &Effects, problem: &Problem) -> Self {
        let Conditions { contact, hertz, .. } = conditions;
        let direction = (contact.u1 + contact.u2).signum();
        let highest_pressure = 2.0 * problem.pressure_unit;
        Self {
            layers: Layers::new(),
            speeds: [contact.u1, contact.u2].map(|speed| direction * speed),
            viscosity: conditions.fluid.viscosity,
            thinning: effects.thinning().map(Thinning::new),
            limit: effects.thinner.and_then(|thinner| thinner.limit),
            heat: effects.thermal.map(|oil| (oil, Softening::new(&oil, highest_pressure))),
            sideways: match conditions.shape() {
                Shape::Line => SIDEWAYS[0] / hertz.b,
                // A nearly rigid contact is heated over far more than Hertz's area.
                _ => SIDEWAYS[1] * hertz.a / (hertz.b * problem.length_unit),
            },
        }
    }

    pub fn mean_speed(&self) -> f64 {
        0.5 * (self.speeds[0] + self.speeds[1])
    }

    pub fn fastest_speed(&self) -> f64 {
        self.speeds[0].abs().max(self.speeds[1].abs())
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
        let cells = grid.x.nodes.windows(2).map(|pair| (pair[1] - pair[0]) * problem.length_unit);
        let lengths: Vec<f64> = cells.collect();
        let reach = 10.0 * problem.length_unit;
        Some(
            [0, 1].map(|n| {
                Body::new(&thermal.solids[n], self.speeds[n], self.sideways, reach, &lengths)
            }),
        )
    }
}
