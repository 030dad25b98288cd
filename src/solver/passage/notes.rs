//! What to know about a passage.

use super::accuracy::{closes_abruptly, worst_error};
use super::{Passage, Touch};
use crate::base::Note;
use crate::base::Severity::{Caution, Info, Warning};
use crate::base::units::measure::{FEATURE_SIZE, FILM};
use crate::base::units::significant;
use crate::physics::contact::Conditions;
use crate::physics::film::yield_note;
use crate::physics::real_oil::Effects;

/// The error from which the highest pressure is worth a note.
const UNSURE_PRESSURE: f64 = 0.05;

pub(super) fn notes(
    conditions: &Conditions,
    effects: &Effects,
    passage: &Passage,
    tolerance: f64,
) -> Vec<Note> {
    let mut notes = Vec::from_iter(shortfall(conditions, passage, tolerance));
    let Some((smooth, highest)) = passage.smooth.as_ref().zip(passage.highest.as_ref()) else {
        return notes;
    };
    notes.extend(effects.film_warnings(conditions, smooth.minimum));
    if !notes.iter().any(|note| note.code == "yield") {
        notes.extend(yield_note("The highest pressure", highest.value));
    }
    notes.extend(Note::among(&[
        (
            passage.errors.is_some_and(|errors| errors.highest > UNSURE_PRESSURE),
            Info,
            "peak-unresolved",
            "The highest pressure is a narrow spike's. It grows on finer grids, so the real one may \
             be higher still.",
        ),
        (
            effects.thinning().is_none() && conditions.sliding_speed() > 0.1 * conditions.speed,
            Caution,
            "newtonian-sliding",
            "In sliding, a Newtonian oil flattens roughness more than a real one does, and raises \
             higher pressures. Shear thinning gives the likelier answer.",
        ),
    ]));
    notes.extend(effects.note_on_guesses());
    notes
}

/// Why it stopped early, or missed the tolerance.
fn shortfall(conditions: &Conditions, passage: &Passage, tolerance: f64) -> Option<Note> {
    if let Some(touch) = passage.touch {
        let doubt = " It closes within one step, so a finer grid might find a thin film.";
        let note = on_touch(touch, conditions.hertz.ry.is_none());
        return Some(note.followed_by(if closes_abruptly(passage) { doubt } else { "" }));
    }
    if !passage.converged {
        let Some(position) = passage.position.last().filter(|_| passage.position.len() > 1) else {
            let text = "The solver did not converge for this contact and feature.";
            return Some(Note::new(Warning, "not-converged", text));
        };
        let text = "The solver did not converge once the feature was past <position>, so the \
            passage stops there.";
        return Some(Note::new(Warning, "not-converged", text).with(
            "position",
            &FEATURE_SIZE,
            *position,
        ));
    }
    let note = match worst_error(passage) {
        _ if passage.tolerance_met => return None,
        Some(error) => {
            let [reached, asked] = [error, tolerance].map(|share| significant(100.0 * share, 2));
            let text = format!(
                "No finer grid could be solved within the limits, so the error is {reached} %, not \
                the {asked} % that was asked for."
            );
            Note::new(Caution, "tolerance-missed", text).number("error", error)
        }
        None => {
            let text = "Only one grid could follow the whole passage, so its error is not known.";
            Note::new(Warning, "error-unknown", text)
        }
    };
    Some(note.number("tolerance", tolerance))
}

fn on_touch(Touch { x, y, position, film, share }: Touch, is_line: bool) -> Note {
    let place = if is_line { "x = <x>" } else { "x = <x>, y = <y>" };
    let when = match share {
        Some(share) => {
            format!("once the feature has {} % of its height", significant(100.0 * share, 2))
        }
        None => "when the feature is at <position>".to_owned(),
    };
    let text = format!(
        "The surfaces touch at {place}, {when}: the film falls below <film> there. The solver \
        cannot follow solid contact, so it stops."
    );
    let note = Note::new(Warning, "surfaces-touch", text).with("film", &FILM, film);
    [("x", x), ("y", y), ("position", position)]
        .into_iter()
        .fold(note, |note, (name, value)| note.with(name, &FEATURE_SIZE, value))
}
