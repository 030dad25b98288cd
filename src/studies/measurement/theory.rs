//! Films at any speed and α.

use super::Measured;
use crate::base::input::custom_input;
use crate::physics::contact::Conditions;
use crate::physics::film::{MODELS, Model};
use crate::studies::source::FilmSource;

/// What predicts the films.
#[derive(Debug, Clone, Copy)]
pub enum Theory {
    /// A published formula.
    Formula(&'static Model),
    /// The numerical solution.
    Solver,
}

impl Theory {
    /// The formula's id, or `solver`.
    pub fn id(self) -> &'static str {
        FilmSource::from(self).id()
    }

    /// Its name for people.
    pub fn name(self) -> &'static str {
        FilmSource::from(self).name()
    }
}

impl From<Theory> for FilmSource {
    fn from(theory: Theory) -> Self {
        match theory {
            Theory::Formula(model) => Self::Formula(model),
            Theory::Solver => Self::solver(),
        }
    }
}

custom_input!(Theory, "string", |input| {
    let all = MODELS.iter().map(|model| Self::Formula(model)).chain([Self::Solver]);
    input.one_of(&all.collect::<Vec<_>>(), |theory| theory.id()).copied()
});

/// The contact in pure rolling at a mean speed.
pub(super) fn at_speed(base: &Conditions, speed: f64) -> Conditions {
    base.rolling_at(base.contact.load, speed)
}

/// The contact with another α, unless its pressure law cannot have that one.
pub(super) fn with_alpha(base: &Conditions, alpha: f64) -> Option<Conditions> {
    let mut contact = base.contact;
    contact.lubricant.alpha = alpha;
    Conditions::new(&contact).ok()
}

/// A source's value at each speed; NaN where it has none.
pub(super) fn predicted(
    source: FilmSource,
    base: &Conditions,
    quantity: Measured,
    speeds: &[f64],
) -> Vec<f64> {
    let value = |&speed: &f64| {
        let films = source.films(&at_speed(base, speed)).unwrap_or_default();
        let [central, minimum] = [films.central, films.minimum].map(|h| h.unwrap_or(f64::NAN));
        let own_ratio = films.ratio.filter(|_| quantity == Measured::Ratio);
        own_ratio.unwrap_or(quantity.of(central, minimum))
    };
    speeds.iter().map(value).collect()
}
