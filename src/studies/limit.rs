//! How far an input may go before the film is too thin: found by the estimate, and then moved until
//! the solver agrees.

use super::Source;
use crate::base::numerics::roots::find_root;
use crate::base::numerics::spacing;
use crate::base::units::Measure;

/// The margins with which a solved limit ends. The least keeps it true when other inputs are rounded.
const LEAST_MARGIN: f64 = 0.001;
const AIMED_MARGIN: f64 = 0.0025;
const CLOSE_MARGIN: f64 = 0.005;
/// A real film has a peak or a plateau, which a stride of more than this share of the range could
/// pass over.
const LONGEST_STRIDE: f64 = 1.0 / 12.0;
/// A film has levelled off if its logarithm gains less than this in the longest stride.
const LEAST_GAIN: f64 = 0.004;
const MOST_STRIDES: usize = 16;
const MOST_REFINEMENTS: usize = 10;
/// In the logarithm of the input: far below any digit that is shown.
const HAIR: f64 = 1e-7;
/// The same for an estimated limit. A film can go as the 30th power of a temperature.
const ROOT_ERROR: f64 = 1e-8;

/// The search for one input's limit. It runs in the input's logarithm, signed so that it rises
/// towards the safe side; that is called a place.
pub(super) struct LimitSearch<'a> {
    pub measure: &'static Measure,
    /// The end of the range at which the film is thinnest, and then the other.
    pub range: [f64; 2],
    /// How many values the estimate tries.
    pub scan: usize,
    pub present: f64,
    /// ln(what the contact gives / what is needed) at a value; NaN where that is unknown.
    pub margin: &'a dyn Fn(f64, Source) -> f64,
}

/// A value of the input, and the margin there.
#[derive(Debug, Clone, Copy)]
pub(super) struct Sample {
    pub value: f64,
    pub margin: f64,
}

pub(super) enum Limit {
    /// The last value that suffices. One by the solver is rounded, and was solved as it stands.
    At(Sample),
    /// Even the worst end of the range suffices.
    BeyondRange,
    /// Nothing suffices, and this comes nearest.
    OutOfReach(Sample),
    /// The solver does not converge past this value, which falls short.
    NotFollowed(Sample),
}

