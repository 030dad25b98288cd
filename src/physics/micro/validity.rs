//! Whether a micro contact is elastic and piezoviscous, as Ertel's inlet analysis assumes.

use super::summit::{AsperityShape, Inflow, Summit};
use crate::base::{apply, output};
use crate::physics::contact::Regime;

/// Moes' numbers of a micro contact, as logarithms: the local viscosity may overflow.
#[derive(Debug, Clone, Copy)]
pub(crate) struct LocalGroups {
    log_m: f64,
    log_l: f64,
    is_ridge: bool,
}

/// The regime of a micro contact, from the viscosity and α* at the surrounding pressure.
#[apply(output!)]
pub struct LocalRegime {
    /// The model holds in the elastic-piezoviscous one.
    pub regime: Regime,
    /// Moes' load number; none if it is past the range of numbers.
    #[serde(rename = "M")]
    pub m: Option<f64>,
    /// Moes' material number, likewise.
    #[serde(rename = "L")]
    pub l: Option<f64>,
    /// The condition for an elastic contact.
    pub elastic: LocalLimit,
    /// The condition for a piezoviscous one.
    pub piezoviscous: LocalLimit,
}

/// One border of the model's validity.
#[apply(output!)]
pub struct LocalLimit {
    /// The inequality, in the TeX of the formula registry.
    pub condition: &'static str,
    /// Whether the micro contact meets it.
    pub holds: bool,
}

impl Summit {
    /// For a tip that is flattened and slides. The thesis has no limits for a sharp tip, so the
    /// round one with the same contact width and flattening stands in for it.
    pub fn local_groups(&self, flattening: f64, modulus: f64, inflow: &Inflow) -> LocalGroups {
        let is_ridge = self.shape.is_ridge();
        let radius = if self.shape.is_round() {
            self.size
        } else {
            self.contact(flattening, modulus).half_width.powi(2) / flattening
        };
        // The tip is at rest in its own contact, so the sum of the speeds is the sliding speed.
        let log_2u = inflow.log_viscosity + (inflow.sliding_speed / (modulus * radius)).ln();
        let shape = if is_ridge { AsperityShape::Cylinder } else { AsperityShape::Sphere };
        let unit_tip = Self { shape, size: 1.0, ..*self };
        let log_w = unit_tip.contact(flattening / radius, 1.0).load.ln();
        LocalGroups {
            log_m: log_w - if is_ridge { 0.5 } else { 0.75 } * log_2u,
            log_l: (inflow.alpha * modulus).ln() + 0.25 * log_2u,
            is_ridge,
        }
    }
}

impl LocalGroups {
    /// By Koets' limits for a ridge (eq. 3.41), and eqs. 6.18–6.19 for a peak.
    pub fn regime(&self) -> Regime {
        match self.limits().map(|limit| limit.holds) {
            [true, true] => Regime::ElasticPiezoviscous,
            [true, false] => Regime::ElasticIsoviscous,
            [false, true] => Regime::RigidPiezoviscous,
            [false, false] => Regime::RigidIsoviscous,
        }
    }

    pub(super) fn describe(&self) -> LocalRegime {
        let [m, l] = [self.log_m, self.log_l].map(|log| Some(log.exp()).filter(|x| x.is_finite()));
        let [elastic, piezoviscous] = self.limits();
        LocalRegime { regime: self.regime(), m, l, elastic, piezoviscous }
    }

    fn limits(&self) -> [LocalLimit; 2] {
        let (m, l) = (self.log_m, self.log_l);
        let limits = if self.is_ridge {
            [
                (r"M ≥ 0.17 L^{2/3}", m >= 0.17f64.ln() + 2.0 / 3.0 * l),
                (r"L \sqrt{M} ≥ 13.3", l + 0.5 * m >= 13.3f64.ln()),
            ]
        } else {
            [
                (r"L < 0.017 M", l < 0.017f64.ln() + m),
                (r"L > 2.4 M^{-1/15}", l > 2.4f64.ln() - m / 15.0),
            ]
        };
        limits.map(|(condition, holds)| LocalLimit { condition, holds })
    }
}
