//! What the solver returns.

use super::{Loss, Uncertainty};
use crate::base::{Notes, apply, has_notes, output};
use crate::physics::film::{FilmPair, LambdaRatio};
use crate::physics::real_oil::RealEstimate;
use crate::solver::{Details, Meniscus, RealFields};

/// The numerical solution of a contact, in SI. Errors are relative and numerical, and take two grids.
/// Only `simulate` gives friction, power and temperatures. If it has not converged, it has nothing
/// but the estimate.
#[apply(output!)]
pub struct Solution {
    /// Whether the iteration converged. If not, there are no films.
    pub converged: bool,
    /// Whether both errors are within the tolerance. If not, the grid's cap came first.
    pub tolerance_met: bool,
    /// The tolerance that was asked for.
    pub tolerance: f64,
    /// The film at the line of centres, extrapolated to zero cell size.
    pub central: Option<f64>,
    /// The minimum film, extrapolated to zero cell size.
    pub minimum: Option<f64>,
    /// The relative error of the central film, from grid and domain. It takes two grids.
    pub central_error: Option<f64>,
    /// The relative error of the minimum film.
    pub minimum_error: Option<f64>,
    /// Λ of the minimum, if a roughness was given.
    pub lambda: Option<f64>,
    /// Λ with its band and caveat.
    pub lambda_ratio: Option<LambdaRatio>,
    /// The carried load over the applied one, less 1, in magnitude.
    pub load_residual: Option<f64>,
    /// Every grid that was tried, coarsest first.
    pub grids: Vec<GridReport>,
    /// The fields and profiles on the finest grid that converged.
    pub details: Option<Details>,
    /// The friction coefficient: the stress at mid-film, summed over the film, over the load. Pure rolling has none.
    pub friction: Option<f64>,
    /// The relative error of the friction.
    pub friction_error: Option<f64>,
    /// The power lost to sliding.
    pub power: Option<f64>,
    /// The power lost to drawing the oil in.
    pub rolling_power: Option<f64>,
    /// The power lost to sliding and to drawing the oil in, together.
    pub power_loss: Option<f64>,
    /// The highest rise over the inlet's temperature anywhere in the film; 0 without heat.
    pub temperature_rise: Option<f64>,
    /// The relative error of the temperature rise.
    pub temperature_rise_error: Option<f64>,
    /// The highest temperatures, with heat.
    pub temperatures: Option<Temperatures>,
    /// Where the gap fills, if the inlet is starved.
    pub meniscus: Option<Meniscus>,
    /// The shear stress, temperature and fullness, on the nodes of `details.field`.
    pub fields: Option<RealFields>,
    /// The films by correction factors, and the constants that were used.
    pub estimate: RealEstimate,
    /// Where the film went and its uncertainty, if `explain` asked for them.
    pub explanation: Option<Explanation>,
    /// A guess at the share of the work that is done, 0 to 1.
    pub progress: f64,
    /// What went wrong, and where the theory stops holding.
    pub notes: Notes,
}

has_notes!(Solution);

impl Solution {
    /// The solved films, or the estimate's if the solver did not converge.
    pub fn films(&self) -> FilmPair {
        let solved = self.central.zip(self.minimum).filter(|_| self.converged);
        let (central, minimum) = solved.unwrap_or((self.estimate.central, self.estimate.minimum));
        FilmPair { central, minimum }
    }
}

/// Temperatures in K.
#[apply(output!)]
#[derive(Copy)]
pub struct Temperatures {
    /// The temperature of the oil and both bodies as they arrive.
    pub inlet: f64,
    /// The highest temperature in the film.
    pub film: f64,
    /// The highest temperatures of surfaces 1 and 2.
    pub surfaces: [f64; 2],
}

/// Where the film went, and how far to trust what is left.
#[apply(output!)]
pub struct Explanation {
    /// The ideal film, then that with each effect added in turn. One that does not converge is left out.
    pub losses: Vec<Loss>,
    /// The numerical error together with what is not known of the oil.
    pub doubt: Uncertainty,
}

/// The iteration on one grid.
#[apply(output!)]
#[derive(Copy)]
pub struct GridReport {
    /// The even cells along the contact.
    pub nx: usize,
    /// The even cells across half of the contact; 1 for a line.
    pub ny: usize,
    /// All nodes, with those of the stretched surroundings.
    pub nodes: usize,
    /// The central film on this grid, if it converged.
    pub central: Option<f64>,
    /// The minimum film on this grid, if it converged.
    pub minimum: Option<f64>,
    /// The Newton steps on this grid.
    pub newton_steps: usize,
    /// The GMRES steps of all Newton steps on this grid.
    pub linear_steps: usize,
    /// Whether it converged, to a film that the grid can hold open.
    pub converged: bool,
}
