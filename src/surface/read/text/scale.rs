//! From a file's numbers to metres. What neither the file nor the options say is asked for.

use super::source::Source;
use crate::error::{Error, ErrorCode, Result, quoted};
use crate::table::unit_factor;
use crate::units::measure::{FEATURE_SIZE, SIZE};

const HEIGHT: usize = 2;
const INTEGER_ENDS: [f64; 5] = [32_767.0, 32_768.0, 65_535.0, 2_147_483_647.0, 2_147_483_648.0];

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
                self.note(format!("The unit given for {what} replaces the file's {text}."));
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

    /// The step along x or y that the options give.
    pub fn given_step(&self, axis: usize) -> Option<f64> {
        self.options.step_y.filter(|_| axis == 1).or(self.options.step)
    }

    /// The step of an axis that has no positions.
    pub fn step(&mut self, axis: usize, points: usize) -> Result<f64> {
        if let Some(step) = self.given_step(axis) {
            return Ok(step);
        }
        if let Some(step) = self.settings.step[axis] {
            self.note(format!("The step of {} is from the header.", FEATURE_SIZE.show(step)));
            return Ok(step);
        }
        self.settings.size[axis].map(|size| size / points as f64).ok_or_else(|| {
            let reason = "The file does not state the distance between points.";
            Error::new(ErrorCode::Missing, "step", reason)
        })
    }

    /// Converts heights to metres, and instruments' stand-ins for a missing point to NaN.
    pub fn scale_heights(&mut self, heights: &mut [f64], heading: Option<String>) -> Result<()> {
        let unit = self.unit(HEIGHT, heading)?;
        let ordinary =
            heights.iter().filter(|z| !could_stand_in(**z)).fold(0.0, |m, z| z.abs().max(m));
        let mut stand_in = None;
        for height in heights {
            if ordinary > 0.0 && height.abs() > 5.0 * ordinary {
                stand_in = Some(std::mem::replace(height, f64::NAN));
            }
            *height *= unit;
        }
        if let Some(value) = stand_in {
            self.note(format!("Heights of {value:?} are read as missing points."));
        }
        Ok(())
    }
}

/// Whether a value is all nines, at the end of an integer type's range, or vast.
fn could_stand_in(value: f64) -> bool {
    let size = value.abs();
    let next = size.floor() + 1.0;
    let is_nines = || {
        [1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9].contains(&next)
            && [1.0, 0.1, 0.01, 0.0].iter().any(|lack| (next - size - lack).abs() < 1.1e-3)
    };
    size > 99.0 && (size >= 1e30 || INTEGER_ENDS.contains(&size) || is_nines())
}
