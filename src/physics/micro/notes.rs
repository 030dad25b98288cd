//! What to know about an asperity's film.

use super::summit::Summit;
use super::{Asperity, AsperityFilm};
use crate::base::Note;
use crate::base::Severity::{Caution, Warning};
use crate::base::note::Check;
use crate::physics::contact::Regime;
use crate::physics::film::MOLECULAR_FILM;

/// The flank's slope at the edge of the flat, past which small-slope theory is doubtful.
const STEEP_SLOPE: f64 = 0.3;

/// For a micro contact, where the film of the contact as a whole may be sound.
pub(super) fn molecular(applies: bool) -> Check {
    let text = "The film is of molecular size. Oil no longer flows as a liquid there: expect \
        boundary friction.";
    (applies, Warning, "molecular-micro-film", text)
}

pub(super) fn notes(asperity: &Asperity, summit: &Summit, result: &AsperityFilm) -> Vec<Note> {
    let is_round = summit.shape.is_round();
    let is_flattened = result.flattening > 0.0;
    let edge_slope = if is_round { result.half_width / summit.size } else { summit.size };
    let warnings = Note::among(&[
        molecular((result.film > 0.0 || result.is_lifted) && result.film < MOLECULAR_FILM),
        (
            result.film > asperity.surrounding_film,
            Warning,
            "more-than-supply",
            "The flooded film exceeds the surrounding film, which cannot supply that much oil. Use \
             the starved model.",
        ),
        (
            !is_round && is_flattened,
            Caution,
            "sharp-tip",
            "The pressure at a sharp tip is unbounded, so the mean pressure is given. A real tip \
             would yield or wear round.",
        ),
        (
            is_flattened && edge_slope > STEEP_SLOPE,
            Caution,
            "steep-flanks",
            "The flanks are steep, but the flow and the elasticity assume small slopes.",
        ),
    ]);
    let reason = (!result.is_lifted)
        .then(|| Note::new(Warning, "not-lifted", why_not_lifted(asperity, result)));
    let mut notes: Vec<Note> = reason.into_iter().chain(warnings).collect();
    let regime = result.local.as_ref().map(|local| local.regime).filter(|_| result.is_lifted);
    if let Some(regime) = regime.filter(|regime| *regime != Regime::ElasticPiezoviscous) {
        let text = format!(
            "The micro contact is {}, but the model is for elastic-piezoviscous ones. Take its film \
             as a rough guide.",
            regime.name()
        );
        notes.push(Note::new(Caution, "other-regime", text));
    }
    notes
}

fn why_not_lifted(asperity: &Asperity, result: &AsperityFilm) -> &'static str {
    if asperity.sliding_speed == 0.0 {
        "With no sliding there is no micro film in this model: the tip draws no oil under itself."
    } else if asperity.amplitude == 0.0 {
        "With no amplitude there is no peak, and the film is the surrounding one."
    } else if result.local_alpha == 0.0 {
        "This model's film needs an oil that thickens with pressure. For one that does not, see \
         the Eyring isoviscous film."
    } else {
        "The oil builds too little pressure to flatten this sharp tip, so the undeformed gap is given."
    }
}
