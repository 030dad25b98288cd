//! The stress of an oil that strains elastically as it flows: γ̇ = τ̇/G + F(τ)/η.
//!
//! The oil enters free of stress, and is followed along x = −a cos θ in equal steps of θ.

use super::sheared_film::{Flow, ShearedFilm};
use crate::base::numerics::roots::find_root_by_residual;
use crate::physics::contact::Shape;
use std::f64::consts::{FRAC_PI_2, PI};

const STEPS: usize = 32;
const STEP: f64 = PI / STEPS as f64;
/// Tracks through one half of an ellipse.
const TRACKS: usize = 6;

/// θ at each place along a track, without its two ends.
pub(super) fn angles() -> impl Iterator<Item = f64> {
    (1..STEPS).map(|i| i as f64 * STEP)
}

impl ShearedFilm {
    pub fn mean_elastic_stress(&self) -> f64 {
        let track_mean = |scale| {
            let stresses = angles().zip(self.elastic_stresses(scale));
            stresses.map(|(angle, stress)| 0.5 * STEP * angle.sin() * stress).sum::<f64>()
        };
        if self.conditions.shape() == Shape::Line {
            return track_mean(1.0);
        }
        let scales = (0..TRACKS).map(|i| ((i as f64 + 0.5) * FRAC_PI_2 / TRACKS as f64).cos());
        scales.map(|scale| 2.0 * scale * scale * track_mean(scale) / TRACKS as f64).sum()
    }

    /// The stress at [`angles`], on a track whose length and pressure are `scale` times those of
    /// the centre line. Relaxation can be far faster than a step, so the steps are implicit (BDF2).
    pub fn elastic_stresses(&self, scale: f64) -> Vec<f64> {
        let hertz = &self.conditions.hertz;
        let rising: Vec<Flow> = (angles().take(STEPS / 2))
            .map(|angle| self.flow(scale * hertz.max_pressure * angle.sin()))
            .collect();
        let flows = rising.iter().chain(rising.iter().rev().skip(1));
        let (mut before, mut last) = (0.0, 0.0_f64);
        let advance = |(angle, flow): (f64, &Flow)| {
            let time = 2.0 / 3.0 * STEP * scale * hertz.a * angle.sin() / self.conditions.speed;
            let start = (4.0 * last - before).max(0.0) / 3.0;
            (before, last) = (last, self.stress_after(time, start, flow));
            last
        };
        angles().zip(flows).map(advance).collect()
    }

    /// Solves (τ − start)/(G·time) + F(τ)/η = γ̇, for ln F(τ).
    fn stress_after(&self, time: f64, start: f64, flow: &Flow) -> f64 {
        if self.sliding_speed == 0.0 {
            return 0.0;
        }
        let compliance = 1.0 / (self.thinner.constants.shear_modulus_at(flow.pressure) * time);
        let rate = self.shear_rate() + compliance * start;
        // The stress lies between `start` and that of steady flow, which brackets F(τ) closely.
        let steady = (flow.viscosity * self.shear_rate()).ln();
        let least = rate / (compliance + 1.0 / flow.viscosity);
        let far = (flow.viscosity * (rate - compliance * flow.stress)).max(least).ln();
        let root = find_root_by_residual(far, steady, 1e-6, |log_stress| {
            let newtonian = log_stress.exp();
            let elastic = compliance * self.thinner.stress(newtonian, flow.pressure);
            ((elastic + newtonian / flow.viscosity) / rate).ln()
        });
        self.thinner.stress(root.unwrap_or(far).exp(), flow.pressure)
    }
}
