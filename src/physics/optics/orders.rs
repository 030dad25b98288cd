//! The fringe order along a ray. At each extreme of the grey, the film either crosses into the next
//! order or turns back. One wavelength cannot tell which, so the likeliest sequence is taken.

use super::lighting::Lighting;
use super::options::Correction;
use super::picture::{Pixel, Smoothed};
use super::ray::{Extreme, Ray, extremes};
use super::two_beam::phase;
use std::collections::BTreeMap;

/// Everything that following a ray needs.
pub(super) struct Follower<'a> {
    pub image: &'a Smoothed,
    pub lighting: &'a Lighting,
    pub zero_phase: f64,
    pub corrections: &'a [Correction],
}

/// A ray's phases, up to where its fringes can no longer be told apart.
pub(super) struct Track {
    pub phases: Vec<f64>,
    pub is_doubtful: Vec<bool>,
    pub decisions: Vec<Decision>,
}

#[derive(Clone, Copy)]
pub(super) struct Decision {
    pub extreme: Extreme,
    pub turns: bool,
    /// Whether the greys would allow the other choice too.
    pub is_assumed: bool,
    /// The order after it.
    pub order: usize,
}

/// Past this level a small error in grey is a large one in film, and the film may be mirrored.
pub(super) const BLIND_LEVEL: f64 = 0.92;
/// The shortfall from a full fringe that is as unlikely as one turn of the film.
const LEVEL_TOLERANCE: f64 = 0.05;
const FORBIDDEN: f64 = 1e3;
/// Outside a contact the gap widens, so a ray should end rising.
const FALLING_END: f64 = 8.0;
/// The cost of a radian between a ray and its neighbour.
const STRAYING: f64 = 3.0;
const MAX_EXTREMES: usize = 120;

/// The order on the other side of a bright or a dark fringe.
fn across(order: usize, is_bright: bool) -> Option<usize> {
    if order.is_multiple_of(2) == is_bright { order.checked_sub(1) } else { Some(order + 1) }
}

