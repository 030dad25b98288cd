//! The interferogram of a solved film.

use super::convert::{Answer, read, write};
use wasm_bindgen::prelude::*;

/// The 8-bit picture that a solution's `details.field` would give.
#[wasm_bindgen(unchecked_return_type = "Interferogram")]
pub fn interferogram(
    #[wasm_bindgen(unchecked_param_type = "Field")] field: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Camera")] camera: &JsValue,
) -> Answer {
    write(&crate::optics::interferogram(&read(field, "field")?, &read(camera, "camera")?)?)
}
