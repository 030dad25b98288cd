//! The search, in the logarithm of the unknown.

use super::{Goal, Question, Unknown};
use crate::base::numerics::roots::find_root;
use crate::base::numerics::spacing;
use crate::physics::contact::{Conditions, Contact};
use crate::studies::source::FilmSource;
use std::cell::OnceCell;
use std::ops::Range;

const SCAN_POINTS: usize = 200;
/// The most strides, and the longest as a share of the range.
const IDEAL_STRIDES: (usize, f64) = (5, 1.0);
const REAL_STRIDES: (usize, f64) = (16, 0.04);
/// A film has levelled off if its logarithm, going on so, would gain less over the whole range.
const LEAST_GAIN: f64 = 0.05;
/// Of ln(film/target). The solver's film jumps a little where it takes another grid, so near is near
/// enough; but on the thick side, or the answer for a Λ of 3 would be classed as mixed.
const CLOSE_ENOUGH: Range<f64> = 1e-4..0.004;

pub(super) struct Search<'a> {
    pub contact: &'a Contact,
    pub question: &'a Question,
    pub speed: f64,
    pub target: f64,
}

impl Search<'_> {
    pub fn contact_at(&self, log_value: f64) -> Option<Contact> {
        let (mut contact, value) = (*self.contact, log_value.exp());
        match self.question.unknown {
            Unknown::Speed => {
                [contact.u1, contact.u2] = [contact.u1, contact.u2].map(|u| u * value / self.speed)
            }
            Unknown::Viscosity => contact.lubricant.viscosity = value,
            Unknown::Load => contact.load = value,
            Unknown::Temperature => {
                contact.lubricant = contact.lubricant.at_temperature(value).ok()?
            }
        }
        Some(contact)
    }

    /// ln(film/target), or NaN where there is no film.
    pub fn miss(&self, log_value: f64, source: FilmSource) -> f64 {
        let films = self.contact_at(log_value).and_then(|contact| {
            let films = source.films(&Conditions::new(&contact).ok()?).ok()?;
            films.central.zip(films.minimum).filter(|_| films.shortfall.is_none())
        });
        let is_central = matches!(self.question.goal, Goal::Central(_));
        films.map_or(f64::NAN, |(central, minimum)| {
            (if is_central { central } else { minimum } / self.target).ln()
        })
    }

    /// Where the formulas pass the target, nearest to the present value first. The recommendation
    /// jumps where it changes formula, so some of these are jumps and not roots.
    pub fn crossings(
        &self,
        source: FilmSource,
        [low, high]: [f64; 2],
        present: f64,
    ) -> impl Iterator<Item = f64> {
        // Most answers are near, and each film is only worked out once the scan reaches it.
        let scan: Vec<_> =
            spacing::linear(low, high, SCAN_POINTS).map(|x| (x, OnceCell::new())).collect();
        let distance = |cell: &usize| (0.5 * (scan[*cell].0 + scan[cell + 1].0) - present).abs();
        let mut cells = Vec::from_iter(0..SCAN_POINTS - 1);
        cells.sort_by(|a, b| distance(a).total_cmp(&distance(b)));
        let miss = move |x| self.miss(x, source);
        cells.into_iter().filter_map(move |cell| {
            let ends = [&scan[cell], &scan[cell + 1]];
            let [before, after] = ends.map(|(x, known)| *known.get_or_init(|| miss(*x)));
            (before * after <= 0.0).then(|| find_root(ends[0].0, ends[1].0, 1e-12, miss))?
        })
    }

    /// Steps out from the formula's answer until the solver's film passes the target, and closes in.
    pub fn refine(
        &self,
        source: FilmSource,
        start: f64,
        [low, high]: [f64; 2],
    ) -> Result<f64, Failure> {
        let miss = |x| {
            let miss = self.miss(x, source);
            if CLOSE_ENOUGH.contains(&miss) { 0.0 } else { miss - CLOSE_ENOUGH.start }
        };
        let known = |x| Some(miss(x)).filter(|m| !m.is_nan()).ok_or(Failure::Unconfirmed);
        let first = known(start)?;
        if first == 0.0 {
            return Ok(start);
        }
        // A real film has a peak or a plateau, which a long stride could pass over.
        let is_real = matches!(source, FilmSource::Simulation(_));
        let (steps, longest) = if is_real { REAL_STRIDES } else { IDEAL_STRIDES };
        let thickens = matches!(self.question.unknown, Unknown::Speed | Unknown::Viscosity);
        let span = if thickens == (first < 0.0) { high - low } else { low - high };
        let (mut near, mut nearest, mut stride) = (start, first, 0.01);
        for _ in 0..steps {
            let far = (near + stride * span).clamp(low, high);
            let stop = Failure::StopsShort { at: near, film: self.target * nearest.exp() };
            let missed = known(far).map_err(|unknown| if is_real { stop } else { unknown })?;
            if missed * first <= 0.0 {
                let root = find_root(near, far, 1e-5 * (high - low), miss);
                return root.filter(|root| miss(*root).abs() < 0.01).ok_or(Failure::Unconfirmed);
            }
            if is_real && first < 0.0 && missed < nearest + LEAST_GAIN * stride {
                let (at, best) = if missed > nearest { (far, missed) } else { (near, nearest) };
                return Err(Failure::LevelsOff { at, film: self.target * best.exp() });
            }
            (near, nearest, stride) = (far, missed, (2.0 * stride).min(longest));
        }
        Err(Failure::Unconfirmed)
    }
}

/// Why the solver gives no answer.
pub(super) enum Failure {
    Unconfirmed,
    /// The film gets no thicker than this, at this logarithm of the unknown.
    LevelsOff {
        at: f64,
        film: f64,
    },
    /// It has this film there, and no solution a stride further.
    StopsShort {
        at: f64,
        film: f64,
    },
}
