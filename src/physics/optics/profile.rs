//! The film along a line.

use super::orders::{Decision, Follower, Track};
use super::ray::Ray;
use super::scale::Scale;
use crate::base::{Samples, apply, output};

/// A film profile.
#[apply(output!)]
#[derive(Default)]
pub struct FringeProfile {
    /// The distance from the starting point.
    pub position: Samples,
    /// Each place's distance from the contact's centre, along the flow.
    pub along: Samples,
    /// Each place's distance from the contact's centre, across the flow.
    pub across: Samples,
    /// The relative intensity.
    pub level: Samples,
    /// The film.
    pub film: Samples,
    /// 1 where the film is doubtful, else 0.
    pub doubtful: Samples,
    /// What was taken to happen at each extreme of the grey that could go either way.
    pub extremes: Vec<FringeExtreme>,
}

/// A bright or dark fringe on a profile.
#[apply(output!)]
#[derive(Copy)]
pub struct FringeExtreme {
    /// The fringe's place in pixels, for a correction.
    pub at: [f64; 2],
    /// The fringe's place on the profile.
    pub position: f64,
    /// The film there.
    pub film: f64,
    /// Bright or dark.
    pub is_bright: bool,
    /// Whether the film was taken to turn back, and not to go on into the next order.
    pub turns: bool,
}

pub(super) fn profile(
    follower: &Follower,
    scale: &Scale,
    halves: [(Ray, Track); 2],
) -> FringeProfile {
    let step = follower.image.spacing() * scale.options.pixel_size;
    let (mut rows, mut extremes) = (Vec::new(), Vec::new());
    for ((ray, track), sign) in halves.iter().zip([-1.0, 1.0]) {
        let film = |i: usize| scale.film(ray.at(i), track.phases[i]);
        // Both rays begin with the starting point.
        for i in usize::from(sign < 0.0)..track.phases.len() {
            let [along, across] = scale.in_contact(ray.at(i));
            let (level, doubt) = (follower.level(ray.at(i)), f64::from(track.is_doubtful[i]));
            rows.push([sign * step * i as f64, along, across, level, film(i), doubt]);
        }
        let is_open =
            |d: &&Decision| d.is_assumed || follower.level(ray.at(d.extreme.index)).abs() > 0.7;
        extremes.extend(track.decisions.iter().filter(is_open).map(|decision| {
            let i = decision.extreme.index;
            let (is_bright, turns) = (decision.extreme.is_bright, decision.turns);
            FringeExtreme {
                at: ray.at(i),
                position: sign * step * i as f64,
                film: film(i),
                is_bright,
                turns,
            }
        }));
    }
    rows.sort_by(|a, b| a[0].total_cmp(&b[0]));
    extremes.sort_by(|a, b| a.position.total_cmp(&b.position));
    let [position, along, across, level, film, doubtful] =
        std::array::from_fn(|i| rows.iter().map(|row| row[i]).collect());
    FringeProfile { position, along, across, level, film, doubtful, extremes }
}
