//! The flow across the film at one place, at given temperatures. All is in SI.
//!
//! With s from −½ at surface 1 to ½ at surface 2, the stress is τ = τₘ + s h∇p, and the shear rate
//! is φτ. The four numbers of τ follow from the sliding and from the flux.

use super::tables::{Isobar, Thinning};
use crate::base::numerics::linear::solve_normal;
use crate::base::numerics::lobatto::Lobatto;
use std::array::from_fn;

/// The points across the film.
pub(super) const LAYERS: usize = 9;
pub(super) type Layers = Lobatto<LAYERS>;
pub(super) type Across = [f64; LAYERS];

/// τₘ and h∇p along x, then the same along y.
pub(super) type Stress = [f64; 4];

/// A ln φ from which the oil might as well have no viscosity.
const GREATEST_LOG_FLUIDITY: f64 = 100.0;

/// The oil at one place.
#[derive(Clone, Copy)]
pub(super) struct Material<'a> {
    /// ln(1/η) at the inlet's temperature.
    pub log_fluidity: f64,
    pub softening: Option<Isobar<'a>>,
    pub thinning: Option<&'a Thinning>,
}

/// What the surfaces and the pressure solution ask of the flow.
///
/// A given pressure gradient can make a thinning, warming oil run away, and a given flux says
/// nothing where the oil is nearly solid. So a sum of the two is held, in which the gradient has the
/// weight `blend`. Once the rounds have converged, both hold.
#[derive(Clone, Copy)]
pub(super) struct Demand {
    /// The mean shear rate, and the mean of s times it plus `blend` times h∇p; along x, then y.
    pub moments: [f64; 4],
    pub blend: f64,
}

/// The flow under one stress and temperature.
pub(super) struct Flow {
    /// Along x and along y.
    pub stresses: [Across; 2],
    pub rates: [Across; 2],
    /// φ.
    pub fluidities: Across,
    /// ∂ ln φ/∂T.
    pub warming: Across,
    /// 2 ∂ ln φ/∂(τ²).
    pub thinning: Across,
    /// The change of the moments with the stress, without the blend.
    pub tangent: [[f64; 4]; 4],
    /// The change of the stress with the moments.
    pub compliance: [[f64; 4]; 4],
}

impl Flow {
    pub fn new(
        layers: &Layers,
        material: &Material,
        stress: &Stress,
        rises: &Across,
        blend: f64,
    ) -> Self {
        let stresses = stresses_of(layers, stress);
        let (mut fluidities, mut warming, mut thinning) =
            ([0.0; LAYERS], [0.0; LAYERS], [0.0; LAYERS]);
        for k in 0..LAYERS {
            let squared = stresses[0][k].powi(2) + stresses[1][k].powi(2);
            let (thinned, by_stress) = material.thinning.map_or((0.0, 0.0), |law| law.at(squared));
            let (softened, by_heat) = material.softening.map_or((0.0, 0.0), |law| law.at(rises[k]));
            let log_fluidity = material.log_fluidity + thinned - softened;
            fluidities[k] =
                log_fluidity.clamp(-3.0 * GREATEST_LOG_FLUIDITY, GREATEST_LOG_FLUIDITY).exp();
            (warming[k], thinning[k]) = (-by_heat, 2.0 * by_stress);
        }
        let rates = stresses.map(|stress| from_fn(|k| fluidities[k] * stress[k]));

        let moments = |d: usize, e: usize| {
            let own = if d == e { 1.0 } else { 0.0 };
            second_moments(layers, |k| {
                fluidities[k] * own + thinning[k] * rates[d][k] * stresses[e][k]
            })
        };
        let blocks = [moments(0, 0), moments(0, 1), moments(1, 1)];
        let tangent: [[f64; 4]; 4] = from_fn(|i| from_fn(|j| blocks[i / 2 + j / 2][i % 2 + j % 2]));
        let solved = solve_normal::<4, 8>(from_fn(|i| {
            from_fn(|j| match j {
                0..4 => tangent[i][j] + if i == j && i % 2 == 1 { blend } else { 0.0 },
                _ => f64::from(j == i + 4),
            })
        }));
        let compliance = solved.map(|row| from_fn(|j| row[4 + j]));
        Self { stresses, rates, fluidities, warming, thinning, tangent, compliance }
    }

    /// Newton's step towards the demand.
    pub fn step(&self, layers: &Layers, stress: &Stress, demand: &Demand) -> Stress {
        let shortfall = from_fn(|i| {
            let has = layers.mean(|k| self.moment_part(layers, k)[i]);
            demand.moments[i] - has - if i % 2 == 1 { demand.blend * stress[i] } else { 0.0 }
        });
        self.stress_for(&shortfall)
    }

    /// The change of stress that changes the moments by this.
    #[inline(always)]
    pub fn stress_for(&self, moments: &[f64; 4]) -> Stress {
        self.compliance.map(|row| row.iter().zip(moments).map(|(c, m)| c * m).sum())
    }

    /// What a layer adds to the moments, before its weight.
    #[inline(always)]
    pub fn moment_part(&self, layers: &Layers, k: usize) -> [f64; 4] {
        let ([x, y], s) = (self.rates.each_ref().map(|rate| rate[k]), layers.points[k]);
        [x, s * x, y, s * y]
    }

    /// Moves the stresses and rates by a step, along their tangents. Returns the greatest change
    /// of ln φ that this leaves out.
    pub fn follow(&mut self, layers: &Layers, step: &Stress) -> f64 {
        let changes = stresses_of(layers, step);
        let mut greatest = 0.0_f64;
        for k in 0..LAYERS {
            let [x, y] = changes.each_ref().map(|change| change[k]);
            let thinned = self.thinning[k] * (self.stresses[0][k] * x + self.stresses[1][k] * y);
            greatest = greatest.max(thinned.abs() + 0.5 * self.thinning[k] * (x * x + y * y));
            for (d, change) in [x, y].into_iter().enumerate() {
                self.rates[d][k] += self.fluidities[k] * change + thinned * self.rates[d][k];
                self.stresses[d][k] += change;
            }
        }
        greatest
    }

    /// The mean of s γ̇ for each unit of h∇p, at a fixed mean rate: across the whole stress, and for
    /// a small change along x.
    pub fn conductances(&self, layers: &Layers) -> [f64; 2] {
        let [[mean, first, ..], [_, second, ..], ..] = self.tangent;
        [second_moments(layers, |k| self.fluidities[k]), [mean, first, second]]
            .map(|[mean, first, second]| (second - first * (first / mean)).max(0.0))
    }
}

#[inline(always)]
fn stresses_of(layers: &Layers, stress: &Stress) -> [Across; 2] {
    [0, 2].map(|d| layers.points.map(|s| stress[d] + s * stress[d + 1]))
}

/// The means of a value times 1, s and s².
#[inline(always)]
fn second_moments(layers: &Layers, value: impl Fn(usize) -> f64) -> [f64; 3] {
    (0..LAYERS).fold([0.0; 3], |[mean, first, second], k| {
        let (part, s) = (layers.weights[k] * value(k), layers.points[k]);
        [mean + part, first + part * s, second + part * s * s]
    })
}
