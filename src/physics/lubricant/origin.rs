//! Where a lubricant came from, and so how it changes with temperature.

use super::named::FluidAt;
use super::oil::{DataSheet, Oil, oil};
use crate::base::{Note, Noted, Result, apply, input};

/// An oil that is known at more than one temperature.
#[apply(input!)]
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum OilData {
    /// An oil as its data sheet describes it.
    #[input(else = "The named fluid already gives it.")]
    Sheet(#[input(sheet: flatten)] DataSheet),
    /// A fluid with laws of its own.
    #[input(else = "It belongs to a named fluid.")]
    Named(#[input(named: flatten)] FluidAt),
}

/// The data behind a lubricant, with the properties that every contact asks of them.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct OilOrigin {
    pub(super) data: OilData,
    /// −d ln η/dT, 1/K, unless the data are for one temperature only.
    pub(super) beta: Option<f64>,
    /// In kg/m³, unless the data lack it.
    pub(super) density: Option<f64>,
}

impl OilData {
    /// The temperature at the inlet, K.
    pub fn temperature(&self) -> f64 {
        match self {
            Self::Named(named) => named.temperature,
            Self::Sheet(sheet) => sheet.temperature,
        }
    }

    /// The same oil at another temperature, K.
    pub fn at(self, temperature: f64) -> Self {
        match self {
            Self::Named(named) => Self::Named(FluidAt { temperature, ..named }),
            Self::Sheet(sheet) => Self::Sheet(DataSheet { temperature, ..sheet }),
        }
    }

    /// The viscosity, density and α at the inlet's temperature.
    pub fn properties(&self) -> Result<Noted<Oil>> {
        match self {
            Self::Named(named) => named.properties(),
            Self::Sheet(sheet) => oil(sheet),
        }
    }

    /// What to know about the films of this oil.
    pub(super) fn cautions(&self) -> Vec<Note> {
        match self {
            Self::Named(named) => Vec::from_iter(named.fluid.temperature_note(named.temperature)),
            Self::Sheet(sheet) => sheet.cautions(),
        }
    }
}

impl OilOrigin {
    pub(super) fn new(data: OilData, oil: &Oil) -> Self {
        let (knows_beta, knows_density) = match data {
            OilData::Named(FluidAt { fluid, .. }) => {
                (fluid.knows_temperature(), fluid.heat.density15.is_some())
            }
            OilData::Sheet(_) => (true, true),
        };
        Self {
            data,
            beta: knows_beta.then_some(oil.beta),
            density: knows_density.then_some(oil.density),
        }
    }

    /// The data sheet or the named fluid.
    pub fn data(&self) -> OilData {
        self.data
    }
}
