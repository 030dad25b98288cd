//! What the user may ask of the solver.

use crate::base::{Declared, Error, ErrorCode, Result, apply, input};
use crate::physics::real_oil::RealOil;
use crate::solver::layout::COARSEST_GRID;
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

/// The real oil, and the accuracy. The grids are those of [`SolveOptions`].
#[apply(input!)]
#[input(usual())]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct SimulateOptions {
    /// The effects to include: heat and shear thinning, unless they are turned off.
    #[input(flatten, default = RealOil::default())]
    pub oil: RealOil,
    /// The relative error to reach in both films.
    #[input(NUMBER in 0.0001..=0.2, default = 0.02)]
    pub tolerance: f64,
    /// The finest grid to try.
    #[input(ANY_NUMBER, default = None)]
    pub max_grid: Option<usize>,
    /// The grid to end on, whatever the error.
    #[input(ANY_NUMBER, default = None)]
    pub grid: Option<usize>,
    /// Asks where the film went, and how far to trust it. That takes two or three times as long.
    #[input(default = None)]
    pub explain: Option<Assumed>,
}

/// How well the oil is known.
#[apply(input!)]
#[input(usual())]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Assumed {
    /// The relative uncertainty in α: 0.1 unless it is set, but 0.4 if α is estimated from the oil's family.
    #[input(NUMBER in 0..=1, default = None)]
    pub alpha: Option<f64>,
    /// The uncertainty in the inlet's temperature, K.
    #[input(TEMPERATURE_STEP in 0..=30, default = 3.0)]
    pub temperature: f64,
    /// The relative uncertainty in the layer of a limited supply.
    #[input(NUMBER in 0..=0.9, default = 0.2)]
    pub oil_layer: f64,
}

impl Default for SimulateOptions {
    fn default() -> Self {
        Self::usual()
    }
}

impl From<RealOil> for SimulateOptions {
    fn from(oil: RealOil) -> Self {
        Self { oil, ..Self::usual() }
    }
}

impl Default for Assumed {
    fn default() -> Self {
        Self::usual()
    }
}

impl SimulateOptions {
    pub(super) fn grids(&self) -> SolveOptions {
        let Self { tolerance, max_grid, grid, .. } = *self;
        SolveOptions { tolerance, max_grid, grid, ..SolveOptions::default() }
    }
}
