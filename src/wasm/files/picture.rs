//! Interferograms.

use crate::optics::{self, Picture, Rgba};
use crate::wasm::convert::{Answer, read, read_bytes, read_optional, write};
use js_sys::Reflect;
use wasm_bindgen::prelude::*;

/// The greys of a PNG, or of text with one a line, proportional to the light. Any other image comes
/// with its `decoded` pixels, such as a canvas's `ImageData`, and its bytes give only its curve.
#[wasm_bindgen(js_name = readPicture, unchecked_return_type = "Noted<PictureFile>")]
pub fn read_picture(
    #[wasm_bindgen(unchecked_param_type = "Uint8Array")] bytes: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "PictureOptions | null")] options: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "DecodedPixels | null")] decoded: &JsValue,
) -> Answer {
    let part = |key: &str| Reflect::get(decoded, &key.into()).unwrap_or_default();
    let pixels = match decoded.is_null_or_undefined() {
        true => None,
        false => Some((read(&part("width"), "decoded.width")?, read_bytes(&part("data"))?)),
    };
    let pixels = pixels.as_ref().map(|(width, data)| Rgba::new(*width, data));
    write(&optics::read_picture(&read_bytes(bytes)?, &read_optional(options, "options")?, pixels)?)
}

/// A row of grey values from text that has one a line.
#[wasm_bindgen(js_name = readGreyColumn, unchecked_return_type = "Picture")]
pub fn read_grey_column(
    #[wasm_bindgen(unchecked_param_type = "Uint8Array")] bytes: &JsValue,
) -> Answer {
    write(&Picture::from_column(&read_bytes(bytes)?)?)
}