impl Follower<'_> {
    pub fn level(&self, place: Pixel) -> f64 {
        self.lighting.level(place, self.image.picture.at(place))
    }

    /// The guide is the phases of a neighbouring ray, which this one should stay near; or empty.
    pub fn follow(&self, ray: &Ray, first_order: usize, guide: &[f64]) -> Track {
        // Far past a fringe's range there is no fringe: the rim of the view, or dirt.
        let mut levels: Vec<f64> =
            ray.places().map(|p| self.level(p)).take_while(|level| level.abs() < 1.8).collect();
        let noise = self.image.noise / self.lighting.amplitude(ray.from).abs();
        let mut found = extremes(&levels, (6.0 * noise).max(0.01));
        let is_too_fine = |pair: &[Extreme]| {
            let swing = (levels[pair[0].index] - levels[pair[1].index]).abs();
            swing > 0.3 && self.image.attenuation((pair[1].index - pair[0].index) as f64) < 0.5
        };
        let resolved =
            found.windows(2).position(is_too_fine).unwrap_or(found.len()).min(MAX_EXTREMES);
        if let Some(last) = found.get(resolved) {
            levels.truncate(last.index);
            found.truncate(resolved);
        }
        if levels.is_empty() {
            return Track { phases: Vec::new(), is_doubtful: Vec::new(), decisions: Vec::new() };
        }
        // The film may cross a fringe right at the start, too slightly to make an extreme.
        found.insert(0, Extreme { index: 0, is_bright: levels[0] > 0.0 });
        let decisions = self.decide(ray, &levels, &found, first_order, guide);
        self.track(&levels, decisions)
    }

    /// The costs of crossing and of turning at an extreme.
    fn costs(&self, ray: &Ray, levels: &[f64], found: &[Extreme], i: usize) -> [f64; 2] {
        let reach = |e: &Extreme| if e.is_bright { levels[e.index] } else { -levels[e.index] };
        let index = found[i].index;
        if i == 0 {
            return [0.5 + ((1.0 - reach(&found[0])).max(0.0) / LEVEL_TOLERANCE).powi(2), 0.0];
        }
        let next = found.get(i + 1);
        let [before, after] = [found[i - 1].index, next.map_or(levels.len() - 1, |e| e.index)];
        let half_period = next.map_or((index - before) as f64, |_| 0.5 * (after - before) as f64);
        let mut expected = self.image.attenuation(half_period);
        // The fine fringes outside a contact fade, each a little weaker than the last.
        let neighbour = next.map_or(0.0, reach).max(reach(&found[i - 1]));
        if half_period < 0.06 * ray.count as f64 && neighbour > 0.25 {
            expected = expected.min(neighbour);
        }
        let shortfall =
            (expected - reach(&found[i])).max(0.0) / (LEVEL_TOLERANCE + 0.4 * (1.0 - expected));
        // Among fine fringes the gap is steep, and has no room to turn.
        let steepness =
            if neighbour > 0.25 { 1.0 - self.image.attenuation(half_period) } else { 0.0 };
        let flatness = flatness(levels, index, before)
            .min(next.map_or(1.0, |_| flatness(levels, index, after)));
        [
            shortfall.powi(2).min(100.0) + 8.0 * (flatness - 0.4).max(0.0),
            1.0 + 8.0 * (0.5 - flatness).max(0.0) + 60.0 * steepness,
        ]
    }

    /// What the user has said of the extreme nearest to a place, on rays that pass near it.
    fn corrected(&self, ray: &Ray, found: &[Extreme], i: usize) -> Option<bool> {
        let distance = |a: Pixel, b: Pixel| (a[0] - b[0]).hypot(a[1] - b[1]);
        let applies = |correction: &&Correction| {
            let miss = |j: &usize| distance(ray.at(found[*j].index), correction.at);
            let nearest = (1..found.len()).min_by(|a, b| miss(a).total_cmp(&miss(b)));
            nearest == Some(i) && miss(&i) <= 0.35 * distance(ray.from, correction.at) + 1.0
        };
        self.corrections.iter().rfind(applies).map(|correction| correction.turns)
    }

    /// The cheapest way to each order is kept, extreme by extreme.
    fn decide(
        &self,
        ray: &Ray,
        levels: &[f64],
        found: &[Extreme],
        first_order: usize,
        guide: &[f64],
    ) -> Vec<Decision> {
        let mut layers: Vec<BTreeMap<usize, (f64, usize)>> = vec![[(first_order, (0.0, 0))].into()];
        let mut is_assumed = Vec::new();
        for (i, extreme) in found.iter().enumerate() {
            let [cross, turn] = match self.corrected(ray, found, i) {
                Some(true) => [FORBIDDEN, 0.0],
                Some(false) => [0.0, FORBIDDEN],
                None => self.costs(ray, levels, found, i),
            };
            is_assumed.push(cross < 8.0 && turn < 8.0);
            let end = found.get(i + 1).map_or(levels.len() - 1, |next| next.index);
            let mut layer = BTreeMap::<usize, (f64, usize)>::new();
            for (&from, &(so_far, _)) in &layers[i] {
                for (order, cost) in [(Some(from), turn), (across(from, extreme.is_bright), cross)]
                {
                    let Some(order) = order else { continue };
                    let [start, finish] = [extreme.index, end].map(|at| phase(levels[at], order));
                    let is_negative = finish < self.zero_phase - 0.4;
                    let ends_falling = i + 1 == found.len() && finish < start;
                    let middle = (extreme.index + end) / 2;
                    let straying = guide.get(middle).map_or(0.0, |near| {
                        STRAYING * (phase(levels[middle], order) - near).powi(2).min(4.0)
                    });
                    let total = so_far
                        + cost
                        + straying
                        + 50.0 * f64::from(is_negative)
                        + FALLING_END * f64::from(ends_falling);
                    if layer.get(&order).is_none_or(|best| total < best.0) {
                        layer.insert(order, (total, from));
                    }
                }
            }
            layers.push(layer);
        }
        let cheapest = layers[found.len()].iter().min_by(|a, b| a.1.0.total_cmp(&b.1.0));
        let mut order = cheapest.map_or(first_order, |(order, _)| *order);
        let mut decisions = Vec::new();
        for (i, &extreme) in found.iter().enumerate().rev() {
            let from = layers[i + 1][&order].1;
            decisions.push(Decision {
                extreme,
                turns: from == order,
                is_assumed: is_assumed[i],
                order,
            });
            order = from;
        }
        decisions.reverse();
        decisions
    }

    fn track(&self, levels: &[f64], mut decisions: Vec<Decision>) -> Track {
        let (mut phases, mut is_doubtful) = (Vec::new(), Vec::new());
        for (i, decision) in decisions.iter().enumerate() {
            let next = decisions.get(i + 1);
            // A fringe that is crossed is the local brightest or darkest grey, whatever the lighting.
            let (mut dark, mut bright) = (-1.0, 1.0);
            for end in [Some(decision), next].into_iter().flatten() {
                let level = levels[end.extreme.index];
                if !end.turns && end.extreme.index > 0 && level.abs() > 0.2 {
                    *(if level > 0.0 { &mut bright } else { &mut dark }) = level;
                }
            }
            let span = decision.extreme.index..next.map_or(levels.len(), |next| next.extreme.index);
            // Passing quickly through a fringe hides nothing. Lingering or turning there does.
            let lingers = i == 0 || decision.turns || next.is_some_and(|next| next.turns);
            for &raw in &levels[span] {
                let level = (2.0 * raw - bright - dark) / (bright - dark);
                let phase = phase(level, decision.order);
                is_doubtful.push((lingers && level.abs() > BLIND_LEVEL) || phase < self.zero_phase);
                phases.push(phase);
            }
        }
        decisions.remove(0);
        Track { phases, is_doubtful, decisions }
    }
}

/// How far the grey stays within 5 % of its swing towards `end`, over how far within half of it:
/// 0.29 where the film runs through a fringe, and 0.54 where it turns exactly on one.
fn flatness(levels: &[f64], index: usize, end: usize) -> f64 {
    let swing = (levels[end] - levels[index]).abs();
    let within = |share: f64| {
        let between = &levels[index.min(end)..=index.max(end)];
        between.iter().filter(|level| (*level - levels[index]).abs() <= share * swing).count()
            as f64
            - 0.5
    };
    within(0.05) / within(0.5)
}
