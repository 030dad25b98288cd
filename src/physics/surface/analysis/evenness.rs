//! Whether the roughness is alike all over, or one place makes most of it.

use super::Statistics;
use crate::base::Note;
use crate::base::Severity::{Caution, Warning};
use crate::base::units::measure::FILM;
use crate::physics::surface::HeightMap;

/// The patches along a profile, and each way on an area.
const PATCHES: [usize; 2] = [16, 8];
const MIN_POINTS: f64 = 16.0;
/// How many times the median patch's Rq the whole surface, and its roughest patch, must have.
const WHOLE: f64 = 1.15;
const ROUGHEST: f64 = 2.5;
/// In Rq. The highest of 25 million Gaussian points is under 6.
const SPIKE: f64 = 7.0;

/// No filter takes off an edge or a kink, as of a gothic arch. What it leaves would pass for roughness.
pub(super) fn unevenness(map: &HeightMap, rq: f64) -> Option<Note> {
    let side = PATCHES[usize::from(map.ny > 1)];
    let mut patches = vec![[0.0; 2]; side * side];
    map.for_each_measured(|ix, iy, z| {
        let [across, down] = [ix as usize * side / map.nx, iy as usize * side / map.ny];
        let [squares, count] = &mut patches[down * side + across];
        (*squares, *count) = (*squares + z * z, *count + 1.0);
    });
    let filled = patches.iter().filter(|[_, count]| *count >= MIN_POINTS);
    let mut own: Vec<f64> = filled.map(|[squares, count]| (squares / count).sqrt()).collect();
    own.sort_by(f64::total_cmp);
    let (usual, roughest) = (*own.get(own.len() / 2)?, *own.last()?);
    (rq > WHOLE * usual && roughest > ROUGHEST * usual).then(|| {
        let text = "Much of this Rq comes from a small part: an edge, a kink in the form or a defect. \
            Elsewhere it is about <usual>. Crop the surface to leave that part out.";
        Note::new(Warning, "uneven-roughness", text).with("usual", &FILM, usual)
    })
}

/// Λ rests on Rq, which a few high points hardly raise.
pub(super) fn spikes(&Statistics { peak, rq, .. }: &Statistics, film: f64) -> Option<Note> {
    (peak > film.max(SPIKE * rq) && film > rq).then(|| {
        let text = "A few points stand up to <peak> high, which is more than the film. Λ does not \
            count them: they touch, unless they are dust or a fault of the measurement.";
        Note::new(Caution, "spikes", text).with("peak", &FILM, peak)
    })
}
