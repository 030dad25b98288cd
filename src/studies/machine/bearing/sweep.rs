//! A bearing's film as it turns slower or faster.

use super::{RollingBearing, Running};
use crate::base::numerics::spacing;
use crate::base::{Result, Samples, apply, output};
use crate::studies::Source;
use crate::studies::machine::films::Films;
use std::f64::consts::PI;

/// The most loaded element against speed, at a fixed load and oil temperature, in SI.
#[apply(output!)]
pub struct BearingSweep {
    /// How fast one ring turns against the other. The bearing's own speed is among these.
    pub speed: Samples,
    /// The real minimum film on the inner and on the outer raceway. By the solver, these are the
    /// estimate, bent to pass through the solved films at the bearing's own speed.
    pub minimum: [Samples; 2],
    /// Whether those are by our own fits. Where this changes, the film may take a step.
    pub is_fitted: Vec<bool>,
}

/// From 30 to 30,000 r/min.
const SPEEDS: [f64; 2] = [PI, 1000.0 * PI];
const POINTS: usize = 33;
/// A solution says nothing of the estimate's error so many decades of speed away.
const REACH: f64 = 1.0;

/// Over the usual speeds, and further for a bearing that turns outside them.
pub fn bearing_sweep(bearing: &RollingBearing) -> Result<BearingSweep> {
    Ok(super::bearing(bearing)?.result.sweep)
}

impl Running {
    /// `own` are the films at the bearing's own speed.
    pub(super) fn sweep(&self, own: &Films) -> BearingSweep {
        let present = Some(self.rotation()).filter(|speed| *speed > 0.0).unwrap_or(2.0 * SPEEDS[0]);
        let [slowest, fastest] = [SPEEDS[0].min(0.5 * present), SPEEDS[1].max(2.0 * present)];
        let mut speeds = Vec::from_iter(spacing::logarithmic(slowest, fastest, POINTS));
        let nearest = (POINTS - 1) as f64 * (present / slowest).log(fastest / slowest);
        speeds[(nearest.round() as usize).clamp(1, POINTS - 2)] = present;

        let films = |speed: f64| {
            let both = self.contacts(&self.elements[0], speed).ok()?;
            Some((speed, self.places(both).films(Source::Estimate).ok()?))
        };
        let points = Vec::from_iter(speeds.into_iter().filter_map(films));
        let raceway = |at: usize| {
            let bent = |(speed, films): &(f64, Films)| {
                let distance = ((speed / present).log10() / REACH).abs().min(1.0);
                films.real[at].minimum
                    * own.correction(at).powf((1.0 - distance * distance).powi(2))
            };
            points.iter().map(bent).collect()
        };
        BearingSweep {
            speed: points.iter().map(|(speed, _)| *speed).collect(),
            minimum: [0, 1].map(raceway),
            is_fitted: points.iter().map(|(_, films)| films.estimates[0].is_fitted()).collect(),
        }
    }
}
