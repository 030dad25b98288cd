//! Units for forms and results, so that no unit table lives in JavaScript.

use super::convert::write;
use crate::base::{apply, output};
use crate::units::{Measure, Reading};
use wasm_bindgen::prelude::*;

export! {
    /// Reads text such as "12,7 mm".
    fn read_quantity(text: "string", measure: "MeasureId") -> "CheckedReading" {
        let measure: &Measure = measure.read()?;
        let reading = measure.read("text", &text.read::<String>()?)?;
        write(&CheckedReading { doubt: measure.doubt(&reading), reading })
    }

    /// An SI value as text for an input, such as "0.5 in".
    fn write_quantity(value: "number", measure: "MeasureId", system: "UnitSystem") -> "string" {
        write(&measure.read::<&Measure>()?.write(value.number(), system.read()?))
    }

    /// The unit that suits values of about this SI magnitude.
    fn display_unit(magnitude: "number", measure: "MeasureId", system: "UnitSystem") -> "Unit" {
        write(measure.read::<&Measure>()?.display_unit(system.read()?, magnitude.number()))
    }

    /// The units to offer for a measure.
    fn unit_menu(measure: "MeasureId") -> "string[]" {
        write(&measure.read::<&Measure>()?.menu)
    }
}

/// A quantity as it was typed, and a note if it is probably in the wrong unit.
#[apply(output!)]
struct CheckedReading {
    reading: Reading,
    doubt: Option<String>,
}
