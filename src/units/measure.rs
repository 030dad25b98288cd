//! What a quantity is for: a radius and a film are both lengths, but differ in the units that
//! suit them and in the values that make sense.

use super::dimension::{self as of, Dimension, Unit};
use super::significant;
use crate::error::{Error, Result};

/// A family of units to show results in.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum System {
    /// Metric units.
    Si,
    /// US customary units.
    Us,
}

/// A kind of quantity, with its units and limits.
#[derive(Debug)]
pub struct Measure {
    /// The name that the JavaScript API knows it by.
    pub id: &'static str,
    /// The units to offer, by symbol.
    pub menu: &'static [&'static str],
    pub(super) dimension: &'static Dimension,
    /// Units to show values in, smallest first.
    si: &'static [&'static str],
    us: &'static [&'static str],
    /// Magnitudes outside these are refused, which keeps all later arithmetic finite.
    limits: [f64; 2],
    /// Magnitudes outside these are probably in the wrong unit.
    pub(super) plausible: [f64; 2],
}

impl Measure {
    /// The unit that suits values of about this SI magnitude.
    pub fn display_unit(&self, system: System, magnitude: f64) -> &'static Unit {
        self.fitting_unit(self.ladder(system).iter(), magnitude)
    }

    /// Like [`Self::display_unit`], but among the units of the menu.
    pub(super) fn input_unit(&self, system: System, magnitude: f64) -> &'static Unit {
        self.fitting_unit(self.ladder(system).iter().filter(|s| self.menu.contains(s)), magnitude)
    }

    fn ladder(&self, system: System) -> &'static [&'static str] {
        if system == System::Si { self.si } else { self.us }
    }

    fn fitting_unit(
        &self,
        ladder: impl DoubleEndedIterator<Item = &'static &'static str>,
        magnitude: f64,
    ) -> &'static Unit {
        let mut units = ladder.filter_map(|symbol| self.unit(symbol));
        let smallest = units.next().unwrap_or(&self.dimension.units[0]);
        units.rfind(|unit| unit.express(magnitude.abs()) >= 0.9995).unwrap_or(smallest)
    }

    /// An SI value as metric text with three significant digits.
    pub fn show(&self, value: f64) -> String {
        let unit = self.display_unit(System::Si, value);
        format!("{} {}", significant(unit.express(value), 3), unit.symbol).trim_end().to_owned()
    }

    pub(super) fn unit(&self, symbol: &str) -> Option<&'static Unit> {
        self.dimension.units.iter().find(|unit| unit.symbol == symbol)
    }

    /// Accepts a value greater than zero.
    pub(crate) fn positive(&self, field: &str, value: f64) -> Result<f64> {
        if value <= 0.0 {
            return Err(self.refusal(field, "must be greater than zero", value));
        }
        self.signed(field, value)
    }

    /// Accepts zero or more.
    pub(crate) fn non_negative(&self, field: &str, value: f64) -> Result<f64> {
        if value < 0.0 {
            return Err(self.refusal(field, "cannot be negative", value));
        }
        self.signed(field, value)
    }

    /// Accepts `low` to `high`, both included.
    pub(crate) fn within(&self, field: &str, value: f64, low: f64, high: f64) -> Result<f64> {
        if value < low || value > high {
            let rule = format!("must be from {} to {}", self.show(low), self.show(high));
            return Err(self.refusal(field, &rule, value));
        }
        self.signed(field, value)
    }

    /// Accepts either sign, and zero.
    pub(crate) fn signed(&self, field: &str, value: f64) -> Result<f64> {
        let [least, most] = self.limits;
        if !value.is_finite() {
            Err(Error::out_of_range(field, "It must be a finite number."))
        } else if value.abs() > most {
            Err(self.refusal(field, &format!("cannot exceed {}", self.show(most)), value))
        } else if value != 0.0 && value.abs() < least {
            Err(self.refusal(field, &format!("cannot be below {}", self.show(least)), value))
        } else {
            Ok(value)
        }
    }

    fn refusal(&self, field: &str, rule: &str, value: f64) -> Error {
        Error::out_of_range(field, format!("It {rule}, but is {}.", self.show(value)))
    }
}

const ANY: [f64; 2] = [0.0, f64::INFINITY];

