//! Friction against sliding, at one mean speed.

use super::TractionOptions;
use super::sheared_film::ShearedFilm;
use crate::base::numerics::spacing;
use crate::base::{Result, Samples, apply, output};
use crate::physics::contact::Contact;

const POINTS: usize = 33;
/// From a creep so slight that the oil may be elastic, to one surface at rest.
const RATIOS: [f64; 2] = [1e-6, 2.0];

/// A traction curve, in SI.
#[apply(output!)]
pub struct TractionCurve {
    /// The slide-roll ratios, from 10⁻⁶ to 2, or as far as the contact's own.
    pub slide_roll_ratio: Samples,
    /// The sliding speed at each point of the curve.
    pub sliding_speed: Samples,
    /// The friction coefficient.
    pub friction: Samples,
    /// The power lost to sliding.
    pub power: Samples,
    /// The rise from the inlet to mid-film, at the centre. An isothermal film has none.
    pub temperature_rise: Option<Samples>,
    /// The friction coefficient by Jacod's master curve.
    pub master_curve: Samples,
}

/// The friction of a contact at every sliding speed.
pub fn traction_curve(contact: &Contact, options: &TractionOptions) -> Result<TractionCurve> {
    let (present, _) = ShearedFilm::new(contact, options)?;
    let speed = present.conditions.speed;
    let own = if present.sliding_speed > 0.0 { present.sliding_speed / speed } else { RATIOS[0] };
    let (low, high) = (own.min(RATIOS[0]), own.max(RATIOS[1]));
    // Logarithmic, but closer at the top, so that the curve is smooth on a linear axis too.
    let ratios =
        spacing::linear(1.0, 0.0, POINTS).map(|t| high * (low / high).powf(t * (0.4 + 0.6 * t)));
    let films = Vec::from_iter(ratios.clone().map(|ratio| present.sliding_at(ratio * speed)));
    let column = |value: fn(&ShearedFilm) -> f64| films.iter().map(value).collect::<Samples>();
    let friction = column(|film| film.friction());
    let sliding_speed = column(|film| film.sliding_speed);
    Ok(TractionCurve {
        slide_roll_ratio: ratios.collect(),
        power: friction.iter().zip(&*sliding_speed).map(|(mu, u)| mu * contact.load * u).collect(),
        temperature_rise: (present.is_heated)
            .then(|| column(|film| film.central_flow().temperature_rise)),
        master_curve: column(|film| film.master_curve()),
        sliding_speed,
        friction,
    })
}
