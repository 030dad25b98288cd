//! What is left of a wave, against its wavelength.

use super::{AmplitudeReduction, Channel, Rheology};
use crate::base::numerics::spacing;
use crate::base::{Samples, apply, output};

const POINTS: usize = 81;

/// Deformed over initial amplitude, for one contact.
#[apply(output!)]
pub struct ReductionCurves {
    /// The wavelengths, from 0.01 to 10 Hertz half-widths, or on to the feature's length.
    pub wavelength: Samples,
    /// The fit in pure rolling, for ridges across the motion.
    pub rolling: Samples,
    /// The fit in pure rolling, for ridges along the motion. The line-contact fit has none.
    pub longitudinal: Option<Samples>,
    /// The fit at the rough surface's own speed.
    pub moving: Samples,
    /// The steady part, which is all there is on a stationary surface.
    pub steady: Samples,
}

impl ReductionCurves {
    pub(super) fn new(
        [shortest, longest]: [f64; 2],
        reduction: &AmplitudeReduction,
        channel: &Channel,
        rheology: Rheology,
    ) -> Self {
        let wavelength: Samples = spacing::logarithmic(shortest, longest, POINTS).collect();
        let curve = |ratio: &dyn Fn(f64) -> f64| wavelength.iter().copied().map(ratio).collect();
        let rolling = reduction.moving_at(1.0);
        Self {
            rolling: curve(&|length| rolling.ratio(length, f64::INFINITY)),
            longitudinal: (reduction.lay_note().is_none())
                .then(|| curve(&|length| rolling.ratio(f64::INFINITY, length))),
            moving: curve(&|length| reduction.ratio(length, f64::INFINITY)),
            steady: curve(&|length| channel.steady(length, rheology).height.norm()),
            wavelength,
        }
    }
}
