//! The contacts of a machine element, each with its film and pressure.

use super::films::{Films, Places, Starved};
use crate::base::{Note, Noted, Notes, apply, output};
use crate::physics::contact::{Conditions, Contact, Geometry};
use crate::physics::film::{FilmPair, LambdaRatio, Recommendation};
use crate::physics::real_oil::RealOil;
use crate::solver::Solution;
use crate::studies::Source;
use serde::{Serialize, Serializer};

/// One contact in a machine element, in SI.
#[apply(output!)]
pub struct MachineContact {
    /// The name for programs: `inner`, `outer`, `A` to `E`, `thinnest` or `highest-pressure`.
    pub id: &'static str,
    /// The name for people.
    pub name: &'static str,
    /// On gears, the distance from A along the path of contact.
    pub position: Option<f64>,
    /// The contact as `film` and `simulate` take it.
    #[serde(serialize_with = "without_oil")]
    #[cfg_attr(feature = "wasm", tsify(type = "SiContact"))]
    pub contact: Contact,
    /// The real central film.
    pub central: f64,
    /// The real minimum film.
    pub minimum: f64,
    /// Λ, if a roughness was given.
    pub lambda_ratio: Option<LambdaRatio>,
    /// The estimated films without heat, shear thinning or starvation.
    pub ideal: FilmPair,
    /// The Hertz pressure.
    pub max_pressure: f64,
    /// The entrainment speed.
    pub speed: f64,
    /// |u₁ − u₂|.
    pub sliding_speed: f64,
    /// On gears, the highest load per length of contact line that this point meets. Helical teeth are
    /// taken as loaded so along a whole contact line.
    pub load_per_length: Option<f64>,
    /// On gears, Blok's flash temperature: how far the flanks warm above their bulk as they pass, K.
    pub flash_temperature: Option<f64>,
    /// Where the ideal films come from.
    pub recommendation: Recommendation,
}

/// The named contacts of a machine element, and the worst of them.
#[apply(output!)]
pub struct MachineFilm {
    /// The contacts.
    pub contacts: Vec<MachineContact>,
    /// The index of the one with the thinnest film.
    pub thinnest: usize,
    /// The index of the one with the highest pressure.
    pub highest_pressure: usize,
    /// The thinnest contact's films without heat, shear thinning or starvation.
    pub ideal: FilmPair,
    /// What gave the thinnest film. It is the estimate wherever the solver did not converge.
    #[cfg_attr(feature = "wasm", tsify(type = "'formula' | 'solver'"))]
    pub source: Source,
    /// The effects with which `film` and `simulate` give each contact the films that it has here.
    #[cfg_attr(feature = "wasm", tsify(type = "Effects"))]
    pub effects: RealOil,
    /// What a limited supply of oil does, if there is one.
    pub starvation: Option<Starved>,
    /// The thinnest contact as `simulate` returns it, if the solver was asked.
    pub solution: Option<Noted<Solution>>,
    /// What to beware of.
    pub notes: Notes,
}

/// A place's id and its name; empty for most.
pub(super) type Label = (&'static str, &'static str);

const THINNEST: Label = ("thinnest", "Thinnest film");
const HIGHEST_PRESSURE: Label = ("highest-pressure", "Highest pressure");

impl MachineContact {
    pub(super) fn new(
        conditions: &Conditions,
        (films, at): (&Films, usize),
        (id, name): Label,
    ) -> Self {
        let (FilmPair { central, minimum }, ideal) = (films.real[at], films.estimates[at].ideal);
        Self {
            id,
            name,
            position: None,
            contact: conditions.contact,
            central,
            minimum,
            lambda_ratio: LambdaRatio::new(minimum, conditions.contact.roughness),
            ideal: ideal.films(),
            max_pressure: conditions.hertz.max_pressure,
            speed: conditions.speed,
            sliding_speed: conditions.sliding_speed(),
            load_per_length: None,
            flash_temperature: None,
            recommendation: ideal,
        }
    }
}

impl Places {
    /// The index of the place with the highest pressure.
    pub fn highest_pressure(&self) -> usize {
        self.least(|at| -self.contacts[at].hertz.max_pressure)
    }
}

impl MachineFilm {
    /// Keeps the places that have a label, and the worst ones. Warnings come from all of them, and
    /// `own` are those of the machine element.
    pub(super) fn new(
        places: &Places,
        films: &Films,
        mut labels: Vec<Label>,
        contact: impl Fn(usize, Label) -> MachineContact,
        own: Vec<Note>,
    ) -> Self {
        let worst = [(films.thinnest, THINNEST), (places.highest_pressure(), HIGHEST_PRESSURE)];
        for (at, label) in worst {
            if labels[at].0.is_empty() {
                labels[at] = label;
            }
        }
        let named = Vec::from_iter((0..labels.len()).filter(|at| !labels[*at].0.is_empty()));
        let [thinnest, highest_pressure] =
            worst.map(|(at, _)| named.partition_point(|one| *one < at));
        Self {
            contacts: named.iter().map(|&at| contact(at, labels[at])).collect(),
            thinnest,
            highest_pressure,
            ideal: films.estimates[films.thinnest].ideal.films(),
            source: if films.is_solved() { Source::Solver } else { Source::Estimate },
            effects: films.oil,
            starvation: films.starvation(),
            solution: films.solution.clone(),
            notes: [places.notes(films), own].concat(),
        }
    }
}

/// The oil is left for the caller to add, in the form in which it was given.
fn without_oil<S: Serializer>(contact: &Contact, serializer: S) -> Result<S::Ok, S::Error> {
    #[derive(Serialize)]
    struct Dry {
        geometry: Geometry,
        modulus: f64,
        load: f64,
        u1: f64,
        u2: f64,
        #[serde(skip_serializing_if = "Option::is_none")]
        roughness: Option<f64>,
    }
    let Contact { geometry, modulus, load, u1, u2, roughness, .. } = *contact;
    Dry { geometry, modulus, load, u1, u2, roughness }.serialize(serializer)
}
