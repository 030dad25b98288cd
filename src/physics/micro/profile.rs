//! An asperity's shape, before and after it is flattened.

use super::{Asperity, AsperityShape};
use crate::base::numerics::spacing;
use crate::base::{Result, Samples, apply, output};
use std::f64::consts::PI;

/// Heights above the smooth surface along the motion, through the tip, in m.
#[apply(output!)]
pub struct AsperityProfile {
    /// The distance from the tip.
    pub position: Samples,
    /// The undeformed asperity, which is below zero where it would cut into the other surface.
    pub before: Samples,
    /// The flat, and the dry contact's gap around it, up to the surrounding film.
    pub after: Samples,
}

/// Odd, so that a sharp tip is among them.
const POINTS: usize = 161;

/// The asperity before and after, as the model sees it.
pub fn asperity_profile(asperity: &Asperity) -> Result<AsperityProfile> {
    let (summit, inflow, lift) = asperity.solved()?;
    let (amplitude, size, is_round) = (summit.amplitude, summit.size, summit.shape.is_round());
    let half_width = summit.contact(lift.flattening, asperity.modulus).half_width;
    let base = if is_round { (2.0 * amplitude * size).sqrt() } else { amplitude / size };
    let reach = 1.6 * base.max(half_width).max(inflow.film);
    let before = |x: f64| {
        let drop = if is_round { 0.5 * x * x / size } else { size * x.abs() };
        inflow.film - (amplitude - drop).max(0.0)
    };
    let after = |x: f64| {
        if half_width == 0.0 {
            return before(x);
        }
        let gap = lift.flattening * dry_gap(summit.shape, x.abs() / half_width);
        (lift.film + gap).min(inflow.film.max(lift.film))
    };
    let position = spacing::linear(-reach, reach, POINTS);
    Ok(AsperityProfile {
        before: position.clone().map(before).collect(),
        after: position.clone().map(after).collect(),
        position: position.collect(),
    })
}

/// The exact gap of the dry contact over its flattening, `x` half-widths from the centre.
fn dry_gap(shape: AsperityShape, x: f64) -> f64 {
    if x <= 1.0 {
        return 0.0;
    }
    let root = (x - 1.0).sqrt() * (x + 1.0).sqrt();
    match shape {
        AsperityShape::Cylinder => 0.5 * (x * root - x.acosh()),
        AsperityShape::Sphere => (root + (x * x - 2.0) * root.atan()) / PI,
        AsperityShape::Wedge => 4.0 * (x * root.atan() - x.acosh()) / (PI * PI),
        AsperityShape::Cone => 2.0 * (root - root.atan()) / PI,
    }
}
