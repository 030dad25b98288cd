//! Where a friction coefficient should not be believed.

use super::TractionOptions;
use super::sheared_film::{MAX_VISCOSITY, ShearedFilm};
use crate::physics::contact::{InletHeating, Regime};
use crate::physics::film::{Recommendation, isothermal_warnings};

/// βΔT at which the middle of the film has lost about a fifth of its viscosity.
const NOTABLE_RISE: f64 = 0.25;
/// What is neglected is worth a note once it changes the friction by this share.
const NOTABLE_SHARE: f64 = 0.05;

pub(super) fn notes(film: &ShearedFilm, friction: f64) -> Vec<String> {
    let ShearedFilm { conditions, options, .. } = film;
    let with = |options| ShearedFilm { options, ..*film };
    let heated = with(TractionOptions { thermal: true, ..*options });
    let is_hot = heated.central_flow().temperature_rise * options.beta > NOTABLE_RISE;
    let lacks_elasticity = !options.elastic && {
        let elastic = with(TractionOptions { elastic: true, ..*options }).friction();
        (elastic - friction).abs() > NOTABLE_SHARE * friction
    };
    let thinnest = options.film.unwrap_or_else(|| Recommendation::new(conditions).minimum);
    let checks = [
        (
            film.sliding_speed == 0.0,
            "Nothing slides, so the film is not sheared. Rolling friction is not included.",
        ),
        (
            friction > 0.12,
            "Measured full films peak at 0.05 to 0.1, so this friction is too high. Try a law that thins more, or a limiting shear stress.",
        ),
        (
            is_hot && !options.thermal,
            "This much sliding heats the film, which lowers the friction. Turn heating on.",
        ),
        (
            is_hot && options.thermal,
            "The surfaces are held at the inlet's temperature. With this much heat they warm up too, so the real friction is lower.",
        ),
        (
            lacks_elasticity,
            "The oil has too little time to flow: its elasticity would change the friction by more than 5 %. Turn the elastic term on.",
        ),
        (
            conditions.contact.roughness.is_some_and(|rq| thinnest < 3.0 * rq),
            "The film is under three times the roughness. Peaks that touch add friction, which is not included.",
        ),
        (
            conditions.regime() != Some(Regime::ElasticPiezoviscous),
            "This is not a hard EHL contact. Shear outside the Hertz area matters here, and is not included.",
        ),
        (
            film.viscosity(conditions.hertz.max_pressure) == MAX_VISCOSITY,
            "The pressure law gives a viscosity above 10¹⁰⁰ Pa·s, and is cut off there. Check α and the law.",
        ),
    ];
    let own = checks.into_iter().filter(|check| check.0).map(|check| check.1.to_owned());
    own.chain(inlet_heating(film)).chain(isothermal_warnings(conditions, thinnest)).collect()
}

/// The friction's own heating is in the loaded zone. The film that it shears is an unheated one.
fn inlet_heating(film: &ShearedFilm) -> Option<String> {
    let TractionOptions { beta, conductivity, .. } = film.options;
    // The default says nothing of the oil, in whichever unit it was written.
    let given = ((beta / TractionOptions::default().beta - 1.0).abs() > 1e-5).then_some(beta);
    let sliding = film.conditions.sliding_at(film.sliding_speed);
    InletHeating::with(&sliding, given, Some(conductivity))?
        .note()
        .filter(|_| film.options.film.is_none())
}
