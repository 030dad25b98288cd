//! Surface files.

use super::convert::{Answer, read_bytes, read_optional, write};
use super::progress::Progress;
use crate::surface::read;
use wasm_bindgen::prelude::*;

/// Reads delimited text, ASCII SDF or X3P. If the file leaves a unit, a step or a column open, the
/// error's `field` is the option that settles it. `onProgress` gets the fraction that is done.
#[wasm_bindgen(js_name = readSurface, unchecked_return_type = "Noted<SurfaceFile>")]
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

/// The rows around the start of a text file's numbers. The file's first 500 KB are enough.
#[wasm_bindgen(js_name = previewSurface, unchecked_return_type = "PreviewRow[]")]
pub fn preview_surface(
    #[wasm_bindgen(unchecked_param_type = "Uint8Array")] bytes: &JsValue,
) -> Answer {
    write(&read::preview_surface(&read_bytes(bytes)?))
}

/// The size of the largest file that is read, in bytes.
#[wasm_bindgen(js_name = maxFileBytes)]
pub fn max_file_bytes() -> usize {
    crate::table::MAX_BYTES
}
