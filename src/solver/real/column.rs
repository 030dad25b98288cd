//! The stress and the temperatures across the film at one place, solved together.

use super::energy::Energy;
use super::flow::{Across, Demand, Flow, LAYERS, Layers, Material, Stress};
use super::tables::RISES;

const MAX_STEPS: usize = 60;
/// From far too high a stress, a thinning oil's comes down by one Eyring stress a step. So at this
/// step it starts again from none, since the way up takes only a few.
const RESTART: usize = 15;
/// A step that changes ln φ by less than this is the last. What it leaves is about its square.
const SETTLED: f64 = 0.05;
/// The temperatures wait until the stress is this near, in ln φ.
const NEAR: f64 = 0.5;
/// The greatest change of ln φ that a step in temperature may make.
const GREATEST_SOFTENING: f64 = 1.0;

/// What is kept from one round to the next, in SI.
#[derive(Clone, Copy, Default)]
pub(super) struct Column {
    pub stress: Stress,
    /// Over the inlet's temperature.
    pub rises: Across,
}

/// The flow that a column settles on.
pub(super) struct Settled {
    /// See [`Flow::conductances`].
    pub conductances: [f64; 2],
    /// The speed along x; zero without heat, which alone needs it.
    pub speeds: Across,
}

impl Column {
    /// Newton's method, from the values that it has. With heat comes the speed of surface 1.
    pub fn solve(
        &mut self,
        layers: &Layers,
        material: &Material,
        demand: &Demand,
        heat: Option<(&Energy, f64)>,
    ) -> Settled {
        let mut steps = 0;
        loop {
            steps += 1;
            if steps == RESTART && material.thinning.is_some() {
                self.stress = Stress::default();
            }
            let mut flow = Flow::new(layers, material, &self.stress, &self.rises, demand.blend);
            let step = flow.step(layers, &self.stress, demand);
            let before = flow.stresses;
            let mut change = flow.follow(layers, &step);
            let mut speeds = [[0.0; LAYERS]; 2];
            if change > NEAR {
                // The second share is that of damped Newton, which always makes headway.
                let share = share_of_step(material, &flow, &before).max(change.ln_1p() / change);
                self.move_stress(&step, share);
            } else {
                self.move_stress(&step, 1.0);
                if let Some((energy, speed)) = heat {
                    speeds = [0, 1]
                        .map(|d| layers.accumulate([speed, 0.0][d], energy.film, &flow.rates[d]));
                    change = change.max(self.warm(layers, &flow, energy, &speeds));
                }
            }
            if change < SETTLED || steps == MAX_STEPS {
                return Settled { conductances: flow.conductances(layers), speeds: speeds[0] };
            }
        }
    }

    /// Adds a share of another.
    pub fn add(&mut self, other: &Self, share: f64) {
        self.move_stress(&other.stress, share);
        self.rises.iter_mut().zip(other.rises).for_each(|(rise, other)| *rise += share * other);
    }

    /// The highest rise, which may lie between two layers.
    pub fn hottest(&self, layers: &Layers) -> f64 {
        let (rises, s) = (&self.rises, &layers.points);
        let k = (0..LAYERS).max_by(|a, b| rises[*a].total_cmp(&rises[*b])).unwrap_or_default();
        if k == 0 || k + 1 == LAYERS {
            return rises[k];
        }
        let [below, above] = [k - 1, k].map(|k| (rises[k + 1] - rises[k]) / (s[k + 1] - s[k]));
        let bend = (below - above) / (s[k + 1] - s[k - 1]);
        let slope = below - bend * (s[k] - s[k - 1]);
        rises[k] + if bend > 0.0 { slope * slope / (4.0 * bend) } else { 0.0 }
    }

    fn move_stress(&mut self, step: &Stress, share: f64) {
        self.stress.iter_mut().zip(step).for_each(|(stress, step)| *stress += share * step);
    }

    /// Steps the temperatures, and returns the change of ln φ that a whole step would make.
    fn warm(&mut self, layers: &Layers, flow: &Flow, energy: &Energy, speeds: &[Across; 2]) -> f64 {
        let Some((changes, relief)) = energy.step(layers, flow, speeds, &self.rises) else {
            return 0.0;
        };
        let softening =
            (0..LAYERS).map(|k| (flow.warming[k] * changes[k]).abs()).fold(0.0, f64::max);
        let share = (GREATEST_SOFTENING / softening).min(1.0);
        // To first order the stress would fall to nothing with a viscosity that falls e times.
        let relief = relief.map(|part| part / (1.0 + 0.5 * share * softening));
        for (rise, change) in self.rises.iter_mut().zip(changes) {
            *rise = (*rise + share * change).clamp(RISES[0], RISES[1]);
        }
        self.move_stress(&relief, share);
        softening
    }
}

/// A thinning oil's rate grows far faster than its tangent says. So a long step goes only as far
/// as the stress that really gives the rate it aims at, in the layer that is sheared the most.
fn share_of_step(material: &Material, flow: &Flow, before: &[Across; 2]) -> f64 {
    let Some(thinning) = material.thinning else { return 1.0 };
    let size =
        |vectors: &[Across; 2], k: usize| (vectors[0][k].powi(2) + vectors[1][k].powi(2)).sqrt();
    let rising = (0..LAYERS).filter(|k| size(&flow.stresses, *k) > size(before, *k));
    let Some(k) = rising.max_by(|a, b| size(&flow.rates, *a).total_cmp(&size(&flow.rates, *b)))
    else {
        return 1.0;
    };
    let (old, new) = (size(before, k), size(&flow.stresses, k));
    let viscosity = thinning.at(old * old).0.exp() / flow.fluidities[k];
    let reached =
        thinning.oil.law.stress(&thinning.oil.constants, viscosity * size(&flow.rates, k), 0.0);
    ((reached - old) / (new - old)).min(1.0)
}
