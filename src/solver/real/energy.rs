//! The energy equation across the film at one place, in SI:
//! ρc u·∇T = k ∂²T/∂z² + τ·γ̇ + εT u·∇p, with T as its rise over the inlet's.

use super::flow::{Across, Flow, LAYERS, Layers, Stress};
use crate::base::numerics::linear::solve_definite;
use std::array::from_fn;

/// The Péclet number of a layer, from which its slope of temperature is taken from upstream.
const RINGING_PECLET: f64 = 4.0;

/// A one-sided slope of the temperature, away from its neighbours: `own · T − others`.
#[derive(Clone, Copy, Default)]
pub(super) struct Upwind {
    pub own: f64,
    pub others: Across,
}

/// A surface takes the heat flux (T − `rise`) · `conductance`.
#[derive(Clone, Copy, Default)]
pub(super) struct Wall {
    pub rise: f64,
    pub conductance: f64,
}

/// Everything in the equation but the flow.
pub(super) struct Energy {
    pub film: f64,
    pub conductivity: f64,
    /// ρc, with ρ at the inlet's temperature.
    pub heat_per_volume: f64,
    /// −d ln ρ/dT.
    pub expansivity: f64,
    pub inlet_temperature: f64,
    pub gradient: [f64; 2],
    /// Along x and along y: for oil that moves forward, and backward.
    pub upwind: [[Upwind; 2]; 2],
    /// The oil's speed through the layers, which follow the gap.
    pub crossing: Across,
    pub walls: [Wall; 2],
}

impl Energy {
    /// Newton's step in the temperatures, and the change of stress that keeps the flow's demand met.
    pub fn step(
        &self,
        layers: &Layers,
        flow: &Flow,
        speeds: &[Across; 2],
        rises: &Across,
    ) -> Option<(Across, Stress)> {
        let conduction = self.conductivity / self.film;
        // How a warmer layer lowers the stress.
        let relief: [Stress; LAYERS] = from_fn(|k| {
            let softer = layers.weights[k] * flow.warming[k];
            flow.stress_for(&flow.moment_part(layers, k).map(|part| -softer * part))
        });
        let relief: [Across; 4] = from_fn(|i| from_fn(|k| relief[k][i]));

        let (mut matrix, mut rhs) = ([[0.0; LAYERS]; LAYERS], [0.0; LAYERS]);
        // The heat of shear in each layer, and how it grows with that layer's temperature.
        let (mut heats, mut runaway) = ([0.0; LAYERS], [0.0; LAYERS]);
        for k in 0..LAYERS {
            let (row, depth) = (&mut matrix[k], layers.weights[k] * self.film);
            let capacity = self.heat_per_volume * (1.0 - self.expansivity * rises[k]).max(0.2);
            // Far upstream, oil crosses the layers faster than heat does. A polynomial would ring.
            let peclet = layers.weights[k] * capacity * self.crossing[k] / conduction;
            let one_sided = peclet * peclet / (peclet * peclet + RINGING_PECLET * RINGING_PECLET);
            let (smooth, rough) = ((1.0 - one_sided) * peclet, one_sided * peclet);
            *row = from_fn(|l| {
                conduction * (layers.stiffness[k][l] + smooth * layers.derivative[k][l])
            });
            if k > 0 && k + 1 < LAYERS {
                let from = if peclet > 0.0 { k - 1 } else { k + 1 };
                let carried = conduction * rough / (layers.points[k] - layers.points[from]);
                row[k] += carried;
                row[from] -= carried;
            }
            let (mut source, mut compression) = (0.0, 0.0);
            for (d, speed) in speeds.iter().map(|speeds| speeds[k]).enumerate() {
                let upwind = &self.upwind[d][usize::from(speed < 0.0)];
                row[k] += depth * capacity * speed.abs() * upwind.own;
                source += capacity * speed.abs() * upwind.others[k];
                compression += speed * self.gradient[d];
            }
            let expansivity = self.expansivity * self.heat_per_volume / capacity;
            source += expansivity * (self.inlet_temperature + rises[k]) * compression;

            let [x, y] = flow.stresses.each_ref().map(|stress| stress[k]);
            let shearing = x * flow.rates[0][k] + y * flow.rates[1][k];
            rhs[k] = depth * (source + shearing)
                - row.iter().zip(rises).map(|(a, t)| a * t).sum::<f64>();
            (heats[k], runaway[k]) = (depth * shearing, depth * shearing * flow.warming[k]);
            row[k] -= runaway[k];
            let by_stress = depth * (2.0 + flow.thinning[k] * (x * x + y * y));
            for (part, relief) in flow.moment_part(layers, k).into_iter().zip(&relief) {
                row.iter_mut().zip(relief).for_each(|(a, relief)| *a -= by_stress * part * relief);
            }
        }
        for (wall, k) in self.walls.iter().zip([0, LAYERS - 1]) {
            matrix[k][k] += wall.conductance;
            rhs[k] -= wall.conductance * (rises[k] - wall.rise);
        }
        // Shear gathers in whichever layer is warmer. Newton's method would as soon find a state
        // in which that has not begun, so there each layer's runaway is spread over them all.
        let total: f64 = heats.iter().sum();
        let change = [0.0, 0.3, 0.6, 1.0].into_iter().find_map(|spread| {
            let mut matrix = matrix;
            for (k, row) in matrix.iter_mut().enumerate().filter(|_| spread > 0.0) {
                row[k] += spread * runaway[k];
                let share = spread * heats[k] / total;
                row.iter_mut().zip(runaway).for_each(|(a, runaway)| *a -= share * runaway);
            }
            solve_definite(matrix, rhs).filter(|change| change.iter().all(|t| t.is_finite()))
        })?;
        Some((change, relief.map(|row| row.iter().zip(change).map(|(relief, t)| relief * t).sum())))
    }
}
