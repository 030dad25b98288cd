//! One endless wave: Greenwood (2020), Fig. 14.

use super::Ripple;
use super::passage::{Change, Extremes, Motion, Passage};
use crate::base::numerics::spacing;
use num_complex::Complex64;
use std::f64::consts::TAU;

const POINTS: usize = 321;
/// More waves than this on each side of the centre could not be told apart in a chart.
const MAX_WAVES: f64 = 6.0;

pub(super) struct Wave {
    pub motion: Motion,
    pub wavelength: f64,
    /// The steady part and the carried part.
    pub ripples: [Ripple; 2],
}

impl Wave {
    fn phase(&self, offset: f64) -> Complex64 {
        Complex64::cis(TAU * offset / self.wavelength)
    }

    /// The largest amplitude of the sum. The parts have one frequency, and drift out of phase
    /// along the channel.
    fn envelope(&self, steady: Complex64, carried: Complex64) -> f64 {
        let Motion { half_width, speed_ratio } = self.motion;
        let drift = TAU * 2.0 * half_width * (speed_ratio - 1.0) / self.wavelength;
        let until_aligned = ((steady.arg() - carried.arg()) * drift.signum()).rem_euclid(TAU);
        if until_aligned <= drift.abs() {
            return steady.norm() + carried.norm();
        }
        (steady + carried).norm().max((steady + carried * Complex64::cis(drift)).norm())
    }
}

impl Passage for Wave {
    fn crest(&self, time: f64) -> f64 {
        let ratio = self.motion.speed_ratio;
        if ratio == 0.0 { 0.0 } else { (time - 0.5) * self.wavelength.copysign(ratio) }
    }

    fn positions(&self, _crest: f64) -> Vec<f64> {
        let shortest = self.wavelength / self.motion.speed_ratio.abs().max(1.0);
        let reach = self.motion.half_width.min(MAX_WAVES * shortest);
        spacing::linear(-reach, reach, POINTS).collect()
    }

    fn undeformed(&self, offset: f64) -> f64 {
        self.phase(offset).re
    }

    fn parts(&self, x: f64, crest: f64) -> [Change; 2] {
        let sources = self.motion.sources(x, crest);
        [0, 1].map(|part| {
            let (ripple, phase) = (self.ripples[part], self.phase(sources[part]));
            Change { height: (ripple.height * phase).re, pressure: (ripple.pressure * phase).re }
        })
    }

    fn extremes(&self) -> Extremes {
        let [steady, carried] = self.ripples;
        let height = self.envelope(steady.height, carried.height);
        let pressure = self.envelope(steady.pressure, carried.pressure);
        Extremes { height: [-height, height], pressure: [-pressure, pressure] }
    }
}
