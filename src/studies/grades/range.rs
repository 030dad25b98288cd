//! The grades that suffice, by the solver. The film rises with the grade until heat thins it again,
//! so they form one range, and only its two ends need to be solved.

use super::trial::Trial;
use super::{GradeFilm, OilFilm};
use crate::base::numerics::interpolation::lerp;
use crate::physics::film::FilmPair;
use crate::physics::lubricant::Lubricant;
use crate::studies::Source;
use std::ops::RangeInclusive;

/// What is left of a solved grade's correction one grade thinner, where the oil heats up less.
const FADING: f64 = 0.7;

pub(super) struct GradeRange<'a> {
    trial: &'a Trial,
    oils: &'a [Lubricant],
    estimates: Vec<OilFilm>,
    /// Of the grades that the solver has tried.
    tried: Vec<Option<OilFilm>>,
}

impl<'a> GradeRange<'a> {
    /// Corrects the estimated `grades`, whose lubricants are `oils`. `present` has been solved.
    pub fn confirm(
        trial: &'a Trial,
        oils: &'a [Lubricant],
        present: OilFilm,
        grades: &mut [GradeFilm],
    ) {
        let estimates = Vec::from_iter(grades.iter().map(|one| one.film));
        let is_present =
            |oil: &Lubricant| oil.viscosity == present.viscosity && oil.alpha == present.alpha;
        let tried = oils.iter().map(|oil| is_present(oil).then_some(present)).collect();
        let mut range = Self { trial, oils, estimates, tried };
        let sufficient = range.thinnest().map(|first| range.from(first));
        for (at, grade) in grades.iter_mut().enumerate() {
            let is_inside = sufficient.as_ref().is_some_and(|range| range.contains(&at));
            grade.film =
                range.tried[at].unwrap_or(OilFilm { suffices: is_inside, ..range.corrected(at) });
        }
    }

    fn thinnest(&mut self) -> Option<usize> {
        let margins = self.estimates.iter().map(|film| film.margin).enumerate();
        let best = margins.max_by(|a, b| a.1.total_cmp(&b.1))?.0;
        let start = self.estimates.iter().position(|film| film.suffices).unwrap_or(best);
        let known = self.tried.iter().position(|film| film.is_some_and(|film| film.suffices));
        let mut first = self.climb(start, 1).or_else(|| self.climb(start, -1)).or(known)?;
        while first > 0 && self.holds(first - 1) {
            first -= 1;
        }
        Some(first)
    }

    /// The range that begins with a grade that suffices.
    fn from(&mut self, first: usize) -> RangeInclusive<usize> {
        let count = self.oils.len();
        let mut last = (first + 1..count)
            .take_while(|at| self.corrected(*at).suffices)
            .last()
            .unwrap_or(first);
        while !self.holds(last) {
            last -= 1;
        }
        while last + 1 < count && self.holds(last + 1) {
            last += 1;
        }
        first..=last
    }

    /// The first grade that suffices on the way from `start`, for as long as the margin grows.
    fn climb(&mut self, start: usize, step: isize) -> Option<usize> {
        let (mut at, mut last_margin) = (start, 0.0);
        while !self.holds(at) {
            let margin = self.tried[at].unwrap_or(self.estimates[at]).margin;
            if margin <= last_margin {
                return None;
            }
            last_margin = margin;
            at = at.checked_add_signed(step).filter(|next| *next < self.oils.len())?;
        }
        Some(at)
    }

    /// Solves a grade, once. One that the solver cannot confirm does not suffice.
    fn holds(&mut self, at: usize) -> bool {
        let estimate = self.estimates[at];
        !self.trial.lacks_kappa(&estimate)
            && (self.tried[at].get_or_insert_with(|| {
                let film = self.trial.film(self.oils[at], Source::Solver).unwrap_or(estimate);
                OilFilm { suffices: film.suffices && film.is_solved, ..film }
            }))
            .suffices
    }

    /// A grade's estimate, corrected as its solved neighbours were.
    fn corrected(&self, at: usize) -> OilFilm {
        let solved = |at: usize| Some((at, self.tried[at].filter(|film| film.is_solved)?));
        let (thinner, thicker) =
            ((0..at).rev().find_map(solved), (at..self.oils.len()).find_map(solved));
        // Past its range the estimate can jump, and is then no guide between two solutions.
        let between =
            thinner.zip(thicker).map_or(&[][..], |(low, high)| &self.estimates[low.0..=high.0]);
        let is_guide = between.is_sorted_by_key(|film| film.minimum);
        let correct = |of: fn(&OilFilm) -> f64| {
            let guide = |at: usize| if is_guide { of(&self.estimates[at]) } else { 1.0 };
            let error = |(at, film): (usize, OilFilm)| (at as f64, (of(&film) / guide(at)).ln());
            let correction = match (thinner.map(error), thicker.map(error)) {
                (Some(low), Some(high)) => {
                    lerp(low.1, high.1, (at as f64 - low.0) / (high.0 - low.0))
                }
                (None, Some(high)) => high.1 * FADING.powf(high.0 - at as f64),
                (low, None) => low.map_or(0.0, |low| low.1),
            };
            guide(at) * correction.exp()
        };
        let films = FilmPair {
            central: correct(|film| film.central),
            minimum: correct(|film| film.minimum),
        };
        self.trial.rate(self.oils[at], films)
    }
}