/// A pure number.
pub const NUMBER: Measure = Measure {
    id: "number",
    dimension: &of::NUMBER,
    menu: &[""],
    si: &[""],
    us: &[""],
    limits: [1e-12, 1e12],
    plausible: ANY,
};

/// The size of a body or of its contact.
pub const SIZE: Measure = Measure {
    id: "size",
    dimension: &of::LENGTH,
    menu: &["mm", "m", "µm", "in"],
    si: &["µm", "mm"],
    us: &["mil", "in"],
    limits: [1e-10, 1e7],
    plausible: [1e-5, 10.0],
};

/// A film thickness or a roughness height.
pub const FILM: Measure = Measure {
    id: "film",
    dimension: &of::LENGTH,
    menu: &["nm", "µm", "µin"],
    si: &["nm", "µm", "mm"],
    us: &["µin"],
    limits: [1e-15, 10.0],
    plausible: [2e-10, 5e-5],
};

/// A normal load.
pub const FORCE: Measure = Measure {
    id: "force",
    dimension: &of::FORCE,
    menu: &["N", "kN", "kgf", "lbf"],
    si: &["µN", "mN", "N", "kN"],
    us: &["lbf"],
    limits: [1e-15, 1e15],
    plausible: ANY,
};

/// A surface speed.
pub const SPEED: Measure = Measure {
    id: "speed",
    dimension: &of::SPEED,
    menu: &["m/s", "mm/s", "in/s", "ft/min"],
    si: &["m/s"],
    us: &["in/s"],
    limits: [1e-15, 1e8],
    plausible: [0.0, 200.0],
};

/// An elastic modulus.
pub const MODULUS: Measure = Measure {
    id: "modulus",
    dimension: &of::PRESSURE,
    menu: &["GPa", "MPa", "Pa", "Mpsi", "psi"],
    si: &["MPa", "GPa"],
    us: &["psi", "Mpsi"],
    limits: [1e-3, 1e18],
    plausible: [1e6, 1.5e12],
};

/// A pressure or a stress.
pub const PRESSURE: Measure = Measure {
    id: "pressure",
    dimension: &of::PRESSURE,
    menu: &["GPa", "MPa", "Pa", "ksi", "psi"],
    si: &["kPa", "MPa", "GPa"],
    us: &["psi", "ksi"],
    limits: [1e-6, 1e15],
    plausible: [1e4, 5e10],
};

/// A dynamic viscosity.
pub const VISCOSITY: Measure = Measure {
    id: "viscosity",
    dimension: &of::VISCOSITY,
    menu: &["mPa·s", "Pa·s", "cP", "µreyn"],
    si: &["mPa·s", "Pa·s"],
    us: &["cP"],
    limits: [1e-9, 1e16],
    plausible: [2e-4, 10.0],
};

/// A pressure-viscosity coefficient.
pub const ALPHA: Measure = Measure {
    id: "alpha",
    dimension: &of::PER_PRESSURE,
    menu: &["/GPa", "/Pa", "/ksi"],
    si: &["/GPa"],
    us: &["/ksi"],
    limits: [1e-15, 1e-3],
    plausible: [1e-9, 1e-7],
};

/// The inverse of any other pressure, as in the constants of a viscosity law.
pub const PER_PRESSURE: Measure =
    Measure { id: "perPressure", limits: [1e-18, 1.0], plausible: ANY, ..ALPHA };

/// A temperature.
pub const TEMPERATURE: Measure = Measure {
    id: "temperature",
    dimension: &of::TEMPERATURE,
    menu: &["°C", "°F", "K"],
    si: &["°C"],
    us: &["°F"],
    limits: [100.0, 1273.15],
    plausible: [150.0, 573.15],
};

/// A difference of temperatures.
pub const TEMPERATURE_STEP: Measure = Measure {
    id: "temperatureStep",
    dimension: &of::TEMPERATURE_STEP,
    menu: &["K", "°F"],
    si: &["K"],
    us: &["°F"],
    limits: [1e-6, 1e5],
    plausible: ANY,
};

/// Every measure.
pub const ALL: &[&Measure] = &[
    &NUMBER,
    &SIZE,
    &FILM,
    &FORCE,
    &SPEED,
    &MODULUS,
    &PRESSURE,
    &VISCOSITY,
    &ALPHA,
    &PER_PRESSURE,
    &TEMPERATURE,
    &TEMPERATURE_STEP,
];
