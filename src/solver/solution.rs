//! What the solver returns.

use super::Details;
use crate::base::note::Notes;
use crate::base::noted::has_notes;
use crate::base::output::{apply, output};
use crate::physics::film::LambdaRatio;

/// The numerical solution of a contact, in SI.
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
    /// The minimum film, extrapolated likewise.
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
    /// A guess at the share of the work that is done, 0 to 1.
    pub progress: f64,
    /// What went wrong, and where the theory stops holding.
    pub notes: Notes,
}

has_notes!(Solution);

/// The iteration on one grid.
#[apply(output!)]
#[derive(Copy)]
pub struct GridReport {
    /// The even cells along the contact.
    pub nx: usize,
    /// The even cells across half of it; 1 for a line.
    pub ny: usize,
    /// All nodes, with those of the stretched surroundings.
    pub nodes: usize,
    /// The central film on this grid, if it converged.
    pub central: Option<f64>,
    /// The minimum film on this grid, if it converged.
    pub minimum: Option<f64>,
    /// Newton steps.
    pub newton_steps: usize,
    /// GMRES steps, in all.
    pub linear_steps: usize,
    /// Whether it converged, to a film that the grid can hold open.
    pub converged: bool,
}
