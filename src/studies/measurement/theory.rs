//! A formula or the solver, as a source of films at any speed and α.

use super::Measured;
use crate::base::input::custom_input;
use crate::physics::contact::Conditions;
use crate::physics::film::{MODELS, Model};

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
        match self {
            Self::Formula(model) => model.id,
            Self::Solver => "solver",
        }
    }

    /// Its name for people.
    pub fn name(self) -> &'static str {
        match self {
            Self::Formula(model) => model.name,
            Self::Solver => "Solver",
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

/// A formula's value at each speed; NaN where it has none.
pub(super) fn by_formula(
    model: &Model,
    base: &Conditions,
    quantity: Measured,
    speeds: &[f64],
) -> Vec<f64> {
    let value = |&speed: &f64| {
        let estimate = model.estimate(&at_speed(base, speed));
        let [central, minimum] =
            [estimate.central, estimate.minimum].map(|h| h.unwrap_or(f64::NAN));
        let own_ratio = estimate.ratio.filter(|_| quantity == Measured::Ratio);
        own_ratio.unwrap_or(quantity.of(central, minimum))
    };
    speeds.iter().map(value).collect()
}
