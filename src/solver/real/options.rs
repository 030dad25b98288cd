//! What the user may ask of a simulation.

use crate::base::input::{apply, input};
use crate::physics::real_oil::RealOil;
use crate::solver::SolveOptions;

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
    /// The relative doubt in α: 0.1 unless it is set, but 0.4 if α is estimated from the oil's family.
    #[input(NUMBER in 0..=1, default = None)]
    pub alpha: Option<f64>,
    /// The doubt in the inlet's temperature, K.
    #[input(TEMPERATURE_STEP in 0..=30, default = 3.0)]
    pub temperature: f64,
    /// The relative doubt in the layer of a limited supply.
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
