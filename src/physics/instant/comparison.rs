//! Every formula for one contact, side by side.

use super::{LambdaRatio, MODELS, Model, Recommendation};
use crate::base::error::Result;
use crate::base::note::Severity::{Caution, Info, Warning};
use crate::base::note::{Note, Noted, texts};
use crate::base::units::measure::PRESSURE;
use crate::physics::contact::{Conditions, Contact, InletHeating, Regime};
use serde::Serialize;

/// A film thinner than this, in m, is no continuum.
pub(crate) const MOLECULAR_FILM: f64 = 2e-9;
/// Above this pressure, in Pa, even hardened steel yields.
pub(crate) const YIELD_PRESSURE: f64 = 4e9;

/// The film of a contact by the formulas, in m.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Film {
    /// The recommended central film; 0 at rest.
    pub central: f64,
    /// The recommended minimum film; 0 at rest.
    pub minimum: f64,
    /// Λ of the recommended minimum, if a roughness was given.
    pub lambda: Option<f64>,
    /// Λ with its band and caveat.
    pub lambda_ratio: Option<LambdaRatio>,
    /// Where the recommended films come from.
    pub recommendation: Recommendation,
    /// Every model for this kind of contact.
    pub models: Vec<ModelFilm>,
    /// The thinnest and thickest central film among the models that suit the regime.
    pub central_spread: Option<[f64; 2]>,
    /// The same for the minimum film.
    pub minimum_spread: Option<[f64; 2]>,
    /// Warnings about the contact as a whole.
    pub notes: Vec<String>,
}

/// One model's answer.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct ModelFilm {
    /// The model's id.
    pub id: &'static str,
    /// Its name for people.
    pub name: &'static str,
    /// The central film, m; a note says why there is none.
    pub central: Option<f64>,
    /// The minimum film, m; a note says why there is none.
    pub minimum: Option<f64>,
    /// Central over minimum.
    pub ratio: Option<f64>,
    /// Whether the contact is in the fitted range; unknown where no source gives one.
    pub in_range: Option<bool>,
    /// Whether the contact is in the regime that the model was made for.
    pub in_regime: bool,
    /// What to know about this answer.
    pub notes: Vec<String>,
}

/// The central and minimum film by every formula, and which to trust.
pub fn film(contact: &Contact) -> Result<Film> {
    film_with_notes(contact).map(Noted::into_result)
}

/// Like [`film`], with the notes as data.
pub fn film_with_notes(contact: &Contact) -> Result<Noted<Film>> {
    let conditions = Conditions::new(contact)?;
    let regime = conditions.regime();
    let (models, on_models): (Vec<ModelFilm>, _) = (MODELS.iter())
        .filter(|model| model.is_for(&conditions))
        .map(|model| ModelFilm::new(model, &conditions, regime))
        .unzip();
    let spread = |pick: fn(&ModelFilm) -> Option<f64>| {
        let films = models.iter().filter(|model| model.in_regime).filter_map(pick);
        films.map(|h| [h, h]).reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])])
    };
    let (central_spread, minimum_spread) = (spread(|one| one.central), spread(|one| one.minimum));
    let recommendation = Recommendation::new(&conditions);
    let lambda_ratio = LambdaRatio::new(recommendation.minimum, contact.roughness);
    let film = Noted::new(warnings(&conditions, recommendation.minimum), |notes| Film {
        central: recommendation.central,
        minimum: recommendation.minimum,
        lambda: lambda_ratio.map(|lambda| lambda.value),
        lambda_ratio,
        recommendation,
        central_spread,
        minimum_spread,
        models,
        notes,
    });
    Ok(film.with_items("models", on_models))
}

impl ModelFilm {
    fn new(model: &Model, conditions: &Conditions, regime: Option<Regime>) -> (Self, Vec<Note>) {
        let estimate = model.estimate(conditions);
        let has_value = estimate.central.or(estimate.minimum).is_some();
        let foreign_regime = model.regime.zip(regime).filter(|(own, here)| own != here);
        let mut notes = Vec::new();
        if has_value {
            notes.extend(foreign_regime.map(|(own, here)| {
                let text = format!(
                    "It is for the {} regime; this contact is {}.",
                    own.name(),
                    here.name()
                );
                Note::new(Caution, "other-regime", text)
            }));
            notes.extend(model.range.note(conditions));
        }
        notes.extend(estimate.note.map(|why| Note::new(Info, "film-absent", why)));
        let film = Self {
            id: model.id,
            name: model.name,
            central: estimate.central,
            minimum: estimate.minimum,
            ratio: estimate.ratio.or_else(|| Some(estimate.central? / estimate.minimum?)),
            in_range: if has_value { model.range.contains(conditions) } else { Some(false) },
            in_regime: foreign_regime.is_none(),
            notes: texts(&notes),
        };
        (film, notes)
    }
}

/// Where the theory behind every model stops holding.
pub(crate) fn warnings(conditions: &Conditions, minimum: f64) -> Vec<Note> {
    let heating = InletHeating::of(conditions).and_then(InletHeating::note);
    heating.into_iter().chain(isothermal_warnings(conditions, minimum)).collect()
}

/// The same but for heating, for an answer that screens several contacts and names the worst.
pub(crate) fn isothermal_warnings(conditions: &Conditions, minimum: f64) -> Vec<Note> {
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
