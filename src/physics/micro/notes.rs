//! What to know about an asperity's film.

use super::summit::Summit;
use super::{Asperity, AsperityFilm};
use crate::physics::contact::Regime;
use crate::physics::film::MOLECULAR_FILM;

/// The flank's slope at the edge of the flat, past which small-slope theory is doubtful.
const STEEP_SLOPE: f64 = 0.3;

pub(super) const MOLECULAR: &str = "The film is of molecular size. Oil no longer flows as a liquid there: expect boundary friction.";

pub(super) fn notes(asperity: &Asperity, summit: &Summit, result: &AsperityFilm) -> Vec<String> {
    let is_round = summit.shape.is_round();
    let is_flattened = result.flattening > 0.0;
    let edge_slope = if is_round { result.half_width / summit.size } else { summit.size };
    let warnings = [
        (result.film > 0.0 || result.is_lifted) && result.film < MOLECULAR_FILM,
        result.film > asperity.surrounding_film,
        !is_round && is_flattened,
        is_flattened && edge_slope > STEEP_SLOPE,
    ]
    .into_iter()
    .zip([
        MOLECULAR,
        "The flooded film exceeds the surrounding film, which cannot supply that much oil. Use the \
         starved model.",
        "The pressure at a sharp tip is unbounded, so the mean pressure is given. A real tip would \
         yield or wear round.",
        "The flanks are steep, but the flow and the elasticity assume small slopes.",
    ])
    .filter_map(|(applies, text)| applies.then_some(text));
    let reason = (!result.is_lifted).then(|| why_not_lifted(asperity, result));
    let mut notes: Vec<String> = reason.into_iter().chain(warnings).map(String::from).collect();
    let regime = result.local.as_ref().map(|local| local.regime).filter(|_| result.is_lifted);
    if let Some(regime) = regime.filter(|regime| *regime != Regime::ElasticPiezoviscous) {
        notes.push(format!(
            "The micro contact is {}, but the model is for elastic-piezoviscous ones. Take its film \
             as a rough guide.",
            regime.name()
        ));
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
