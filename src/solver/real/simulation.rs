//! What a simulation returns.

use super::{Doubt, Loss, Meniscus, RealFields};
use crate::base::note::Note;
use crate::base::noted::HasNotes;
use crate::base::output::{apply, output};
use crate::physics::film::FilmPair;
use crate::physics::real_oil::RealEstimate;
use crate::solver::Solution;
use std::ops::Deref;

/// The numerical solution of a contact with a real oil, in SI. If it has not converged, it has
/// nothing but the estimate. Errors are relative and numerical, and take two grids.
#[apply(output!)]
pub struct Simulation {
    /// The films, pressures and grids.
    #[serde(flatten)]
    pub solution: Solution,
    /// The stress at mid-film, summed over the film, over the load. Pure rolling has none.
    pub friction: Option<f64>,
    /// Its error.
    pub friction_error: Option<f64>,
    /// The power lost to sliding.
    pub power: Option<f64>,
    /// That lost to drawing the oil in.
    pub rolling_power: Option<f64>,
    /// The sum of the two.
    pub power_loss: Option<f64>,
    /// The highest rise over the inlet's temperature anywhere in the film; 0 without heat.
    pub temperature_rise: Option<f64>,
    /// Its error.
    pub temperature_rise_error: Option<f64>,
    /// The highest temperatures, with heat.
    pub temperatures: Option<Temperatures>,
    /// Where the gap fills, if the inlet is starved.
    pub meniscus: Option<Meniscus>,
    /// What there is to see beside `details`.
    pub fields: Option<RealFields>,
    /// The films by correction factors, and the constants that were used.
    pub estimate: RealEstimate,
    /// If it was asked for.
    pub explanation: Option<Explanation>,
}

impl Simulation {
    /// The solved films, or the estimate's if the solver did not converge.
    pub fn films(&self) -> FilmPair {
        let solved = self.central.zip(self.minimum).filter(|_| self.converged);
        let (central, minimum) = solved.unwrap_or((self.estimate.central, self.estimate.minimum));
        FilmPair { central, minimum }
    }
}

impl HasNotes for Simulation {
    fn notes(&self) -> &[Note] {
        &self.solution.notes
    }
}

impl Deref for Simulation {
    type Target = Solution;

    fn deref(&self) -> &Solution {
        &self.solution
    }
}

/// In K.
#[apply(output!)]
#[derive(Copy)]
pub struct Temperatures {
    /// Of the oil and both bodies as they arrive.
    pub inlet: f64,
    /// The highest in the film.
    pub film: f64,
    /// The highest on surfaces 1 and 2.
    pub surfaces: [f64; 2],
}

/// Where the film went, and how far to trust what is left.
#[apply(output!)]
pub struct Explanation {
    /// The ideal film, then that with each effect added in turn. One that does not converge is left out.
    pub losses: Vec<Loss>,
    /// The numerical error together with what is not known of the oil.
    pub doubt: Doubt,
}
