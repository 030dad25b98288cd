//! The curves that the fitted α gives.

use super::MeasurementComparison;
use super::solved::SolvedFilms;
use super::theory::{predicted, with_alpha};
use crate::base::Samples;
use crate::base::error::Result;
use crate::physics::contact::{Conditions, Contact};
use crate::physics::film::model_by_id;
use crate::physics::real_oil::RealOil;
use crate::studies::{Source, Theory};

impl MeasurementComparison {
    /// For each series, the chosen model at the fitted α over `curve_speed`; NaN where it has no
    /// value. None if no α was found. For the solver, this solves one more sweep.
    pub fn fitted_curves(&self, contact: &Contact, oil: &RealOil) -> Result<Vec<Samples>> {
        let base = Conditions::new(contact)?;
        let fitted = self.fit.alpha.and_then(|alpha| with_alpha(&base, alpha.value));
        let speeds = &self.curve_speed;
        let (Some(fitted), Some(&slowest), Some(&fastest)) =
            (fitted, speeds.first(), speeds.last())
        else {
            return Ok(Vec::new());
        };
        let quantities = self.series.iter().map(|series| series.quantity);
        Ok(if let Some(model) = model_by_id(self.fit.model) {
            let source = Theory::Formula(model).with(*oil);
            quantities
                .map(|quantity| Samples(predicted(source, &fitted, quantity, speeds)))
                .collect()
        } else {
            let solved = SolvedFilms::new(
                Source::Solver.with(*oil),
                &fitted,
                [slowest, fastest],
                &mut |_| {},
            );
            quantities.map(|quantity| Samples(solved.at(quantity, speeds))).collect()
        })
    }
}
