//! One Gaussian ridge, as a sum of waves.

use super::Ripple;
use super::passage::{Change, Extremes, Motion, Passage};
use crate::base::numerics::fft::{Fft, Lanes};
use crate::base::numerics::interpolation::lerp;
use crate::base::numerics::spacing;
use std::f64::consts::{LN_2, PI, TAU};

/// The response is tabulated on the ridge's own scale, so the cost is the same for any width.
const TABLE_LENGTH: usize = 4096;
const STEPS_PER_WIDTH: f64 = 40.0;
/// The spectrum has fallen below 1e-12 by this wave.
const WAVES: usize = 300;
/// Widths from the crest at which the ridge itself has ended.
const REACH: f64 = 1.5;
/// The moments at which extremes are sought, in each part's crossing.
const MOMENTS: usize = 25;

pub(super) struct Bump {
    motion: Motion,
    /// At half height.
    width: f64,
    /// Height and pressure of the steady part, then of the carried one. The crest is in the middle.
    table: Vec<[f64; 4]>,
}

impl Bump {
    /// `ripples` gives the steady and the carried response to a wavelength.
    pub fn new(motion: Motion, width: f64, ripples: impl Fn(f64) -> [Ripple; 2]) -> Self {
        let period = TABLE_LENGTH as f64 / STEPS_PER_WIDTH;
        let mean = (PI / (4.0 * LN_2)).sqrt() / period;
        let fft = Fft::<f64>::new(TABLE_LENGTH);
        let mut data = vec![Lanes::<f64, 4>::zero(); TABLE_LENGTH];
        for wave in 0..WAVES {
            // The response has a kink at k = 0. Sampling it a sixth of a step away cancels the
            // leading error of the sum (Euler-Maclaurin).
            let (cycles, sides) = if wave == 0 { (1.0 / 6.0, 1.0) } else { (wave as f64, 2.0) };
            let decay = (TAU * wave as f64 / period).powi(2) / (16.0 * LN_2);
            let weight = sides * mean * (-decay).exp();
            let [steady, carried] = ripples(width * period / cycles);
            let terms = [steady.height, steady.pressure, carried.height, carried.pressure];
            data[fft.frequency(wave)] = Lanes {
                re: terms.map(|term| weight * term.re),
                im: terms.map(|term| weight * term.im),
            };
        }
        fft.inverse(&mut data);
        data.rotate_left(TABLE_LENGTH / 2);
        Self { motion, width, table: data.iter().map(|sample| sample.re).collect() }
    }

    fn part(&self, part: usize, offset: f64) -> Change {
        let place = offset / self.width * STEPS_PER_WIDTH + (TABLE_LENGTH / 2) as f64;
        if !(0.0..(TABLE_LENGTH - 1) as f64).contains(&place) {
            return Change::default();
        }
        let (before, after) = (self.table[place as usize], self.table[place as usize + 1]);
        let read = |lane: usize| lerp(before[lane], after[lane], place.fract());
        Change { height: read(2 * part), pressure: read(2 * part + 1) }
    }

    /// The crest's positions at which the steady part enters and leaves, and the carried one leaves.
    fn milestones(&self) -> [f64; 3] {
        let Motion { half_width, speed_ratio } = self.motion;
        if speed_ratio == 0.0 {
            return [0.0; 3];
        }
        let margin = (REACH * self.width).copysign(speed_ratio);
        let steady_exit = half_width.copysign(speed_ratio) + margin;
        [-steady_exit, steady_exit, half_width * (2.0 * speed_ratio - 1.0) + margin]
    }
}

impl Passage for Bump {
    fn crest(&self, time: f64) -> f64 {
        let [entry, steady_exit, carried_exit] = self.milestones();
        let is_carried_last = (carried_exit - steady_exit) * self.motion.speed_ratio > 0.0;
        lerp(entry, if is_carried_last { carried_exit } else { steady_exit }, time)
    }

    fn positions(&self, crest: f64) -> Vec<f64> {
        let Motion { half_width, speed_ratio } = self.motion;
        let near = spacing::linear(-2.0 * REACH * self.width, 2.0 * REACH * self.width, 97);
        let steady = near.clone().map(|offset| crest + offset);
        let carried = near.map(|offset| (crest + offset + half_width) / speed_ratio - half_width);
        let mut positions: Vec<f64> =
            steady.chain(carried).filter(|x| x.abs() < half_width).collect();
        positions.extend(spacing::linear(-half_width, half_width, 101));
        positions.sort_by(f64::total_cmp);
        positions.dedup_by(|next, last| *next - *last < 1e-12 * half_width);
        positions
    }

    fn undeformed(&self, offset: f64) -> f64 {
        (-4.0 * LN_2 * (offset / self.width).powi(2)).exp()
    }

    fn parts(&self, x: f64, crest: f64) -> [Change; 2] {
        let [steady, carried] = self.motion.sources(x, crest);
        [self.part(0, steady), self.part(1, carried)]
    }

    fn extremes(&self) -> Extremes {
        let [entry, steady_exit, carried_exit] = self.milestones();
        let Motion { half_width, speed_ratio } = self.motion;
        // The parts overlap near the inlet, and that is over quickly for a narrow ridge.
        let overlap = 2.0 * REACH * self.width;
        let spans = [
            [entry, steady_exit],
            [entry, carried_exit],
            [-half_width - overlap, overlap - half_width],
        ];
        let crests = spans.into_iter().flat_map(|[from, to]| spacing::linear(from, to, MOMENTS));
        let widen = |[low, high]: [f64; 2], value: f64| [low.min(value), high.max(value)];
        let mut found = Extremes::default();
        for crest in crests.take(if speed_ratio == 0.0 { 1 } else { usize::MAX }) {
            for x in self.positions(crest) {
                let [steady, carried] = self.parts(x, crest);
                found.height = widen(found.height, steady.height + carried.height);
                found.pressure = widen(found.pressure, steady.pressure + carried.pressure);
            }
        }
        found
    }
}
