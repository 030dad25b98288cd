//! One measured quantity, with the theories that predict it.

use super::alpha::Search;
use super::theory::{at_speed, predicted, with_alpha};
use super::{Agreement, AlphaEstimate, Measured, Measurements, Slope};
use crate::base::{Samples, apply, output};
use crate::physics::contact::Conditions;
use crate::physics::film::Model;
use crate::physics::real_oil::RealOil;
use crate::studies::source::{FilmSource, Theory};

/// Where a fit starts, in 1/Pa. It is fixed, so that the answer does not depend on the α given.
const START: f64 = 20e-9;

/// One measured quantity.
#[apply(output!)]
pub struct MeasuredSeries {
    /// What was measured.
    pub quantity: Measured,
    /// The speeds at which it was measured.
    pub speed: Samples,
    /// The measured value at each speed.
    pub values: Samples,
    /// The log-log slope of the measurements.
    pub slope: Option<Slope>,
    /// Each theory that predicts it, with the contact's own α.
    pub theories: Vec<TheorySeries>,
}

/// One theory against one measured quantity.
#[apply(output!)]
pub struct TheorySeries {
    /// The formula's id, or `solver`.
    pub id: &'static str,
    /// The theory's name for people.
    pub name: &'static str,
    /// The theory's values for drawing; NaN where it has none.
    pub curve: Samples,
    /// The theory's deviation from the measurements.
    pub deviation: Agreement,
    /// The theory's log-log slope over the measured speeds.
    pub slope: Option<f64>,
    /// How many points lie outside its fitted range; unknown where no source gives one.
    pub outside_range: Option<usize>,
    /// Whether most points lie in the regime that it was made for.
    pub in_regime: bool,
    /// The α at which it fits a film best. The solver has one only if it is the chosen model.
    pub alpha: Option<AlphaEstimate>,
}

impl MeasuredSeries {
    /// None if the quantity was not measured.
    pub(super) fn new(measurements: &Measurements, quantity: Measured) -> Option<Self> {
        let (speed, values) = measurements.points(quantity);
        let slope = Slope::new(&speed, &values);
        let (speed, values) = (Samples(speed), Samples(values));
        (!speed.is_empty()).then(|| Self { quantity, speed, values, slope, theories: Vec::new() })
    }

    /// None if `predict` has no value at any measured speed.
    pub(super) fn against(
        &self,
        source: FilmSource,
        curve_speed: &[f64],
        predict: impl Fn(&[f64]) -> Vec<f64>,
    ) -> Option<TheorySeries> {
        let predicted = predict(&self.speed);
        Some(TheorySeries {
            id: source.theory().id(),
            name: source.theory().name(),
            deviation: Agreement::new(&predicted, &self.values)?,
            curve: Samples(predict(curve_speed)),
            slope: Slope::new(&self.speed, &predicted).map(|slope| slope.value),
            outside_range: None,
            in_regime: true,
            alpha: None,
        })
    }

    pub(super) fn by_formula(
        &self,
        model: &'static Model,
        oil: RealOil,
        base: &Conditions,
        curve_speed: &[f64],
    ) -> Option<TheorySeries> {
        let source = Theory::Formula(model).with(oil);
        let predict = |speeds: &[f64]| predicted(source, base, self.quantity, speeds);
        let row = self.against(source, curve_speed, predict)?;
        let points = || self.speed.iter().map(|&speed| at_speed(base, speed));
        let suited = points().filter(|at| model.regime.is_none() || model.regime == at.regime());
        Some(TheorySeries {
            outside_range: points().map(|at| Some(usize::from(!model.range.contains(&at)?))).sum(),
            in_regime: 2 * suited.count() >= self.speed.len(),
            alpha: self.fit_formula(source, base),
            ..row
        })
    }

    pub(super) fn fit_formula(
        &self,
        formula: FilmSource,
        base: &Conditions,
    ) -> Option<AlphaEstimate> {
        if self.quantity == Measured::Ratio {
            return None;
        }
        let predict =
            |alpha| Some(predicted(formula, &with_alpha(base, alpha)?, self.quantity, &self.speed));
        Search::FORMULA.fit(START, (&self.speed, &self.values), predict)
    }

    /// The least and greatest α by the theories that suit the regime.
    pub(super) fn alpha_spread(&self) -> Option<[f64; 2]> {
        let fits = self.theories.iter().filter(|row| row.in_regime).filter_map(|row| row.alpha);
        fits.map(|alpha| [alpha.value; 2]).reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])])
    }

    pub(super) fn theory(&self, id: &str) -> Option<&TheorySeries> {
        self.theories.iter().find(|row| row.id == id)
    }
}
