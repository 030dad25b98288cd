//! Where the theory behind every film stops holding.

use crate::base::Note;
use crate::base::Severity::Warning;
use crate::base::units::measure::PRESSURE;
use crate::physics::contact::Conditions;

/// A film thinner than this, in m, is no continuum.
pub(crate) const MOLECULAR_FILM: f64 = 2e-9;
/// Above this pressure, in Pa, even hardened steel yields.
pub(crate) const YIELD_PRESSURE: f64 = 4e9;

/// What to beware of in a contact with this minimum film, whichever effects are in it.
pub(crate) fn film_warnings(conditions: &Conditions, minimum: f64) -> Vec<Note> {
    if conditions.is_at_rest() {
        return vec![Note::new(Warning, "at-rest", conditions.why_no_film())];
    }
    let hertz = &conditions.hertz;
    let relative_size = (hertz.a / hertz.rx).max(hertz.ry.map_or(0.0, |ry| hertz.b / ry));
    let is_large = (relative_size > 0.3).then(|| {
        let text = "The contact is not small beside the radii, as Hertz's theory needs. Check the \
            load and the modulus.";
        Note::new(Warning, "large-contact", text).number("sizeOverRadius", relative_size)
    });
    let yields = yield_note("The Hertz pressure", hertz.max_pressure);
    let on_film = Note::among(&[
        (
            minimum > 0.01 * hertz.rx,
            Warning,
            "thick-film",
            "The film is not thin beside the radius, as the Reynolds equation needs.",
        ),
        (
            minimum < MOLECULAR_FILM,
            Warning,
            "molecular-film",
            "The minimum film is a few molecules thick at most, where oil no longer flows as a liquid.",
        ),
    ]);
    let of_oil = conditions.oil_notes();
    is_large.into_iter().chain(yields).chain(on_film).chain(of_oil).collect()
}

/// For a pressure past what steel bears. `name` begins the sentence.
pub(crate) fn yield_note(name: &str, pressure: f64) -> Option<Note> {
    (pressure > YIELD_PRESSURE).then(|| {
        let text = [name, " is above <limit>, where even hardened steel yields."].concat();
        let note = Note::new(Warning, "yield", text).with("limit", &PRESSURE, YIELD_PRESSURE);
        note.recording("pressure", &PRESSURE, pressure)
    })
}
