//! The map of the stresses, and their peaks.

use super::Footprint;
use super::plane::HalfSpace;
use crate::base::Severity::Caution;
use crate::base::numerics::peaks::{find_peak, trough};
use crate::base::numerics::spacing;
use crate::base::{Note, Noted, Notes, Samples, apply, has_notes, output};

const DEPTHS: usize = 36;
/// The map's depth, over the shorter half-axis.
const DEEPEST: f64 = 2.0;

/// The stress below the centre line of a contact, in SI.
#[apply(output!)]
pub struct Subsurface {
    /// Half the greatest difference of the principal stresses.
    pub max_shear: Peak,
    /// Von Mises' stress: a body yields where it reaches the yield strength in tension.
    pub von_mises: Peak,
    /// τxz in magnitude. It reverses as a point passes, which is what tires a bearing.
    pub orthogonal_shear: Peak,
    /// The map of all three.
    pub field: StressField,
    /// What to know about this answer.
    pub notes: Notes,
}

has_notes!(Subsurface);

/// The greatest value of a stress, and where it is.
#[apply(output!)]
#[derive(Copy)]
pub struct Peak {
    /// The stress.
    pub value: f64,
    /// Below the surface.
    pub depth: f64,
    /// The distance from the centre, along the motion.
    pub x: f64,
}

/// Values at `[iz * x.len() + ix]`.
#[apply(output!)]
pub struct StressField {
    /// The places along the motion.
    pub x: Samples,
    /// The depths.
    pub depth: Samples,
    /// The greatest shear.
    pub max_shear: Samples,
    /// Von Mises' stress.
    pub von_mises: Samples,
    /// τxz, with its sign.
    pub orthogonal_shear: Samples,
}

/// `notes` are those on the pressure.
pub(crate) fn subsurface(
    footprint: &Footprint,
    poisson: f64,
    friction: f64,
    mut notes: Vec<Note>,
) -> Noted<Subsurface> {
    let body = HalfSpace::new(footprint, poisson, friction);
    let x: Samples = body.places().collect();
    // Closer near the surface, where friction and a spike have peaks of their own.
    let even = 0.3 / footprint.fineness;
    let depths: Samples = spacing::linear(0.0, 1.0, DEPTHS)
        .map(|t| DEEPEST * footprint.reach * t * (even + (1.0 - even) * t))
        .collect();
    let plane = |depth: f64| -> Vec<[f64; 3]> {
        body.at_depth(depth).into_iter().map(|stress| stress.measures()).collect()
    };
    let planes: Vec<Vec<[f64; 3]>> = depths.iter().map(|depth| plane(*depth)).collect();
    let peaks = [0, 1, 2].map(|kind| {
        let ridges: Vec<Peak> =
            planes.iter().zip(&*depths).map(|(plane, z)| ridge(plane, kind, &x, *z)).collect();
        let at = highest(ridges.iter().map(|ridge| ridge.value));
        let ridge_at = |depth: f64| ridge(&plane(depth), kind, &x, depth);
        match depths.get(at.wrapping_sub(1)..at + 2) {
            Some(&[above, _, below]) => {
                ridge_at(find_peak(above, below, |depth| ridge_at(depth).value))
            }
            _ => ridges[at],
        }
    });
    notes.extend(Note::among(&[(
        peaks[1].depth == 0.0,
        Caution,
        "stress-at-surface",
        "The greatest stress is at the surface, where roughness raises it further. At the edge of the contact it may be a few per cent too low.",
    )]));
    let [max_shear, von_mises, orthogonal_shear] =
        [0, 1, 2].map(|kind| planes.iter().flatten().map(|measures| measures[kind]).collect());
    let field = StressField { x, depth: depths, max_shear, von_mises, orthogonal_shear };
    let [max_shear, von_mises, orthogonal_shear] = peaks;
    Noted::new(Subsurface { max_shear, von_mises, orthogonal_shear, field, notes })
}

fn highest(values: impl Iterator<Item = f64>) -> usize {
    values.enumerate().max_by(|a, b| a.1.total_cmp(&b.1)).map_or(0, |(at, _)| at)
}

/// The greatest magnitude at one depth, between the places.
fn ridge(plane: &[[f64; 3]], kind: usize, x: &[f64], depth: f64) -> Peak {
    let lowered = |i: usize| -plane[i][kind].abs();
    let at = highest((0..plane.len()).map(|i| -lowered(i))).clamp(1, plane.len() - 2);
    let (least, offset) =
        trough(lowered(at - 1), lowered(at), lowered(at + 1)).unwrap_or((lowered(at), 0.0));
    Peak { value: -least, depth, x: x[at] + offset * (x[1] - x[0]) }
}
