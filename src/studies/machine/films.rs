//! The films at the places of a machine element: estimated together, or solved together.

use crate::base::Severity::Caution;
use crate::base::{Note, Noted, Result, apply, output};
use crate::physics::contact::{Conditions, InletHeating};
use crate::physics::film::{FilmPair, film_warnings};
use crate::physics::lubricant::{Fluid, Lubricant};
use crate::physics::real_oil::{Effects, InstantFilm, RealOil, Supply};
use crate::solver::Solution;
use crate::studies::source::notes_on_film;

/// A grease's supply, as a share of the oil that passes through the thinnest contact when it is
/// flooded. It is a guess.
const GREASE_SUPPLY: f64 = 0.7;

/// Contacts in one oil, in their order along a path or across a bearing. There is at least one.
pub(crate) struct Places {
    pub contacts: Vec<Conditions>,
    /// The indices of those that are always solved. Between them the films are smooth. Where two
    /// places are equal, the earlier in this list stands for both.
    pub anchors: Vec<usize>,
    pub oil: RealOil,
    /// Whether a supply that is not given is a grease's.
    pub is_greased: bool,
}

/// What a limited supply of oil does.
#[apply(output!)]
#[derive(Copy)]
pub struct Starved {
    /// The sum of the layers on both surfaces, given or guessed, m.
    pub oil_layer: f64,
    /// What is left of the thinnest contact's central film, by Chevalier's formula.
    pub factor: f64,
}

/// One estimate and one answer for each place.
pub(crate) struct Films {
    pub estimates: Vec<InstantFilm>,
    /// By the source that was asked for.
    pub real: Vec<FilmPair>,
    pub thinnest: usize,
    /// The effects, with a grease's guessed supply.
    pub oil: RealOil,
    /// That of the thinnest place, if the solver was asked.
    pub solution: Option<Noted<Solution>>,
    /// How many places the solver failed at. They keep their estimates.
    pub failures: usize,
}

impl Places {
    /// Places that are all solved.
    pub fn each(contacts: Vec<Conditions>, oil: RealOil, is_greased: bool) -> Self {
        Self { anchors: (0..contacts.len()).collect(), contacts, oil, is_greased }
    }

    /// The same places in another oil, whose data give its temperature.
    pub fn in_oil(&self, lubricant: Lubricant) -> Result<Self> {
        let fluid = Fluid::new(&lubricant)?;
        Ok(Self {
            contacts: self.contacts.iter().map(|one| one.with_oil(lubricant, fluid)).collect(),
            anchors: self.anchors.clone(),
            oil: self.oil.at_its_own_temperature(),
            is_greased: self.is_greased,
        })
    }

    /// With a grease's guessed supply.
    pub(super) fn estimates(&self) -> Result<Films> {
        let films = self.estimated(self.oil)?;
        let worst = &self.contacts[films.thinnest];
        if worst.is_at_rest() || !self.is_greased || self.oil.supply.is_some() {
            return Ok(films);
        }
        let passed = worst.oil_passed(films.thinnest().central);
        self.estimated(self.oil.starved(GREASE_SUPPLY * passed))
    }

    fn estimated(&self, oil: RealOil) -> Result<Films> {
        let estimate = |one| Ok(Effects::new(one, &oil)?.estimate(one));
        let estimates: Vec<_> = self.contacts.iter().map(estimate).collect::<Result<_>>()?;
        let real = Vec::from_iter(estimates.iter().map(|estimate| estimate.real));
        let thinnest = self.least(|at| real[at].minimum);
        Ok(Films { estimates, real, thinnest, oil, solution: None, failures: 0 })
    }

    /// The index of the place with the least value. Of equals, the first anchor wins.
    pub fn least(&self, value: impl Fn(usize) -> f64) -> usize {
        let candidates = self.anchors.iter().copied().chain(0..self.contacts.len());
        candidates.min_by(|a, b| value(*a).total_cmp(&value(*b))).unwrap_or(0)
    }

    /// What to beware of at any place, each kind once.
    pub fn notes(&self, films: &Films) -> Vec<Note> {
        let on_heat = self.heat_left_out(films).and_then(|worst| match self.contacts.len() {
            1 => worst.note(),
            _ => worst.note_on("the film at the worst place"),
        });
        let on_estimate = films.estimates[films.thinnest].caution().filter(|_| !films.is_solved());
        let mut notes =
            Vec::from_iter([self.on_failures(films), on_estimate, on_heat].into_iter().flatten());

        let each = self.contacts.iter().zip(&films.real);
        let on_films = each.flat_map(|(one, film)| film_warnings(one, film.minimum));
        for note in on_films.chain(films.solution.iter().flat_map(notes_on_film)) {
            match notes.iter_mut().find(|known| known.code == note.code) {
                Some(known) => known.keep_greatest(&note),
                None => notes.push(note),
            }
        }
        notes
    }

    /// What heat would take at the place that loses most, if it is turned off.
    pub fn heat_left_out(&self, films: &Films) -> Option<InletHeating> {
        let unheated = self.contacts.iter().filter(|_| films.oil.heat.is_none());
        let losses = unheated.map(|one| Effects::new(one, &films.oil).ok()?.heat_left_out(one));
        Some(InletHeating::worst(losses)?.1)
    }

    fn on_failures(&self, films: &Films) -> Option<Note> {
        let text = match (films.failures, self.contacts.len()) {
            (0, _) => return None,
            (_, 1) => {
                "The solver did not converge, so these films are the instant estimate.".to_owned()
            }
            (1, _) => {
                "The solver did not converge at one place, whose films are the instant estimate."
                    .to_owned()
            }
            (count, _) => format!(
                "The solver did not converge at {count} places, whose films are the instant estimate."
            ),
        };
        Some(Note::new(Caution, "not-converged", text).count("places", films.failures))
    }
}

impl Films {
    pub fn thinnest(&self) -> FilmPair {
        self.real[self.thinnest]
    }

    /// Whether the thinnest film is the solver's.
    pub fn is_solved(&self) -> bool {
        self.solution.as_ref().is_some_and(|found| found.converged)
    }

    pub fn starvation(&self) -> Option<Starved> {
        let (Supply { oil_layer, .. }, estimate) =
            (self.oil.supply?, self.estimates[self.thinnest]);
        Some(Starved { oil_layer, factor: estimate.factors.starvation })
    }

    /// A place's minimum film over its estimate: 1 unless it was solved.
    pub fn correction(&self, at: usize) -> f64 {
        let estimate = self.estimates[at].real.minimum;
        if estimate > 0.0 { self.real[at].minimum / estimate } else { 1.0 }
    }
}
