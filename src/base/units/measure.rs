//! What a quantity is for: a radius and a film are both lengths, but differ in the units that
//! suit them and in the values that make sense.

pub use super::catalogue::*;
use super::dimension::{Dimension, Unit};
use super::significant;
use crate::base::error::{Error, Result};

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
    pub(super) si: &'static [&'static str],
    pub(super) us: &'static [&'static str],
    /// Magnitudes outside these are refused, which keeps all later arithmetic finite.
    pub(super) limits: [f64; 2],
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
        self.show_in(System::Si, 3, value)
    }

    pub(crate) fn show_in(&self, system: System, digits: usize, value: f64) -> String {
        let unit = self.display_unit(system, value);
        format!("{} {}", significant(unit.express(value), digits), unit.symbol)
            .trim_end()
            .to_owned()
    }

    /// A limit, rounded up or down to the three digits with which it is shown in metric units.
    pub(crate) fn round_limit(&self, value: f64, is_upward: bool) -> f64 {
        // A value that is round already must stay, though it was computed.
        const SLACK: f64 = 1e-6;
        let unit = self.display_unit(System::Si, value);
        let number = unit.express(value);
        let finest = if self.id == TEMPERATURE.id { 0.1 } else { f64::MIN_POSITIVE };
        let step = 10_f64.powf(number.abs().log10().floor() - 2.0).max(finest);
        let steps = number / step;
        unit.to_si(step * if is_upward { (steps - SLACK).ceil() } else { (steps + SLACK).floor() })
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
            let rule = format!(
                "must be from {} to {}",
                self.show_in(System::Si, 4, low),
                self.show_in(System::Si, 4, high)
            );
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
        // A value just past a limit must not read as the limit.
        let is_near = rule.contains(&format!(" {}", self.show(value)));
        let digits = if is_near || self.id == PLAIN.id { 9 } else { 3 };
        Error::out_of_range(
            field,
            format!("It {rule}, but is {}.", self.show_in(System::Si, digits, value)),
        )
    }
}
