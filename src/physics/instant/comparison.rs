//! The real film of one contact, and every formula beside it.

use crate::base::Severity::{Caution, Info};
use crate::base::{Note, Noted, Notes, Result, apply, has_notes, output};
use crate::physics::contact::{Conditions, Contact, Regime};
use crate::physics::film::{FilmPair, LambdaRatio, MODELS, Model, Recommendation};
use crate::physics::lubricant::ShearLaw;
use crate::physics::real_oil::{Constant, Effects, Factors, RealOil};

/// The film of a contact by our fit or a formula, in m.
#[apply(output!)]
pub struct Film {
    /// The real central film; 0 at rest.
    pub central: f64,
    /// The real minimum film; 0 at rest.
    pub minimum: f64,
    /// Λ of the real minimum, if a roughness was given.
    pub lambda: Option<f64>,
    /// Λ with its band and caveat.
    pub lambda_ratio: Option<LambdaRatio>,
    /// The films without heat, shear thinning or starvation.
    pub ideal: FilmPair,
    /// What each effect multiplies the ideal central film by.
    pub factors: Factors,
    /// The shear law that applies.
    pub law: ShearLaw,
    /// The constants that the effects rest on, with their origins.
    pub constants: Vec<Constant>,
    /// Where the ideal films come from.
    pub recommendation: Recommendation,
    /// Every model for this kind of contact, each for the ideal contact.
    pub models: Vec<ModelFilm>,
    /// The thinnest and thickest central film among the models that suit the regime.
    pub central_spread: Option<[f64; 2]>,
    /// The thinnest and thickest minimum film among the models that suit the regime.
    pub minimum_spread: Option<[f64; 2]>,
    /// Warnings about the contact as a whole.
    pub notes: Notes,
}

has_notes!(Film, in models);

/// One model's answer.
#[apply(output!)]
pub struct ModelFilm {
    /// The model's id.
    pub id: &'static str,
    /// The model's name for people.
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
    pub notes: Notes,
}

/// The central and minimum film with heat and shear thinning, at once, and every formula beside it.
pub fn film(contact: &Contact) -> Result<Noted<Film>> {
    film_with(contact, &RealOil::default())
}

/// Like [`film`], with other effects.
pub fn film_with(contact: &Contact, oil: &RealOil) -> Result<Noted<Film>> {
    let conditions = Conditions::new(contact)?;
    let effects = Effects::new(&conditions, oil)?;
    let regime = conditions.regime();
    let models: Vec<ModelFilm> = (MODELS.iter())
        .filter(|model| model.is_for(&conditions))
        .map(|model| ModelFilm::new(model, &conditions, regime))
        .collect();
    let spread = |pick: fn(&ModelFilm) -> Option<f64>| {
        let films = models.iter().filter(|model| model.in_regime).filter_map(pick);
        films.map(|h| [h, h]).reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])])
    };
    let (central_spread, minimum_spread) = (spread(|one| one.central), spread(|one| one.minimum));
    let estimate = effects.estimate(&conditions);
    let FilmPair { central, minimum } = estimate.real;
    let lambda_ratio = LambdaRatio::new(minimum, contact.roughness);
    let notes = estimate.caution().into_iter().chain(effects.film_warnings(&conditions, minimum));
    Ok(Noted::new(Film {
        central,
        minimum,
        lambda: lambda_ratio.map(|lambda| lambda.value),
        lambda_ratio,
        ideal: estimate.ideal.films(),
        factors: estimate.factors,
        law: effects.shear_law(),
        constants: effects.constants,
        recommendation: estimate.ideal,
        central_spread,
        minimum_spread,
        models,
        notes: notes.collect(),
    }))
}

impl ModelFilm {
    fn new(model: &Model, conditions: &Conditions, regime: Option<Regime>) -> Self {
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
        Self {
            id: model.id,
            name: model.name,
            central: estimate.central,
            minimum: estimate.minimum,
            ratio: estimate.ratio.or_else(|| Some(estimate.central? / estimate.minimum?)),
            in_range: if has_value { model.range.contains(conditions) } else { Some(false) },
            in_regime: foreign_regime.is_none(),
            notes,
        }
    }
}
