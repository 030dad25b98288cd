//! Where a study's films come from. Machines, tables, grades, targets, measurements and maps all
//! ask here.

use crate::base::{Error, Note, Noted, Result, choices, custom_input};
use crate::physics::contact::Conditions;
use crate::physics::film::{Estimate, FilmPair, MODELS, Model};
use crate::physics::real_oil::{Effects, RealOil};
use crate::solver::{SimulateOptions, Solution, SolveOptions, simulate, solve};
use serde::Serialize;

/// The two ways to a contact's film.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize)]
pub enum Source {
    /// The instant estimate of `film`.
    #[default]
    #[serde(rename = "formula")]
    Estimate,
    /// The numerical solution of `simulate`.
    #[serde(rename = "solver")]
    Solver,
}

choices!(Source: "formula" => Estimate, "solver" => Solver);

/// What predicts the films, where a published formula may be chosen too.
#[derive(Debug, Clone, Copy)]
pub enum Theory {
    /// Our own estimate or solution.
    Own(Source),
    /// One of the models.
    Formula(&'static Model),
}

custom_input!(Theory, "string", |input| {
    let own = [Source::Solver, Source::Estimate].map(Self::Own);
    let all = own.into_iter().chain(MODELS.iter().map(|model| Self::Formula(model)));
    input.one_of(&Vec::from_iter(all), |theory| theory.id()).copied()
});

impl Source {
    pub(super) fn with(self, oil: RealOil) -> FilmSource {
        match self {
            Self::Estimate => FilmSource::Estimate(oil),
            Self::Solver => FilmSource::Simulation(oil.into()),
        }
    }
}

impl Theory {
    /// A model's id, `recommended` or `solver`.
    pub fn id(self) -> &'static str {
        match self {
            Self::Own(Source::Estimate) => "recommended",
            Self::Own(Source::Solver) => "solver",
            Self::Formula(model) => model.id,
        }
    }

    /// The name for people.
    pub fn name(self) -> &'static str {
        match self {
            Self::Own(Source::Estimate) => "Recommended formula",
            Self::Own(Source::Solver) => "Solver",
            Self::Formula(model) => model.name,
        }
    }

    /// A published formula is for the ideal contact, whatever the effects.
    pub(super) fn has_effects(self) -> bool {
        !matches!(self, Self::Formula(model) if !model.is_own_fit())
    }

    pub(super) fn with(self, oil: RealOil) -> FilmSource {
        match self {
            Self::Own(source) => source.with(oil),
            Self::Formula(model) if self.has_effects() => FilmSource::Formula(model, oil),
            Self::Formula(model) => FilmSource::Formula(model, RealOil::IDEAL),
        }
    }

    /// Refuses a formula for points on a line, and the reverse. `called` is its name in the error.
    pub(super) fn check_kind(
        self,
        conditions: &Conditions,
        field: &str,
        called: &str,
    ) -> Result<()> {
        match self {
            Self::Formula(model) if !model.is_for(conditions) => {
                Err(Error::conflict(field, format!("{called} is for another kind of contact.")))
            }
            _ => Ok(()),
        }
    }
}

/// A choice of films, with the effects that are in them.
#[derive(Debug, Clone, Copy)]
pub(super) enum FilmSource {
    Estimate(RealOil),
    Formula(&'static Model, RealOil),
    Simulation(SimulateOptions),
    /// For the maps, which are of the ideal contact.
    IdealSolver(SolveOptions),
}

/// A source's answer, in m. A formula or the ideal solver may lack either film.
#[derive(Default)]
pub(super) struct Films {
    pub central: Option<f64>,
    pub minimum: Option<f64>,
    /// Central over minimum, from a formula that gives the ratio itself.
    pub ratio: Option<f64>,
    /// The relative numerical error of each: zero for a formula, and infinite if it is unknown.
    errors: [f64; 2],
    /// All of a simulation. If it has not converged, the films are its estimate.
    pub simulation: Option<Noted<Solution>>,
}

impl FilmSource {
    pub fn theory(self) -> Theory {
        match self {
            Self::Estimate(_) => Theory::Own(Source::Estimate),
            Self::Formula(model, _) => Theory::Formula(model),
            Self::Simulation(_) | Self::IdealSolver(_) => Theory::Own(Source::Solver),
        }
    }

    /// Whether a contact takes milliseconds or more, and its films have a numerical error. A study
    /// then asks for fewer, and does not differentiate them finely.
    pub fn is_numerical(self) -> bool {
        matches!(self, Self::Simulation(_) | Self::IdealSolver(_))
    }

    /// A simulation on no finer a grid than this.
    pub fn capped_at(self, cells: usize) -> Self {
        match self {
            Self::Simulation(options) => {
                Self::Simulation(SimulateOptions { max_grid: Some(cells), ..options })
            }
            _ => self,
        }
    }

    pub fn films(self, conditions: &Conditions) -> Result<Films> {
        Ok(match self {
            Self::Estimate(oil) => Effects::new(conditions, &oil)?.estimate(conditions).real.into(),
            Self::Formula(model, oil) => {
                let Estimate { central, minimum, ratio, .. } = model.estimate(conditions);
                match central.zip(minimum).filter(|_| !oil.is_ideal()) {
                    Some((central, minimum)) => Effects::new(conditions, &oil)?
                        .real_films(conditions, FilmPair { central, minimum })
                        .into(),
                    None => Films { central, minimum, ratio, ..Films::default() },
                }
            }
            Self::Simulation(_) if conditions.is_at_rest() => FilmPair::default().into(),
            Self::Simulation(options) => {
                let found = simulate(&conditions.contact, &options)?;
                let (errors, films) = (errors(&found), found.films());
                Films { errors, simulation: Some(found), ..films.into() }
            }
            Self::IdealSolver(options) => {
                let found = solve(&conditions.contact, &options)?;
                let Solution { central, minimum, .. } = *found;
                Films { central, minimum, errors: errors(&found), ..Films::default() }
            }
        })
    }
}

fn errors(solution: &Solution) -> [f64; 2] {
    [solution.central_error, solution.minimum_error].map(|error| error.unwrap_or(f64::INFINITY))
}

impl From<FilmPair> for Films {
    fn from(FilmPair { central, minimum }: FilmPair) -> Self {
        Self { central: Some(central), minimum: Some(minimum), ..Self::default() }
    }
}

impl Films {
    /// Both films, unless they only stand in for a simulation that did not converge.
    pub fn confirmed(&self) -> Option<FilmPair> {
        let is_confirmed = self.simulation.as_ref().is_none_or(|found| found.converged);
        is_confirmed.then_some(FilmPair { central: self.central?, minimum: self.minimum? })
    }

    /// The central and the minimum film, each if its numerical error is at most this.
    pub fn within(&self, error: f64) -> [Option<f64>; 2] {
        [0, 1].map(|i| [self.central, self.minimum][i].filter(|_| self.errors[i] <= error))
    }
}

/// A solution's notes, but for those on friction and on its guessed constants.
pub(super) fn notes_on_film(solution: &Noted<Solution>) -> impl Iterator<Item = Note> {
    const BESIDE_THE_FILM: [&str; 3] = ["friction-too-high", "mixed-friction", "constants-guessed"];
    solution.coded_notes.iter().filter(|note| !BESIDE_THE_FILM.contains(&note.code)).cloned()
}
