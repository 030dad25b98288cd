//! A contact with one input left open.

use super::{Goal, Question, Unknown};
use crate::base::units::Measure;
use crate::base::units::measure::{FORCE, SPEED, TEMPERATURE, VISCOSITY};
use crate::base::{Error, ErrorCode, Note, Result};
use crate::physics::contact::{Conditions, Contact};
use crate::physics::lubricant::Lubricant;
use crate::physics::lubricant::oil::DataSheet;
use crate::physics::real_oil::{Effects, Origin, RealOil, Shear};
use crate::studies::Source;
use crate::studies::source::notes_on_film;

/// The load is searched up to this Hertz pressure.
const MAX_PRESSURE: f64 = 5e9;

pub(super) struct Variation {
    base: Conditions,
    oil: RealOil,
    unknown: Unknown,
    goal: Goal,
    pub measure: &'static Measure,
    pub present: f64,
    /// The values to search, from the one with the thinnest film.
    pub range: [f64; 2],
}

impl Variation {
    /// For a contact that moves.
    pub fn new(base: Conditions, effects: &Effects, question: &Question) -> Result<Self> {
        let Question { unknown, goal, oil, .. } = *question;
        let Conditions { contact, hertz, .. } = base;
        let (measure, present, range) = match unknown {
            Unknown::Speed => (&SPEED, base.speed, [1e-6, 300.0]),
            Unknown::Viscosity => (&VISCOSITY, contact.lubricant.viscosity, [2e-4, 100.0]),
            Unknown::Load => {
                let power = if hertz.ry.is_some() { 3 } else { 2 };
                let heaviest = contact.load * (MAX_PRESSURE / hertz.max_pressure).powi(power);
                (&FORCE, contact.load, [heaviest, 1e-12 * heaviest])
            }
            Unknown::Temperature => {
                let reason = "A temperature can only be found for an oil that is given by its \
                    name, grade or data sheet.";
                let missing = || Error::new(ErrorCode::Missing, "lubricant.dataSheet", reason);
                let origin = contact.lubricant.origin.ok_or_else(missing)?;
                let [coldest, hottest] = DataSheet::TEMPERATURES;
                (&TEMPERATURE, origin.data().temperature(), [hottest, coldest])
            }
        };
        let (base, oil) = match unknown {
            Unknown::Viscosity if contact.lubricant.origin.is_some() => {
                by_numbers(contact, oil, effects)?
            }
            Unknown::Temperature => (base, oil.at_its_own_temperature()),
            _ => (base, oil),
        };
        Ok(Self { base, oil, unknown, goal, measure, present, range })
    }

    /// None where there is no such contact, as for an oil too thin for its pressure law.
    pub fn contact_at(&self, value: f64) -> Option<Conditions> {
        let Self { base, .. } = self;
        let lubricant = match self.unknown {
            Unknown::Speed => return Some(base.running_at(base.contact.load, value)),
            Unknown::Load => return Conditions::new(&Contact { load: value, ..base.contact }).ok(),
            Unknown::Viscosity => Lubricant { viscosity: value, ..base.contact.lubricant },
            Unknown::Temperature => base.contact.lubricant.at_temperature(value).ok()?,
        };
        Conditions::new(&Contact { lubricant, ..base.contact }).ok()
    }

    pub fn effects(&self, conditions: &Conditions) -> Result<Effects> {
        Effects::new(conditions, &self.oil)
    }

    /// What the solver has to say of a contact's films, such as that it missed its tolerance.
    pub fn solver_notes(&self, conditions: &Conditions) -> Result<Vec<Note>> {
        let solution = Source::Solver.with(self.oil).films(conditions)?.simulation;
        Ok(solution.iter().flat_map(notes_on_film).collect())
    }

    /// The film that the goal is about; NaN where there is none.
    pub fn film_at(&self, value: f64, source: Source) -> f64 {
        let films = |contact| source.with(self.oil).films(&contact).ok()?.confirmed();
        self.contact_at(value).and_then(films).map_or(f64::NAN, |films| match self.goal {
            Goal::Central(_) => films.central,
            Goal::Minimum(_) | Goal::Lambda(_) => films.minimum,
        })
    }
}

/// With another viscosity, an oil is no longer that of its data. It is then one that can be typed:
/// a viscosity and α, with the constants that the data gave.
fn by_numbers(
    mut contact: Contact,
    oil: RealOil,
    effects: &Effects,
) -> Result<(Conditions, RealOil)> {
    contact.lubricant.origin = None;
    let shear = oil.shear.map(|shear| Shear { law: Some(effects.shear_law()), ..shear });
    let own = effects.constants.iter().filter(|constant| constant.origin == Origin::Oil);
    let oil = own.fold(RealOil { shear, ..oil }, |oil, one| oil.with_constant(one.id, one.value));
    Ok((Conditions::new(&contact)?, oil))
}
