//! Films at any speed and α.

use super::Measured;
use crate::physics::contact::Conditions;
use crate::studies::source::FilmSource;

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
