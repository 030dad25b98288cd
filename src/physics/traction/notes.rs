//! Where a friction coefficient should not be believed.

use super::sheared_film::{MAX_VISCOSITY, ShearedFilm};
use crate::base::Note;
use crate::base::Severity::{Caution, Info, Warning};
use crate::base::note::Check;
use crate::base::units::measure::VISCOSITY;
use crate::physics::contact::{Conditions, Regime};
use crate::physics::film::film_warnings;

/// βΔT at which the middle of the film has lost about a fifth of its viscosity.
const NOTABLE_RISE: f64 = 0.25;
/// What is neglected is worth a note once it changes the friction by this share.
const NOTABLE_SHARE: f64 = 0.05;

pub(super) fn notes(film: &ShearedFilm, friction: f64) -> Vec<Note> {
    let conditions = &film.conditions;
    let heated = ShearedFilm { is_heated: true, ..*film };
    let is_hot = heated.central_flow().temperature_rise * film.beta > NOTABLE_RISE;
    let lacks_elasticity = !film.is_elastic && {
        let elastic = ShearedFilm { is_elastic: true, ..*film }.friction();
        (elastic - friction).abs() > NOTABLE_SHARE * friction
    };
    let (thinnest, on_film) = if film.is_thickness_given {
        (film.thickness, film_warnings(conditions, film.thickness))
    } else {
        let minimum = film.estimate().real.minimum;
        (minimum, film.effects().film_warnings(conditions, minimum))
    };
    let checks = [
        (
            film.sliding_speed == 0.0,
            Info,
            "no-sliding",
            "Nothing slides, so the film is not sheared. Rolling friction is not included.",
        ),
        too_high(friction),
        (
            is_hot && !film.is_heated,
            Warning,
            "heating-off",
            "This much sliding heats the film, which lowers the friction. Turn heating on.",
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
    Note::among(&checks).into_iter().chain(is_capped).chain(on_film).collect()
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
