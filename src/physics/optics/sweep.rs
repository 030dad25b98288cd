//! A map of the phase, from rays in every direction that check one another.

use super::orders::{Follower, Track};
use super::picture::Pixel;
use super::ray::Ray;
use super::scale::Scale;
use crate::base::numerics::quantile::quantile;
use crate::base::numerics::spacing;
use crate::base::{Samples, apply, output};
use std::collections::BTreeMap;
use std::f64::consts::TAU;

const RAYS: usize = 720;
const MAP_SIDE: usize = 300;
/// Each ray is compared with this many on either side.
const NEIGHBOURS: usize = 4;
/// Neighbours that differ by more than this many radians have taken different orders.
const DISAGREEMENT: f64 = 1.0;

/// The film over a rectangle, at `[iy * x.len() + ix]`. Places are in m from the contact's centre,
/// to the right and upward.
#[apply(output!)]
pub struct FringeMap {
    /// The columns.
    pub x: Samples,
    /// The rows.
    pub y: Samples,
    /// The film, m; NaN where the fringes cannot be followed.
    pub film: Samples,
    /// 1 where the film is doubtful, else 0.
    pub doubtful: Samples,
}

pub(super) struct Sweep {
    start: Pixel,
    spacing: f64,
    tracks: Vec<Track>,
}

impl Sweep {
    pub fn new(
        follower: &Follower,
        start: Pixel,
        order: usize,
        is_inside: impl Fn(Pixel) -> bool,
    ) -> Self {
        let spacing = follower.image.spacing();
        let ray =
            |turn: usize| Ray::new(start, TAU * turn as f64 / RAYS as f64, spacing, &is_inside);
        let mut tracks: Vec<Track> =
            (0..RAYS).map(|turn| follower.follow(&ray(turn), order, &[])).collect();
        let corrected = follower
            .corrections
            .last()
            .map(|c| turn_of((c.at[1] - start[1]).atan2(c.at[0] - start[0])));
        let first = corrected.unwrap_or_else(|| most_agreed(&tracks));
        // The fringes outside the contact are closed rings, so each ray can guide the next.
        for direction in [1, RAYS - 1] {
            for step in 1..=RAYS / 2 {
                let [last, next] = [step - 1, step].map(|steps| (first + direction * steps) % RAYS);
                tracks[next] = follower.follow(&ray(next), order, &tracks[last].phases);
            }
        }
        Self { start, spacing, tracks }
    }

    /// The phases of the ray nearest to a direction.
    pub fn phases_towards(&self, angle: f64) -> &[f64] {
        &self.tracks[turn_of(angle)].phases
    }

    /// The median phase of the rays near a place, and whether it is doubtful.
    pub fn at(&self, [x, y]: Pixel) -> Option<(f64, bool)> {
        let (right, down) = (x - self.start[0], y - self.start[1]);
        let index = (right.hypot(down) / self.spacing).round() as usize;
        let turn = RAYS + turn_of(down.atan2(right));
        let (mut phases, mut count, mut doubts) = ([0.0; 2 * NEIGHBOURS + 1], 0, 0);
        for track in (turn - NEIGHBOURS..=turn + NEIGHBOURS).map(|near| &self.tracks[near % RAYS]) {
            let Some(phase) = track.phases.get(index) else { continue };
            phases[count] = *phase;
            count += 1;
            doubts += usize::from(track.is_doubtful[index]);
        }
        let phases = Some(&mut phases[..count]).filter(|_| count > NEIGHBOURS)?;
        let median = quantile(phases, 0.5);
        let dissent = phases.iter().filter(|phase| (*phase - median).abs() > DISAGREEMENT).count();
        Some((median, dissent > 1 || 2 * doubts > count))
    }
}

fn turn_of(angle: f64) -> usize {
    (angle.rem_euclid(TAU) / TAU * RAYS as f64).round() as usize % RAYS
}

/// A ray from the middle of those that, each on its own, count the same fringes out to the rim.
fn most_agreed(tracks: &[Track]) -> usize {
    let mut by_offset = BTreeMap::<i64, Vec<usize>>::new();
    let mut offset = 0;
    for (turn, pair) in tracks.windows(2).enumerate() {
        let shared = pair[0].phases.iter().zip(&pair[1].phases);
        let near_rim = shared.clone().nth(shared.len() * 9 / 10);
        offset += near_rim.map_or(0, |(last, next)| ((next - last) / TAU).round() as i64);
        by_offset.entry(offset).or_default().push(turn + 1);
    }
    let majority = by_offset.into_values().max_by_key(Vec::len).unwrap_or_default();
    let longest_run = majority.chunk_by(|a, b| a + 1 == *b).max_by_key(|run| run.len());
    longest_run.map_or(0, |run| run[run.len() / 2])
}

pub(super) fn map(sweep: &Sweep, scale: &Scale, [low, high]: [Pixel; 2]) -> FringeMap {
    let count = |axis: usize| ((high[axis] - low[axis]) as usize + 1).min(MAP_SIDE);
    let (columns, rows) =
        (spacing::linear(low[0], high[0], count(0)), spacing::linear(high[1], low[1], count(1)));
    let places = rows.clone().flat_map(|y| columns.clone().map(move |x| [x, y]));
    let read = |place| {
        sweep
            .at(place)
            .map_or((f64::NAN, 0.0), |(phase, doubt)| (scale.film(place, phase), f64::from(doubt)))
    };
    let (film, doubtful) = places.map(read).unzip();
    let size = scale.options.pixel_size;
    FringeMap {
        x: columns.map(|x| (x - scale.centre[0]) * size).collect(),
        y: rows.map(|y| (scale.centre[1] - y) * size).collect(),
        film: Samples(film),
        doubtful: Samples(doubtful),
    }
}
