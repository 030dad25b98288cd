//! Text with a unit, read as a quantity.

use super::number::split_number;
use super::{Measure, System, Unit, saybolt, significant};
use crate::base::error::{Error, ErrorCode, Result};
use crate::base::output::output;
use macro_rules_attribute::apply;

const MAX_TEXT_BYTES: usize = 200;

/// A quantity as it was typed.
#[apply(output!)]
pub struct Reading {
    /// The value in SI.
    pub value: f64,
    /// The number in the text.
    pub number: f64,
    /// The unit in the text, or the SI unit if there was none.
    pub unit: Unit,
}

impl Reading {
    /// The value of a viscosity that was measured at a temperature in K, on which only Saybolt
    /// seconds depend.
    pub(crate) fn value_at(&self, kelvin: f64) -> f64 {
        match self.unit.is_saybolt() {
            true => saybolt::viscosity(self.number / saybolt::temperature_factor(kelvin)),
            false => self.value,
        }
    }
}

impl Measure {
    /// Reads text such as `12,7 mm`. A bare number is SI. Errors name `field`.
    ///
    /// ```
    /// use oilfilm::units::measure::VISCOSITY;
    /// assert_eq!(VISCOSITY.read("viscosity", "0,04 Pa·s")?.value, 0.04);
    /// # Ok::<(), oilfilm::Error>(())
    /// ```
    pub fn read(&self, field: &str, text: &str) -> Result<Reading> {
        if text.trim().is_empty() {
            return Err(Error::new(ErrorCode::Missing, field, "Enter a number."));
        }
        if text.len() > MAX_TEXT_BYTES {
            return Err(Error::new(ErrorCode::TooLarge, field, "That is too long for a number."));
        }
        let (number, symbol) = split_number(field, text)?;
        let unit = match symbol {
            "" => self.dimension.units[0],
            _ => self.read_unit(field, symbol)?,
        };
        let value = unit.to_si(number);
        if !unit.is_saybolt() {
            return Ok(Reading { value, number, unit });
        } else if number < saybolt::LEAST_SECONDS || !value.is_finite() {
            let reason = format!("Saybolt's scale begins at {} SUS.", saybolt::LEAST_SECONDS);
            return Err(Error::out_of_range(field, reason));
        }
        Ok(Reading { value, number, unit: unit.with_factor(value / number) })
    }

    /// Reads the name of a unit alone.
    pub fn read_unit(&self, field: &str, text: &str) -> Result<Unit> {
        self.dimension.find(field, text, self.menu).copied()
    }

    /// A note for a value that is possible but unlikely, with the unit that was probably meant.
    pub fn doubt(&self, reading: &Reading) -> Option<String> {
        let [low, high] = self.plausible;
        let is_plausible = |value: f64| (low..=high).contains(&value.abs());
        if reading.unit.is_saybolt() {
            return Some(format!(
                "That is {}. SUS are often quoted at 100 and 210 °F, where an oil is thicker than \
                 at 40 and 100 °C. Check the temperature.",
                self.show(reading.value)
            ));
        }
        if reading.value == 0.0 || is_plausible(reading.value) {
            return None;
        }
        let side = if reading.value.abs() > high { "high" } else { "low" };
        let likelier = (self.menu.iter().filter_map(|symbol| self.unit(symbol)))
            .find(|unit| !unit.is_saybolt() && is_plausible(unit.to_si(reading.number)));
        Some(match likelier {
            Some(unit) => format!(
                "That is unusually {side}. Did you mean {} {}?",
                significant(reading.number, 6),
                unit.symbol
            ),
            None => format!("That is unusually {side}. Check the number and its unit."),
        })
    }

    /// An SI value as text for an input: in a unit of the menu, and with the fewest digits that
    /// keep it within one part in a million, so that converting back restores a round number.
    pub fn write(&self, value: f64, system: System) -> String {
        let unit = self.input_unit(system, value);
        let number = unit.express(value);
        let is_close = |text: &String| {
            text.parse().is_ok_and(|short| (unit.to_si(short) - value).abs() <= 1e-6 * value.abs())
        };
        let text = (std::iter::once("0".to_owned()))
            .chain((1..=15).map(|digits| significant(number, digits)))
            .find(is_close)
            .unwrap_or_else(|| number.to_string());
        format!("{text} {}", unit.symbol).trim_end().to_owned()
    }
}
