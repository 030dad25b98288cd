//! Which effects build the film.

use super::Conditions;
use super::asymptotes::Asymptotes;
use crate::base::{apply, output};

/// The four regimes of full-film lubrication. Their borders are gradual.
#[apply(output!)]
pub enum Regime {
    /// Classical hydrodynamic lubrication.
    RigidIsoviscous,
    /// The oil thickens with pressure, but the bodies keep their shape.
    RigidPiezoviscous,
    /// Soft EHL: the bodies flatten, but the pressure is too low to thicken the oil.
    ElasticIsoviscous,
    /// Hard EHL: both.
    ElasticPiezoviscous,
}

impl Regime {
    /// The name in a sentence.
    pub fn name(self) -> &'static str {
        match self {
            Self::RigidIsoviscous => "rigid-isoviscous",
            Self::RigidPiezoviscous => "rigid-piezoviscous",
            Self::ElasticIsoviscous => "elastic-isoviscous",
            Self::ElasticPiezoviscous => "elastic-piezoviscous",
        }
    }

    /// Whether the rise of viscosity with pressure governs the film.
    pub fn is_piezoviscous(self) -> bool {
        matches!(self, Self::RigidPiezoviscous | Self::ElasticPiezoviscous)
    }
}

impl Conditions {
    /// The regime, unless the contact is at rest.
    ///
    /// It is elastic when Hertz's flattening a²/Rx exceeds the central film, and piezoviscous when
    /// the piezoviscous asymptote of that film exceeds the isoviscous one.
    pub fn regime(&self) -> Option<Regime> {
        if self.is_at_rest() {
            return None;
        }
        let [elasticity, piezoviscosity] = self.regime_margins();
        Some(match (elasticity > 1.0, piezoviscosity > 1.0) {
            (false, false) => Regime::RigidIsoviscous,
            (false, true) => Regime::RigidPiezoviscous,
            (true, false) => Regime::ElasticIsoviscous,
            (true, true) => Regime::ElasticPiezoviscous,
        })
    }

    /// The two ratios that are 1 on the borders of the elastic and the piezoviscous regimes.
    pub(crate) fn regime_margins(&self) -> [f64; 2] {
        let asymptotes = Asymptotes::of(self);
        let film = asymptotes.central() * self.groups.moes_scale;
        [
            self.hertz.a * self.hertz.a / (self.hertz.rx * film),
            asymptotes.piezoviscous / asymptotes.isoviscous,
        ]
    }
}
