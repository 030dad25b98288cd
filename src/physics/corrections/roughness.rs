//! The roughness terms of Masjedi and Khonsari, for a line contact.

use super::Factor;
use crate::physics::contact::{Conditions, Groups, Shape};
use crate::physics::film::model_by_id;

const BLANK: Factor = Factor {
    id: "roughness-masjedi-khonsari-2012",
    name: "Roughness",
    central: None,
    minimum: None,
    equation: r"1 + 0.2 (R_q/R)^{1.222} V^{0.223} W^{-0.229} U^{-0.748} G^{-0.842}",
    citation: "Masjedi and Khonsari, J. Tribol. 134 (2012) 011503",
    note: Some("It needs a line contact, a roughness and an oil with α above 0."),
};

/// The factor, and the share of the load on the peaks.
pub(super) fn factor(conditions: &Conditions, hardness: f64) -> (Factor, Option<f64>) {
    let v = hardness / conditions.hertz.modulus;
    let Groups { u, g, w, .. } = conditions.groups;
    let Some(rq) =
        conditions.contact.roughness.filter(|_| conditions.shape() == Shape::Line && g > 0.0)
    else {
        return (BLANK, None);
    };
    let sigma = rq / conditions.hertz.rx;
    let term = |c: f64, powers: [f64; 5]| {
        c * [sigma, v, w, u, g]
            .iter()
            .zip(powers)
            .map(|(base, power)| power * base.ln())
            .sum::<f64>()
            .exp()
    };
    let percent = 0.005
        * w.powf(-0.408)
        * u.powf(-0.088)
        * g.powf(0.103)
        * term(4470.0, [6.015, 1.168, 0.485, -3.741, -2.898]).ln_1p();
    let is_smooth_fit =
        model_by_id("masjedi-khonsari-2012").and_then(|model| model.range.contains(conditions));
    let is_fitted = is_smooth_fit == Some(true) && sigma <= 5e-5 && (0.005..=0.03).contains(&v);
    let factor = Factor {
        central: Some(1.0 + term(0.2, [1.222, 0.223, -0.229, -0.748, -0.842])),
        minimum: Some(1.0 + term(0.026, [1.120, 0.185, -0.312, -0.809, -0.977])),
        note: (!is_fitted).then_some("The contact is outside its fitted range."),
        ..BLANK
    };
    (factor, Some(0.01 * percent).filter(|share| *share <= 1.0))
}
