//! The contacts of a machine element, each with its film and pressure.

use crate::base::note::{Note, Noted};
use crate::physics::contact::{Conditions, Contact, Geometry, InletHeating};
use crate::physics::film::{LambdaRatio, Recommendation, isothermal_warnings};
use serde::{Serialize, Serializer};

/// One contact in a machine element, in SI.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct MachineContact {
    /// Its name for programs: `inner`, `outer`, `A` to `E`, `thinnest` or `highest-pressure`.
    pub id: &'static str,
    /// Its name for people.
    pub name: &'static str,
    /// On gears, the distance from A along the path of contact.
    pub position: Option<f64>,
    /// The contact as `film` and `solve` take it.
    #[serde(serialize_with = "without_oil")]
    #[cfg_attr(feature = "wasm", tsify(type = "SiContact"))]
    pub contact: Contact,
    /// The central film.
    pub central: f64,
    /// The minimum film.
    pub minimum: f64,
    /// Λ, if a roughness was given.
    pub lambda_ratio: Option<LambdaRatio>,
    /// The Hertz pressure.
    pub max_pressure: f64,
    /// The entrainment speed.
    pub speed: f64,
    /// |u₁ − u₂|.
    pub sliding_speed: f64,
    /// Where the films come from.
    pub recommendation: Recommendation,
}

/// The named contacts of a machine element, and the worst of them.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct MachineFilm {
    /// The contacts.
    pub contacts: Vec<MachineContact>,
    /// The index of the one with the thinnest film.
    pub thinnest: usize,
    /// The index of the one with the highest pressure.
    pub highest_pressure: usize,
    /// What to beware of.
    pub notes: Vec<String>,
}

impl MachineContact {
    /// The contacts by one formula, as yet without names.
    pub(super) fn assess(all: &[Conditions]) -> Vec<Self> {
        let assess = |(conditions, recommendation): (&Conditions, Recommendation)| Self {
            id: "",
            name: "",
            position: None,
            contact: conditions.contact,
            central: recommendation.central,
            minimum: recommendation.minimum,
            lambda_ratio: LambdaRatio::new(recommendation.minimum, conditions.contact.roughness),
            max_pressure: conditions.hertz.max_pressure,
            speed: conditions.speed,
            sliding_speed: conditions.sliding_speed(),
            recommendation,
        };
        all.iter().zip(Recommendation::shared(all)).map(assess).collect()
    }
}

impl MachineFilm {
    /// Keeps the contacts that have a name, and the worst ones. Warnings come from all of them,
    /// and `own` are those of the machine element.
    pub(super) fn new(
        conditions: &[Conditions],
        mut contacts: Vec<MachineContact>,
        own: Vec<Note>,
    ) -> Noted<Self> {
        let heating = InletHeating::worst(conditions.iter().map(InletHeating::of));
        let heated = heating.and_then(|(_, worst)| worst.note_on("the film at the worst place"));
        let mut notes = Vec::from_iter(heated);
        let each = conditions.iter().zip(&contacts);
        for note in each.flat_map(|(c, one)| isothermal_warnings(c, one.minimum)) {
            match notes.iter_mut().find(|known| known.code == note.code) {
                Some(known) => known.keep_greatest(&note),
                None => notes.push(note),
            }
        }
        notes.extend(own);
        let thinness = |one: &MachineContact| one.minimum;
        let relief = |one: &MachineContact| -one.max_pressure;
        for (worst, id, name) in [
            (least(&contacts, thinness), "thinnest", "Thinnest film"),
            (least(&contacts, relief), "highest-pressure", "Highest pressure"),
        ] {
            if contacts[worst].id.is_empty() {
                (contacts[worst].id, contacts[worst].name) = (id, name);
            }
        }
        contacts.retain(|one| !one.id.is_empty());
        let (thinnest, highest_pressure) = (least(&contacts, thinness), least(&contacts, relief));
        Noted::new(notes, |notes| Self { contacts, thinnest, highest_pressure, notes })
    }
}

/// The index of the least value. Of equals, a named contact wins.
fn least(contacts: &[MachineContact], value: fn(&MachineContact) -> f64) -> usize {
    let order = |a: &MachineContact, b: &MachineContact| {
        value(a).total_cmp(&value(b)).then(a.id.is_empty().cmp(&b.id.is_empty()))
    };
    (0..contacts.len()).min_by(|&a, &b| order(&contacts[a], &contacts[b])).unwrap_or(0)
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