impl LimitSearch<'_> {
    pub fn find(&self, source: Source) -> Limit {
        let estimated = self.estimated();
        let start = match (source, &estimated) {
            (Source::Estimate, _) => return estimated,
            (_, Limit::At(near) | Limit::OutOfReach(near) | Limit::NotFollowed(near)) => near.value,
            (_, Limit::BeyondRange) => self.range[0],
        };
        let at_present = || Some(self.sample(self.present, source)).filter(|one| one.margin >= 0.0);
        let found = match self.climb(self.solved(self.place(start))) {
            Ok((holds, fails)) => self.close_in(holds, fails),
            Err(failure) => match at_present() {
                Some(holds) => self.close_in(holds, None),
                None => return failure,
            },
        };
        // Rounding and the least margin must not take a limit past a present value that suffices.
        let excess = self.place(found.value) - self.place(self.present);
        let is_near = excess > 0.0 && excess < 0.25 * self.longest_stride();
        let found = is_near.then(at_present).flatten().unwrap_or(found);
        if self.is_at_the_end(found) { Limit::BeyondRange } else { Limit::At(found) }
    }

    /// A limit on its safe side, with the digits that are shown.
    pub fn rounded(&self, value: f64) -> f64 {
        self.measure.round_limit(value, self.sign() > 0.0)
    }

    /// Whether a value lies on the safe side of another.
    pub fn is_safer(&self, value: f64, other: f64) -> bool {
        self.place(value) > self.place(other)
    }

    /// Sought from the worst end: towards the other, heat can thin the film again.
    fn estimated(&self) -> Limit {
        let [worst, best] = self.ends();
        let mut places = Vec::from_iter(spacing::linear(worst, best, self.scan));
        // With the present value among them, the limit cannot contradict the verdict there.
        places.push(self.place(self.present).clamp(worst, best));
        places.sort_by(f64::total_cmp);
        let at = |place: f64| self.sample(self.value(place), Source::Estimate);
        let mut nearest = Sample { value: self.present, margin: f64::NEG_INFINITY };
        for (index, &place) in places.iter().enumerate() {
            let sample = at(place);
            if sample.margin >= 0.0 && index == 0 {
                return Limit::BeyondRange;
            } else if sample.margin >= 0.0 {
                // `max` makes a place without a film one that fails.
                let root =
                    find_root(places[index - 1], place, ROOT_ERROR, |x| at(x).margin.max(-10.0));
                let safe = root.map(|root| at(place.min(root + 2.0 * ROOT_ERROR)));
                return Limit::At(safe.filter(|safe| safe.margin >= 0.0).unwrap_or(sample));
            } else if sample.margin > nearest.margin {
                nearest = sample;
            }
        }
        Limit::OutOfReach(nearest)
    }

    /// Strides to a value that suffices. With it comes the last one on its unsafe side that did not.
    fn climb(&self, start: Sample) -> Result<(Sample, Option<Sample>), Limit> {
        let longest = self.longest_stride();
        let (mut best, mut slope) = (start, self.estimated_slope(start));
        let (mut heading, mut has_gained) = (1.0, false);
        for _ in 0..MOST_STRIDES {
            if best.margin >= LEAST_MARGIN {
                return Ok((best, None));
            }
            let wanted = (AIMED_MARGIN - best.margin) / slope;
            let stride = if wanted > 0.0 { wanted.min(longest) } else { longest };
            let after = |stride: f64| self.solved(self.place(best.value) + heading * stride);
            // The solver can fail at one value, and yet converge on the way there.
            let next = Some(after(stride)).filter(|next| !next.margin.is_nan());
            let next = next.unwrap_or_else(|| after(0.5 * stride));
            let gain = next.margin - best.margin;
            if next.margin >= LEAST_MARGIN {
                return Ok((next, Some(best).filter(|_| heading > 0.0)));
            } else if next.margin.is_nan() {
                return Err(Limit::NotFollowed(best));
            } else if gain.is_nan() || gain > LEAST_GAIN * stride / longest {
                slope = heading * self.slope(best, next);
                (best, has_gained) = (next, true);
            } else if stride < longest {
                // So short a stride may have met only the solver's own error.
                slope = 0.0;
            } else if heading > 0.0 && !has_gained {
                heading = -1.0;
            } else {
                break;
            }
        }
        Err(Limit::OutOfReach(best))
    }

    /// From a value that suffices to the last one that does.
    fn close_in(&self, mut holds: Sample, mut fails: Option<Sample>) -> Sample {
        let mut slope = self.estimated_slope(holds);
        for _ in 0..MOST_REFINEMENTS {
            if holds.margin < CLOSE_MARGIN || self.is_at_the_end(holds) {
                break;
            }
            let (from, floor) = (self.place(holds.value), fails.map(|one| self.place(one.value)));
            let wanted =
                (holds.margin - AIMED_MARGIN) / fails.map_or(slope, |one| self.slope(one, holds));
            // Towards a value without a solution, the way is halved.
            let longest = floor
                .filter(|_| wanted.is_nan())
                .map_or(self.longest_stride(), |x| 0.5 * (from - x));
            let aim = from - if wanted > 0.0 { wanted.min(longest) } else { longest };
            let value = self.settled(floor.map_or(aim, |floor| aim.max(floor + 100.0 * HAIR)));
            if self.place(value) > from - HAIR {
                break;
            }
            let next = self.sample(value, Source::Solver);
            if next.margin >= LEAST_MARGIN {
                (slope, holds) = (self.slope(next, holds), next);
            } else if next.margin.is_nan() && fails.is_some_and(|one| one.margin.is_nan()) {
                break;
            } else {
                fails = Some(next);
            }
        }
        holds
    }

    fn sample(&self, value: f64, source: Source) -> Sample {
        Sample { value, margin: (self.margin)(value, source) }
    }

    fn solved(&self, place: f64) -> Sample {
        self.sample(self.settled(place), Source::Solver)
    }

    /// The round value within the range that stands for a place.
    fn settled(&self, place: f64) -> f64 {
        let [worst, best] = self.ends();
        self.rounded(self.value(place.clamp(worst, best)))
    }

    fn is_at_the_end(&self, sample: Sample) -> bool {
        self.place(sample.value) < self.place(self.rounded(self.range[0])) + HAIR
    }

    fn slope(&self, from: Sample, to: Sample) -> f64 {
        (to.margin - from.margin) / (self.place(to.value) - self.place(from.value))
    }

    fn estimated_slope(&self, at: Sample) -> f64 {
        let further = self.value(self.place(at.value) + 0.01 * self.longest_stride());
        let [here, further] = [at.value, further].map(|value| self.sample(value, Source::Estimate));
        self.slope(here, further)
    }

    fn longest_stride(&self) -> f64 {
        let [worst, best] = self.ends();
        LONGEST_STRIDE * (best - worst)
    }

    fn ends(&self) -> [f64; 2] {
        self.range.map(|value| self.place(value))
    }

    fn sign(&self) -> f64 {
        (self.range[1] - self.range[0]).signum()
    }

    fn place(&self, value: f64) -> f64 {
        self.sign() * value.ln()
    }

    fn value(&self, place: f64) -> f64 {
        let [least, most] = [self.range[0].min(self.range[1]), self.range[0].max(self.range[1])];
        (self.sign() * place).exp().clamp(least, most)
    }
}
