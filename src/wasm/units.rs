//! Units for forms and results, so that no unit table lives in JavaScript.

use super::convert::{Answer, read, write};
use crate::units::{Measure, Reading};
use serde::Serialize;
use wasm_bindgen::prelude::*;

/// A quantity as it was typed, and a note if it is probably in the wrong unit.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
struct CheckedReading {
    reading: Reading,
    doubt: Option<String>,
}

fn read_measure(id: &JsValue) -> crate::Result<&'static Measure> {
    read(id, "measure")
}

/// Reads text such as "12,7 mm".
#[wasm_bindgen(js_name = readQuantity, unchecked_return_type = "CheckedReading")]
pub fn read_quantity(
    #[wasm_bindgen(unchecked_param_type = "string")] text: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "MeasureId")] measure: &JsValue,
) -> Answer {
    let measure = read_measure(measure)?;
    let reading = measure.read("text", &read::<String>(text, "text")?)?;
    write(&CheckedReading { doubt: measure.doubt(&reading), reading })
}

/// An SI value as text for an input, such as "0.5 in".
#[wasm_bindgen(js_name = writeQuantity)]
pub fn write_quantity(
    value: f64,
    #[wasm_bindgen(unchecked_param_type = "MeasureId")] measure: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "UnitSystem")] system: &JsValue,
) -> Result<String, JsValue> {
    Ok(read_measure(measure)?.write(value, read(system, "system")?))
}

/// The unit that suits values of about this SI magnitude.
#[wasm_bindgen(js_name = displayUnit, unchecked_return_type = "Unit")]
pub fn display_unit(
    magnitude: f64,
    #[wasm_bindgen(unchecked_param_type = "MeasureId")] measure: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "UnitSystem")] system: &JsValue,
) -> Answer {
    write(read_measure(measure)?.display_unit(read(system, "system")?, magnitude))
}

/// The units to offer for a measure.
#[wasm_bindgen(js_name = unitMenu, unchecked_return_type = "string[]")]
pub fn unit_menu(#[wasm_bindgen(unchecked_param_type = "MeasureId")] measure: &JsValue) -> Answer {
    write(&read_measure(measure)?.menu)
}
