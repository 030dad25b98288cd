//! Tables of films and of cases, as text or in a workbook.

use crate::wasm::convert::{Answer, read_bytes, read_optional, read_sheet, write};
use crate::{batch, measurement, workbook};
use wasm_bindgen::prelude::*;

/// Reads a table of speeds and films. If it leaves a column or a unit open, the error's `field` is
/// the option that settles it.
#[wasm_bindgen(js_name = readMeasurements, unchecked_return_type = "Noted<FilmTable>")]
pub fn read_measurements(
    #[wasm_bindgen(unchecked_param_type = "Uint8Array")] bytes: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "TableOptions | null")] options: &JsValue,
) -> Answer {
    write(&measurement::read_film_table(&read_bytes(bytes)?, &read_optional(options, "options")?)?)
}

/// The lines around a table's first row of data, as they are split.
#[wasm_bindgen(js_name = previewMeasurements, unchecked_return_type = "PreviewRow[]")]
pub fn preview_measurements(
    #[wasm_bindgen(unchecked_param_type = "Uint8Array")] bytes: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "string | number | null")] sheet: &JsValue,
) -> Answer {
    write(&measurement::preview_film_sheet(&read_bytes(bytes)?, read_sheet(sheet).as_deref()))
}

/// The table of cases in a text or a workbook, for `workOutCases`.
#[wasm_bindgen(js_name = readCases, unchecked_return_type = "Noted<CaseFile>")]
pub fn read_cases(
    #[wasm_bindgen(unchecked_param_type = "Uint8Array")] bytes: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "CaseFileOptions | null")] options: &JsValue,
) -> Answer {
    write(&batch::read_cases(&read_bytes(bytes)?, &read_optional(options, "options")?)?)
}

/// The names of a workbook's sheets, for the option `sheet`. None for any other file.
#[wasm_bindgen(js_name = sheetNames, unchecked_return_type = "string[]")]
pub fn sheet_names(#[wasm_bindgen(unchecked_param_type = "Uint8Array")] bytes: &JsValue) -> Answer {
    write(&workbook::sheet_names(&read_bytes(bytes)?))
}
