//! What the user may ask of the solver.

use crate::base::error::{Error, ErrorCode, Result};
use crate::base::input::{Declared, apply, input};
use std::ops::RangeInclusive;

/// The accuracy, and for experts the grid. A grid is its number of cells along the contact: a
/// power of two from 32 to 1024 for a point contact, or to 65536 for a line.
#[apply(input!)]
#[input(usual())]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct SolveOptions {
    /// The relative error to reach in both films.
    #[input(NUMBER in 0.0001..=0.2, default = 0.01)]
    pub tolerance: f64,
    /// The finest grid to try. Unless set, it is 512 for a point contact and 16384 for a line, or
    /// eight times the first grid where a heavy load makes that more, up to 1024 and 65536.
    #[input(ANY_NUMBER, default = None)]
    pub max_grid: Option<usize>,
    /// The grid to end on, whatever the error.
    #[input(ANY_NUMBER, default = None)]
    pub grid: Option<usize>,
    /// Enlarges the domain so many times, for checking that it does not matter.
    #[input(NUMBER in 1..=4, default = 1.0)]
    pub domain_scale: f64,
}

impl Default for SolveOptions {
    fn default() -> Self {
        Self::usual()
    }
}

pub(super) const COARSEST_GRID: usize = 32;

impl SolveOptions {
    /// How much to enlarge the domain. Its error falls as the square of this.
    pub(super) fn domain(&self) -> f64 {
        self.domain_scale * (0.01 / self.tolerance).sqrt().clamp(1.0, 2.5)
    }

    /// Checks the options, and returns the grids on which a refinement from `first` may end.
    pub(crate) fn final_grids(&self, is_line: bool, first: usize) -> Result<RangeInclusive<usize>> {
        self.check_limits()?;
        let (usual, largest) = if is_line { (16_384, 65_536) } else { (512, 1024) };
        let usual = first.saturating_mul(8).clamp(usual, largest);
        let checked = |field: &str, cells: usize| {
            let reason = format!("Use a power of two from {COARSEST_GRID} to {largest} cells.");
            match cells {
                _ if cells > largest => Err(Error::new(ErrorCode::TooLarge, field, reason)),
                _ if cells >= COARSEST_GRID && cells.is_power_of_two() => Ok(cells),
                _ => Err(Error::out_of_range(field, reason)),
            }
        };
        let cap = self.max_grid.map(|cells| checked("maxGrid", cells)).transpose()?;
        match self.grid.map(|cells| checked("grid", cells)).transpose()? {
            Some(fixed) if cap.is_some_and(|cap| fixed > cap) => {
                Err(Error::conflict("grid", "It is finer than the cap on the grid."))
            }
            Some(fixed) => Ok(fixed..=fixed),
            None => Ok(COARSEST_GRID..=cap.unwrap_or(usual)),
        }
    }
}
