//! From a file's numbers to metres. What neither the file nor the options say is asked for.

use super::source::Source;
use crate::base::Severity::{Caution, Info};
use crate::base::error::quoted;
use crate::base::units::measure::{FEATURE_SIZE, SIZE};
use crate::base::{Error, ErrorCode, Note, Result};
use crate::formats::table::unit_factor;

const HEIGHT: usize = 2;

impl Source<'_> {
    /// The size of the unit of x, y or z (0, 1 or 2), whose heading may state one.
    pub fn unit(&mut self, axis: usize, heading: Option<String>) -> Result<f64> {
        let (field, given, what) = match axis {
            HEIGHT => ("heightUnit", self.options.height_unit, "the heights"),
            _ => ("lateralUnit", self.options.lateral_unit, "the positions"),
        };
        let written = heading.or_else(|| self.settings.unit[axis].clone());
        let stated = written.as_ref().and_then(|text| unit_factor(&SIZE, text));
        match (given, stated, written) {
            (Some(given), Some(stated), Some(text)) if (given / stated - 1.0).abs() > 1e-9 => {
                let text = quoted(&text);
                let text = format!("The unit given for {what} replaces the file's {text}.");
                self.note(Note::new(Caution, "unit-replaced", text));
                Ok(given)
            }
            (Some(unit), ..) | (_, Some(unit), _) => Ok(unit),
            (.., Some(text)) => {
                let reason = format!("The file gives {what} in {}, not a length.", quoted(&text));
                Err(Error::new(ErrorCode::WrongUnit, field, reason))
            }
            _ => {
                let reason = format!("The file does not state the unit of {what}.");
                Err(Error::new(ErrorCode::Missing, field, reason))
            }
        }
    }

    /// The step of an axis that has no positions.
    pub fn step(&mut self, axis: usize, points: usize) -> Result<f64> {
        if let Some(step) = self.options.given_step(axis) {
            return Ok(step);
        }
        if let Some(step) = self.settings.step[axis] {
            let text = "The step of <step> is from the header.";
            self.note(Note::new(Info, "step-from-header", text).with("step", &FEATURE_SIZE, step));
            return Ok(step);
        }
        if let Some((line, length)) = self.settings.bare_length {
            let unit = self.unit(axis, None).map_err(|error| Error {
                reason: format!(
                    "Line {line} looks like the profile's length, {length}, but has no unit."
                ),
                ..error
            })?;
            let text = format!("Line {line} is read as the profile's length.");
            self.note(Note::new(Info, "length-from-header", text).count("line", line));
            return Ok(length * unit / points as f64);
        }
        self.settings.size[axis].map(|size| size / points as f64).ok_or_else(|| {
            let reason = "The file does not state the distance between points.";
            Error::new(ErrorCode::Missing, "step", reason)
        })
    }

    pub fn mark_stand_ins(&mut self, heights: &mut [f64]) {
        self.notes.extend(self.options.extremes.mark(heights));
    }

    /// Converts heights to metres.
    pub fn scale_heights(&mut self, heights: &mut [f64], heading: Option<String>) -> Result<()> {
        let unit = match self.settings.conversion.filter(|_| self.options.height_unit.is_none()) {
            Some((line, factor)) => {
                let text =
                    format!("The heights are converted to lengths by the factor in line {line}.");
                self.note(Note::new(Info, "factor-applied", text).count("line", line));
                factor
            }
            None => self.unit(HEIGHT, heading)?,
        };
        heights.iter_mut().for_each(|height| *height *= unit);
        Ok(())
    }
}
