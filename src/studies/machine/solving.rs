//! Solves a row of places. The solved film over the estimate varies slowly along it, so that ratio
//! is interpolated wherever a solution in between confirms it.

use super::films::{Films, Places};
use crate::base::numerics::interpolation::lerp;
use crate::base::{Noted, Result};
use crate::physics::film::FilmPair;
use crate::solver::Solution;
use crate::studies::Source;

/// How far a solved film may be from the interpolated one, as a logarithm, for its stretch to be
/// left at that. It is half the solver's tolerance.
const SMOOTH: f64 = 0.01;

impl Places {
    pub fn films(&self, source: Source) -> Result<Films> {
        let films = self.estimates()?;
        if source == Source::Estimate || self.contacts[films.thinnest].is_at_rest() {
            return Ok(films);
        }
        Solving::films(self, films)
    }
}

struct Solving<'a> {
    places: &'a Places,
    estimated: Films,
    solutions: Vec<Option<Noted<Solution>>>,
}

impl<'a> Solving<'a> {
    /// For places that move. The thinnest is always one that was solved itself.
    fn films(places: &'a Places, estimated: Films) -> Result<Films> {
        let count = places.contacts.len();
        let mut solving = Self { places, estimated, solutions: vec![None; count] };
        let anchors = Vec::from_iter((0..count).filter(|at| places.anchors.contains(at)));
        for &anchor in &anchors {
            solving.solve(anchor)?;
        }
        for pair in anchors.windows(2) {
            solving.refine(pair[0], pair[1])?;
        }
        loop {
            let real = Vec::from_iter((0..count).map(|at| solving.film(at)));
            let thinnest = places.least(|at| real[at].minimum);
            if solving.solutions[thinnest].is_some() {
                let Self { estimated, mut solutions, .. } = solving;
                let failures = solutions.iter().flatten().filter(|one| !one.converged).count();
                let solution = solutions.swap_remove(thinnest);
                return Ok(Films { real, thinnest, solution, failures, ..estimated });
            }
            solving.solve(thinnest)?;
        }
    }

    fn solve(&mut self, at: usize) -> Result<()> {
        let source = Source::Solver.with(self.estimated.oil);
        self.solutions[at] = source.films(&self.places.contacts[at])?.simulation;
        Ok(())
    }

    /// Halves a stretch until its middle is as expected. Where the solver fails, each try is slow.
    fn refine(&mut self, from: usize, to: usize) -> Result<()> {
        if to < from + 2 || self.solved(from).and(self.solved(to)).is_none() {
            return Ok(());
        }
        let middle = from.midpoint(to);
        let expected = self.film(middle);
        self.solve(middle)?;
        let found = self.film(middle);
        let ratios = [found.central / expected.central, found.minimum / expected.minimum];
        if ratios.iter().any(|ratio| ratio.ln().abs() > SMOOTH) {
            self.refine(from, middle)?;
            self.refine(middle, to)?;
        }
        Ok(())
    }

    fn solved(&self, at: usize) -> Option<FilmPair> {
        self.solutions[at].as_ref().filter(|found| found.converged).map(|found| found.films())
    }

    fn film(&self, at: usize) -> FilmPair {
        if let Some(found) = &self.solutions[at] {
            return found.films();
        }
        let estimates = &self.estimated.real;
        let known = |at: usize| Some((at, self.solved(at)?));
        let (before, after) =
            ((0..at).rev().find_map(known), (at..estimates.len()).find_map(known));
        let Some((first, last)) = before.or(after).zip(after.or(before)) else {
            return estimates[at];
        };
        let along =
            if first.0 < last.0 { (at - first.0) as f64 / (last.0 - first.0) as f64 } else { 0.0 };
        let corrected = |of: fn(FilmPair) -> f64| {
            let [first, last] = [first, last].map(|(at, solved)| of(solved) / of(estimates[at]));
            of(estimates[at]) * lerp(first, last, along)
        };
        let central = corrected(|films| films.central);
        FilmPair { central, minimum: corrected(|films| films.minimum).min(central) }
    }
}
