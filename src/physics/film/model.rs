//! The one description of a film formula. The results, the reference page and the tests all
//! come from it.

use super::{FittedRange, own_fit};
use crate::base::{apply, output};
use crate::physics::contact::{Conditions, Groups, Regime, Shape};
use serde::Serialize;

/// A film formula.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Model {
    /// Author and year, such as `hamrock-dowson-1977`.
    pub id: &'static str,
    /// A short name for tables.
    pub name: &'static str,
    /// The contacts that it is for. Our own fit is for points and for lines too; see [`Self::is_for`].
    pub scope: Scope,
    /// The regime that it was derived or fitted in; none if it spans them all.
    pub regime: Option<Regime>,
    /// The model's equations, in a subset of TeX: `_`, `^`, `\frac`, `\sqrt` and `\text`.
    pub equations: &'static [&'static str],
    /// The original work, and where this implementation read it.
    pub citation: &'static str,
    /// Where it was fitted.
    pub range: FittedRange,
    /// What it takes for granted, and where it departs from the printed form.
    pub assumptions: &'static str,
    #[serde(skip)]
    pub(super) formula: fn(&Conditions) -> Estimate,
}

/// The contacts that a model is for.
#[apply(output!)]
pub enum Scope {
    /// Line contacts.
    Line,
    /// Circles and ellipses.
    Point,
    /// Circles alone.
    Circular,
}

/// A model's films in metres. Each is finite and positive, or absent.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Estimate {
    /// The central film.
    pub central: Option<f64>,
    /// The minimum film.
    pub minimum: Option<f64>,
    /// The ratio of the two, for a model that gives the ratio itself.
    pub ratio: Option<f64>,
    /// Why a film is absent.
    pub note: Option<&'static str>,
}

impl Estimate {
    pub(super) fn both(central: f64, minimum: f64) -> Self {
        Self { central: Some(central), minimum: Some(minimum), ..Self::default() }
    }

    pub(super) fn central_only(central: f64) -> Self {
        let note = Some("It gives the central film only.");
        Self { central: Some(central), note, ..Self::default() }
    }

    pub(super) fn minimum_only(minimum: f64) -> Self {
        let note = Some("It gives the minimum film only.");
        Self { minimum: Some(minimum), note, ..Self::default() }
    }

    pub(super) fn none(reason: &'static str) -> Self {
        Self { note: Some(reason), ..Self::default() }
    }

    /// Drops what a fit can give far from its data but no contact can have.
    fn physical(self) -> Self {
        let is_film = |film: f64| film.is_finite() && film > 0.0;
        if !(self.central.is_none_or(is_film) && self.minimum.is_none_or(is_film)) {
            return Self::none("The formula breaks down this far from its range.");
        }
        match (self.central, self.minimum) {
            (Some(central), Some(minimum)) if minimum > central => {
                Self { minimum: None, note: Some(RATIO_BELOW_ONE), ..self }
            }
            _ => self,
        }
    }
}

pub(super) const RATIO_BELOW_ONE: &str =
    "Here its minimum would exceed the central film, which is impossible.";

impl Model {
    /// Whether the model is for this kind of contact, line or point.
    pub fn is_for(&self, conditions: &Conditions) -> bool {
        self.is_own_fit() || (self.scope == Scope::Line) == (conditions.shape() == Shape::Line)
    }

    /// Whether it is `oilfilm-fit`, and not a published formula.
    pub fn is_own_fit(&self) -> bool {
        self.id == own_fit::MODEL.id
    }

    /// The model's films, inside its fitted range or not.
    pub fn estimate(&self, conditions: &Conditions) -> Estimate {
        if !self.is_for(conditions) {
            Estimate::none("It is for another kind of contact.")
        } else if self.scope == Scope::Circular && conditions.shape() != Shape::Circular {
            Estimate::none("It is for circular contacts only.")
        } else if conditions.is_at_rest() {
            Estimate::none(conditions.why_no_film())
        } else if conditions.fluid.alpha == 0.0 && self.regime.is_some_and(Regime::is_piezoviscous)
        {
            Estimate::none("It needs an oil that thickens with pressure, but α is 0.")
        } else {
            (self.formula)(conditions).physical()
        }
    }
}

/// The film c Rx Uᵘ Gᵍ Wʷ, the form of most fits.
pub(super) fn power_law(conditions: &Conditions, c: f64, [u, g, w]: [f64; 3]) -> f64 {
    let Groups { u: speed, g: material, w: load, .. } = conditions.groups;
    c * conditions.hertz.rx * (u * speed.ln() + g * material.ln() + w * load.ln()).exp()
}
