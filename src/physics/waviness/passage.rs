//! A feature on its way through the channel, as two parts that travel at different speeds.

use crate::base::{Samples, apply, output};

/// How the two parts move through a channel from −a to a.
#[derive(Debug, Clone, Copy)]
pub(super) struct Motion {
    pub half_width: f64,
    /// The rough surface's speed over the mean speed.
    pub speed_ratio: f64,
}

impl Motion {
    /// The places on the feature that the steady part and the carried part show at `x`, when its
    /// crest is at `crest`. The oil at `x` keeps what passed the inlet as it entered.
    pub fn sources(&self, x: f64, crest: f64) -> [f64; 2] {
        [x - crest, (x + self.half_width) * self.speed_ratio - self.half_width - crest]
    }
}

/// The least and greatest change over the whole channel and all time.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Extremes {
    pub height: [f64; 2],
    pub pressure: [f64; 2],
}

/// The deformed height and the pressure that it raises.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Change {
    pub height: f64,
    pub pressure: f64,
}

/// The response to a feature of unit height.
pub(super) trait Passage {
    /// Where the crest is at a time from 0 to 1.
    fn crest(&self, time: f64) -> f64;
    /// Rising positions that resolve both parts.
    fn positions(&self, crest: f64) -> Vec<f64>;
    /// The undeformed height at a distance from the crest.
    fn undeformed(&self, offset: f64) -> f64;
    /// The steady part and the carried part.
    fn parts(&self, x: f64, crest: f64) -> [Change; 2];
    fn extremes(&self) -> Extremes;
}

/// A quantity along the channel. Each array includes the smooth value.
#[apply(output!)]
pub struct Parts {
    /// The quantity by the particular integral alone, which travels with the rough surface.
    pub steady: Samples,
    /// The quantity by the complementary function alone, which travels at the mean speed.
    pub carried: Samples,
    /// The quantity by both the particular integral and the complementary function.
    pub total: Samples,
}

/// The channel at one moment. The theory is linear, so a film or pressure can fall below zero.
#[apply(output!)]
pub struct WavinessProfile {
    /// The distances from the centre, along the flow. Short waves show the middle only.
    pub position: Samples,
    /// The gap if the feature kept its shape.
    pub undeformed: Samples,
    /// The film.
    pub film: Parts,
    /// The pressure.
    pub pressure: Parts,
}

impl WavinessProfile {
    /// `height` is negative for a dent; `film` and `pressure` are the smooth ones.
    pub(super) fn new(
        passage: &dyn Passage,
        time: f64,
        height: f64,
        film: f64,
        pressure: f64,
    ) -> Self {
        let crest = passage.crest(time);
        let position = passage.positions(crest);
        let changes: Vec<_> = position.iter().map(|&x| passage.parts(x, crest)).collect();
        let parts = |smooth: f64, scale: f64, pick: fn(&Change) -> f64| {
            let sum = |chosen: &[Change]| smooth + scale * chosen.iter().map(pick).sum::<f64>();
            Parts {
                steady: changes.iter().map(|both| sum(&both[..1])).collect(),
                carried: changes.iter().map(|both| sum(&both[1..])).collect(),
                total: changes.iter().map(|both| sum(both)).collect(),
            }
        };
        let gap = |x: &f64| film - height * passage.undeformed(x - crest);
        Self {
            undeformed: position.iter().map(gap).collect(),
            film: parts(film, -height, |change| change.height),
            pressure: parts(pressure, height, |change| change.pressure),
            position: Samples(position),
        }
    }
}
