//! One kind of oil in every ISO grade.

use super::index::grade_viscosity;
use super::{CENTISTOKES, DataSheet, Viscosities, oil};

impl DataSheet {
    /// A mineral oil of an ISO 3448 grade, with the usual index, at a temperature in K.
    pub fn of_grade(grade: usize, temperature: f64) -> Option<Self> {
        let nu40 = grade_viscosity(grade)? * CENTISTOKES;
        Some(Self::new(Viscosities::Indexed { nu40, index: None }, temperature))
    }

    /// What this data sheet says if only its grade is changed.
    pub(crate) fn in_grade(self, grade: usize) -> Option<Self> {
        let nu40 = grade_viscosity(grade)? * CENTISTOKES;
        Some(Self { viscosities: Viscosities::Indexed { nu40, index: Some(self.index()) }, ..self })
    }

    /// The viscosity index that is given or follows from the viscosities; else the family's usual one.
    pub(crate) fn index(&self) -> f64 {
        let own = match self.viscosities {
            Viscosities::Indexed { index, .. } => index,
            _ => oil(self).ok().and_then(|oil| oil.viscosity_index),
        };
        own.unwrap_or(self.family.usual_index())
    }
}
