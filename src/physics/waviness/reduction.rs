//! How much of a wave survives the inlet, by the fits to numerical solutions.

use crate::base::Severity::{Caution, Warning};
use crate::base::{Error, Note, Result};
use crate::physics::contact::{Conditions, Regime, Shape};

/// The coefficients of ∇ and ∇²: Lubrecht et al. (1998), as in Greenwood (2020), §6.1.
const LINE_FIT: [f64; 2] = [0.125, 0.04];
/// The same from Venner and Lubrecht, Proc. IMechE J 214 (2000).
const POINT_FIT: [f64; 2] = [0.15, 0.015];

/// The deformed amplitude of a wave over its initial one, in one contact. It is cheap enough to
/// ask for every component of a spectrum.
#[derive(Debug, Clone, Copy)]
pub struct AmplitudeReduction {
    shape: Shape,
    regime: Option<Regime>,
    /// ∇ per metre of wavelength, in pure rolling.
    scale: f64,
    /// The rough surface's speed over the mean speed.
    speed_ratio: f64,
}

impl AmplitudeReduction {
    /// For pure rolling at the contact's mean speed. A contact at rest, or with α = 0, is refused.
    pub fn new(conditions: &Conditions) -> Result<Self> {
        if conditions.is_at_rest() {
            let reason = "The mean surface speed is zero, so there is no film to carry the waves.";
            return Err(Error::out_of_range("u1", reason));
        }
        if conditions.fluid.alpha == 0.0 {
            let reason = "Amplitude reduction needs an oil that thickens with pressure. \
                Give an α above 0.";
            return Err(Error::out_of_range("lubricant.alpha", reason));
        }
        let (shape, groups) = (conditions.shape(), &conditions.groups);
        let load_exponent = if shape == Shape::Line { 0.75 } else { 0.5 };
        let scale = groups.m.powf(load_exponent) / (groups.l.sqrt() * conditions.hertz.a);
        Ok(Self { shape, regime: conditions.regime(), scale, speed_ratio: 1.0 })
    }

    /// For waves on a surface that moves at this multiple of the mean speed.
    #[must_use]
    pub fn moving_at(self, speed_ratio: f64) -> Self {
        Self { speed_ratio, ..self }
    }

    /// The rough surface's speed over the mean speed.
    pub fn speed_ratio(&self) -> f64 {
        self.speed_ratio
    }

    /// Ad/Ai for positive wavelengths along and across the motion, m. Either may be infinite.
    pub fn ratio(&self, along: f64, across: f64) -> f64 {
        let [linear, square] = if self.shape == Shape::Line { LINE_FIT } else { POINT_FIT };
        let nabla = self.nabla(along, across);
        1.0 / (1.0 + nabla * (linear + square * nabla))
    }

    /// The dimensionless wavelength ∇, times the factor f for the lay.
    pub fn nabla(&self, along: f64, across: f64) -> f64 {
        // Grooves along the motion look the same at any speed, so sliding acts on `along` only.
        let along = along / self.speed_ratio.abs().sqrt();
        self.scale * if along > across { across * (1.0 - across / along).exp() } else { along }
    }

    /// Where the fit stops holding, for ridges across the motion.
    pub fn notes(&self) -> Vec<Note> {
        let mut notes = Vec::new();
        if let Some(regime) = self.regime.filter(|regime| *regime != Regime::ElasticPiezoviscous) {
            let text = format!(
                "This contact is {}. The theory needs a flattened contact and an oil that \
                thickens greatly, so its numbers do not hold here.",
                regime.name()
            );
            notes.push(Note::new(Warning, "other-regime", text));
        }
        let is_sliding = self.speed_ratio != 1.0 && self.speed_ratio != 0.0;
        let checks = [
            (
                matches!(self.shape, Shape::Wide | Shape::Slender),
                Caution,
                "ellipse-reduction",
                "The amplitude reduction was fitted to circular contacts; this one is an ellipse.",
            ),
            (
                is_sliding,
                Caution,
                "sliding-reduction",
                "With sliding, the fitted amplitude reduction is up to a fifth off the numerical \
                solution. Of long waves, and on a slow surface, it leaves too little.",
            ),
            (
                is_sliding && self.shape != Shape::Line,
                Caution,
                "point-sliding-reduction",
                "The point-contact fit is for pure rolling, and borrows that factor from the line's.",
            ),
            (
                self.speed_ratio < 0.0,
                Warning,
                "reversed-roughness",
                "The rough surface moves against the oil, which no fit covers. The size of its \
                speed is used.",
            ),
        ];
        notes.extend(Note::among(&checks));
        notes
    }

    /// A further note for waves that also vary across the motion.
    pub(crate) fn lay_note(&self) -> Option<&'static str> {
        (self.shape == Shape::Line).then_some(
            "The line-contact fit is for ridges across the motion. Other lays borrow the point \
            contact's factor.",
        )
    }
}
