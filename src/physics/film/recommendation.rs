//! Which formula to believe for a given contact.
//!
//! Point contacts follow the conclusions of Wheeler et al. (2016) and Sperka et al. (2018). A power
//! law is only ever chosen in the elastic-piezoviscous regime, where it was fitted.

use super::point::{self, ratio_tables};
use super::{Model, line};
use crate::physics::contact::asymptotes::Asymptotes;
use crate::physics::contact::{Conditions, Regime, Shape};
use crate::physics::inlet::rigid::REYNOLDS_RATIO;
use serde::Serialize;

/// The best films that the formulas can give, and why.
#[derive(Debug, Clone, Copy, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Recommendation {
    /// The central film, m.
    pub central: f64,
    /// The minimum film, m.
    pub minimum: f64,
    /// The id of the model behind the central film. A contact at rest has none.
    pub central_model: Option<&'static str>,
    /// The id of the model behind the minimum film.
    pub minimum_model: Option<&'static str>,
    /// How far to rely on it.
    pub trust: Trust,
    /// The choice, explained.
    pub reason: &'static str,
}

/// How far to rely on a recommendation.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Trust {
    /// The contact is of a kind that the formula was fitted on or checked against.
    Good,
    /// The formula is stretched, or covers every regime loosely.
    Rough,
    /// No formula is reliable for this contact.
    Unreliable,
}

impl Recommendation {
    /// The recommendation for a contact.
    pub fn new(conditions: &Conditions) -> Self {
        let Some(regime) = conditions.regime() else {
            return Self {
                central: 0.0,
                minimum: 0.0,
                central_model: None,
                minimum_model: None,
                trust: Trust::Good,
                reason: conditions.why_no_film(),
            };
        };
        let is_hard_ehl = regime == Regime::ElasticPiezoviscous;
        let fitted = is_hard_ehl.then(|| power_laws(conditions)).flatten();
        fitted.unwrap_or_else(|| all_regimes(conditions))
    }

    /// Recommendations for contacts that are compared with each other. They share one formula,
    /// since a change of formula would show as a step in the film.
    pub(crate) fn shared(contacts: &[Conditions]) -> Vec<Self> {
        let own: Vec<Self> = contacts.iter().map(Self::new).collect();
        if own.iter().all(|one| one.minimum_model == own[0].minimum_model) {
            return own;
        }
        contacts.iter().map(all_regimes).collect()
    }
}

fn power_laws(conditions: &Conditions) -> Option<Recommendation> {
    use point::{chittenden, masjedi_khonsari, sperka};
    let choose = |central: &Model, minimum: &Model, reason| {
        let central_film = central.estimate(conditions).central?;
        let is_inside = minimum.range.contains(conditions) == Some(true);
        Some(Recommendation {
            central: central_film,
            minimum: minimum.estimate(conditions).minimum.filter(|h| *h <= central_film)?,
            central_model: Some(central.id),
            minimum_model: Some(minimum.id),
            trust: if is_inside { Trust::Good } else { Trust::Rough },
            reason,
        })
    };
    match conditions.shape() {
        Shape::Circular => choose(&chittenden::MODEL, &sperka::MODEL, CIRCULAR),
        Shape::Wide if conditions.ellipticity() <= masjedi_khonsari::MAX_ELLIPTICITY => {
            choose(&masjedi_khonsari::MODEL, &masjedi_khonsari::MODEL, WIDE)
        }
        Shape::Wide => None,
        Shape::Slender => choose(&chittenden::MODEL, &chittenden::MODEL, SLENDER)
            .map(|choice| Recommendation { trust: Trust::Unreliable, ..choice }),
        Shape::Line => choose(&line::masjedi_khonsari::MODEL, &line::masjedi_khonsari::MODEL, LINE)
            .filter(|choice| choice.trust == Trust::Good),
    }
}

fn all_regimes(conditions: &Conditions) -> Recommendation {
    let nijenbanning = &point::nijenbanning::MODEL;
    let (model, ratio, trust, reason) = match (conditions.shape(), ratio_tables::inside(conditions))
    {
        (Shape::Line, _) => (&line::moes::MODEL, *REYNOLDS_RATIO, Trust::Rough, MOES),
        (Shape::Slender, _) => {
            (nijenbanning, ratio_tables::nearest(conditions), Trust::Unreliable, SLENDER_BLEND)
        }
        (_, Some(ratio)) => (nijenbanning, ratio, Trust::Rough, BLEND),
        (_, None) => (nijenbanning, ratio_tables::nearest(conditions), Trust::Rough, PAST_TABLES),
    };
    let central = Asymptotes::of(conditions).central() * conditions.groups.moes_scale;
    Recommendation {
        central,
        minimum: central / ratio,
        central_model: Some(model.id),
        minimum_model: Some(model.id),
        trust,
        reason,
    }
}

const CIRCULAR: &str = "For a circular contact, Chittenden's central film is the most accurate \
    (Wheeler 2016), and Sperka's ratio turns it into the minimum. The usual minimum-film formulas \
    can be 50 to 80 % too optimistic here.";
const WIDE: &str = "For a wide contact, Wheeler (2016) recommends Masjedi and Khonsari's fit for \
    both films. It tends to be about 5 % too thick.";
const SLENDER: &str = "No formula is reliable for a slender contact. Chittenden's is the only \
    one made for them: Wheeler (2016) found its central film 20 % too thin and its minimum 140 % \
    too thick on average.";
const SLENDER_BLEND: &str = "No formula is reliable for a slender contact. This is Nijenbanning's \
    all-regime central film, stretched past its data, with the hc/hmin of a circle; the real \
    minimum may be far thinner.";
const LINE: &str = "Masjedi and Khonsari's is the one line formula here with a stated range, and \
    this contact is inside it.";
const MOES: &str = "No power law is known to hold for this contact, so this is Moes' central film, \
    which covers every regime, with Martin's ratio of 1.23 for the minimum. It takes the oil as \
    incompressible, and is too thick at high pressure.";
const BLEND: &str = "The power laws do not hold for this contact, so this is Nijenbanning's \
    central film, which covers every regime, with the tabulated hc/hmin.";
const PAST_TABLES: &str = "The power laws do not hold for this contact, so this is Nijenbanning's \
    central film, which covers every regime but is too thick at high pressure. The tables of \
    hc/hmin do not reach this far; their nearest value is used.";
