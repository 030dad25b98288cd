//! Which formula to believe for a given contact.
//!
//! It is our own fit, wherever that holds. Elsewhere, point contacts follow the conclusions of Wheeler
//! et al. (2016) and Sperka et al. (2018). A power law is only ever chosen in the
//! elastic-piezoviscous regime, where it was fitted.

use super::point::{self, ratio_tables};
use super::{Estimate, FilmPair, Model, line, own_fit};
use crate::base::{apply, output};
use crate::physics::contact::asymptotes::Asymptotes;
use crate::physics::contact::{Conditions, Regime, Shape};
use crate::physics::inlet::rigid::REYNOLDS_RATIO;

/// The best films that the formulas can give, and why.
#[apply(output!)]
#[derive(Copy)]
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
#[apply(output!)]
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
        if conditions.is_at_rest() {
            return Self {
                central: 0.0,
                minimum: 0.0,
                central_model: None,
                minimum_model: None,
                trust: Trust::Good,
                reason: conditions.why_no_film(),
            };
        }
        by_own_fit(conditions).unwrap_or_else(|| {
            let is_hard_ehl = conditions.regime() == Some(Regime::ElasticPiezoviscous);
            let fitted = is_hard_ehl.then(|| power_laws(conditions)).flatten();
            fitted.unwrap_or_else(|| all_regimes(conditions))
        })
    }

    /// A central film without steps, for a curve over many decades. It is that of our own fit, which
    /// past its range fades into the all-regime formula.
    pub(crate) fn seamless_central(conditions: &Conditions) -> f64 {
        let formula = Asymptotes::of(conditions).central() * conditions.groups.moes_scale;
        let nearness = (1.0 - fit_margin(conditions).ln() / FADED.ln()).clamp(0.0, 1.0);
        let fit = (nearness > 0.0).then(|| own_fit::MODEL.estimate(conditions).central).flatten();
        fit.map_or(formula, |fit| formula * (fit / formula).powf(nearness))
    }

    /// Both films.
    pub fn films(&self) -> FilmPair {
        FilmPair { central: self.central, minimum: self.minimum }
    }

    /// Whether the films are those of our own fit.
    pub fn is_own_fit(&self) -> bool {
        self.central_model == Some(own_fit::MODEL.id)
    }
}

/// Down to this margin, the fit is still nearer the solver than any formula.
const NEAR_THE_FIT: f64 = 0.5;
/// The margin at which nothing is left of it in a curve.
const FADED: f64 = 0.1;

/// The factor by which a contact is inside the range of our own fit; below 1 if it is outside.
fn fit_margin(conditions: &Conditions) -> f64 {
    own_fit::MODEL.range.nearest_region(conditions).map_or(0.0, |(_, margin)| margin)
}

fn by_own_fit(conditions: &Conditions) -> Option<Recommendation> {
    let (trust, reason) = match fit_margin(conditions) {
        1.0.. => (Trust::Good, OWN_FIT),
        NEAR_THE_FIT.. => (Trust::Rough, STRETCHED_FIT),
        _ => return None,
    };
    let Estimate { central, minimum, .. } = own_fit::MODEL.estimate(conditions);
    let id = Some(own_fit::MODEL.id);
    Some(Recommendation {
        central: central?,
        minimum: minimum?,
        central_model: id,
        minimum_model: id,
        trust,
        reason,
    })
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

const OWN_FIT: &str = "This is Oilfilm's own fit to its solver, and no published formula. Both films \
    are within 1.5 % of the solver's for 19 contacts in 20.";
const STRETCHED_FIT: &str = "This is Oilfilm's own fit to its solver, a little past its range, where \
    it is still nearer than any formula.";

macro_rules! past_the_fit {
    ($reason:literal) => {
        concat!("This contact or its oil is outside the range of Oilfilm's own fit. ", $reason)
    };
}

const CIRCULAR: &str = past_the_fit!(
    "For a circular contact, Chittenden's central film is the most accurate \
    (Wheeler 2016), and Sperka's ratio turns it into the minimum. The usual minimum-film formulas \
    can be 50 to 80 % too optimistic here."
);
const WIDE: &str = past_the_fit!(
    "For a wide contact, Wheeler (2016) recommends Masjedi and Khonsari's fit for \
    both films. It tends to be about 5 % too thick."
);
const SLENDER: &str = past_the_fit!(
    "No formula is reliable for a slender contact. Chittenden's is the only \
    one made for them: Wheeler (2016) found its central film 20 % too thin and its minimum 140 % \
    too thick on average."
);
const SLENDER_BLEND: &str = past_the_fit!(
    "No formula is reliable for a slender contact. This is Nijenbanning's \
    all-regime central film, stretched past its data, with the hc/hmin of a circle; the real \
    minimum may be far thinner."
);
const LINE: &str = past_the_fit!(
    "Masjedi and Khonsari's is the one line formula here with a stated range, and \
    this contact is inside it."
);
const MOES: &str = past_the_fit!(
    "No power law is known to hold for this contact, so this is Moes' central film, \
    which covers every regime, with Martin's ratio of 1.23 for the minimum. It takes the oil as \
    incompressible, and is too thick at high pressure."
);
const BLEND: &str = past_the_fit!(
    "The power laws do not hold for this contact, so this is Nijenbanning's \
    central film, which covers every regime, with the tabulated hc/hmin."
);
const PAST_TABLES: &str = past_the_fit!(
    "The power laws do not hold for this contact, so this is Nijenbanning's \
    central film, which covers every regime but is too thick at high pressure. The tables of \
    hc/hmin do not reach this far; their nearest value is used."
);
