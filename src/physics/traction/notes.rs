//! Where a friction coefficient should not be believed.

use super::TractionOptions;
use super::sheared_film::{MAX_VISCOSITY, ShearedFilm};
use crate::base::note::Severity::{Caution, Info, Warning};
use crate::base::note::{Check, Note};
use crate::base::units::measure::VISCOSITY;
use crate::physics::contact::{Conditions, InletHeating, Regime};
use crate::physics::film::{Recommendation, isothermal_warnings};

/// βΔT at which the middle of the film has lost about a fifth of its viscosity.
const NOTABLE_RISE: f64 = 0.25;
/// What is neglected is worth a note once it changes the friction by this share.
const NOTABLE_SHARE: f64 = 0.05;

pub(super) fn notes(film: &ShearedFilm, friction: f64) -> Vec<Note> {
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
            Info,
            "no-sliding",
            "Nothing slides, so the film is not sheared. Rolling friction is not included.",
        ),
        too_high(friction),
        (
            is_hot && !options.thermal,
            Warning,
            "heating-off",
            "This much sliding heats the film, which lowers the friction. Turn heating on.",
        ),
        (
            is_hot && options.thermal,
            Caution,
            "surfaces-warm",
            "The surfaces are held at the inlet's temperature. With this much heat they warm up too, so the real friction is lower.",
        ),
        (
            lacks_elasticity,
            Caution,
            "elasticity-off",
            "The oil has too little time to flow: its elasticity would change the friction by more than 5 %. Turn the elastic term on.",
        ),
        mixed(conditions, thinnest),
        (
            conditions.regime() != Some(Regime::ElasticPiezoviscous),
            Caution,
            "other-regime",
            "This is not a hard EHL contact. Shear outside the Hertz area matters here, and is not included.",
        ),
    ];
    let is_capped = (film.viscosity(conditions.hertz.max_pressure) == MAX_VISCOSITY).then(|| {
        let text = "The pressure law gives a viscosity above <cap>, and is cut off there. Check α \
            and the law.";
        let cap = ["10¹⁰⁰ Pa·s", "10¹⁰³ cP"].map(String::from);
        Note::new(Warning, "viscosity-capped", text).with_written(
            "cap",
            &VISCOSITY,
            MAX_VISCOSITY,
            cap,
        )
    });
    let own = Note::among(&checks).into_iter().chain(is_capped);
    own.chain(inlet_heating(film)).chain(isothermal_warnings(conditions, thinnest)).collect()
}

pub(crate) fn too_high(friction: f64) -> Check {
    (
        friction > 0.12,
        Warning,
        "friction-too-high",
        "Measured full films peak at 0.05 to 0.1, so this friction is too high. Try a law that thins more, or a limiting shear stress.",
    )
}

pub(crate) fn mixed(conditions: &Conditions, thinnest: f64) -> Check {
    (
        conditions.contact.roughness.is_some_and(|rq| thinnest < 3.0 * rq),
        Warning,
        "mixed-friction",
        "The film is under three times the roughness. Peaks that touch add friction, which is not included.",
    )
}

/// The friction's own heating is in the loaded zone. The film that it shears is an unheated one.
fn inlet_heating(film: &ShearedFilm) -> Option<Note> {
    let TractionOptions { beta, conductivity, .. } = film.options;
    // The default says nothing of the oil, in whichever unit it was written.
    let given = ((beta / TractionOptions::default().beta - 1.0).abs() > 1e-5).then_some(beta);
    let sliding = film.conditions.sliding_at(film.sliding_speed);
    InletHeating::with(&sliding, given, Some(conductivity))?
        .note()
        .filter(|_| film.options.film.is_none())
}
