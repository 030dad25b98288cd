//! Surface files.

use crate::surface::read;
use crate::wasm::convert::{Answer, read_bytes, read_optional, read_sheet, write};
use crate::wasm::progress::Progress;
use wasm_bindgen::prelude::*;

/// Reads text, a workbook or an instrument's own file. If it leaves a unit, a step or a column open,
/// the error's `field` is the option that settles it. `onProgress` gets the fraction that is done.
#[wasm_bindgen(js_name = readSurface, unchecked_return_type = "Noted<SurfaceReading>")]
pub fn read_surface(
    #[wasm_bindgen(unchecked_param_type = "Uint8Array")] bytes: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "ReadOptions | null")] options: &JsValue,
    #[wasm_bindgen(js_name = onProgress, unchecked_optional_param_type = "(done: number) => void")]
    on_progress: &JsValue,
) -> Answer {
    let options = read_optional(options, "options")?;
    let mut progress = Progress::new(on_progress)?;
    let mut report = |done: f64| progress.report(&done);
    let file = read::read_surface_file(&read_bytes(bytes)?, &options, &mut report)?;
    progress.finish(&file)
}

/// The rows around the start of the numbers in a text, or in a workbook's sheet.
#[wasm_bindgen(js_name = previewSurface, unchecked_return_type = "PreviewRow[]")]
pub fn preview_surface(
    #[wasm_bindgen(unchecked_param_type = "Uint8Array")] bytes: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "string | number | null")] sheet: &JsValue,
) -> Answer {
    write(&read::preview_surface_sheet(&read_bytes(bytes)?, read_sheet(sheet).as_deref()))
}
