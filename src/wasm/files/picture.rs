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
    let pixels = read_decoded(decoded)?;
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

/// A table of films and their colours in white light, for `analyseColours`.
#[wasm_bindgen(js_name = readCalibration, unchecked_return_type = "Noted<CalibrationFile>")]
pub fn read_calibration(
    #[wasm_bindgen(unchecked_param_type = "Uint8Array")] bytes: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "CalibrationOptions | null")] options: &JsValue,
) -> Answer {
    write(&optics::read_calibration(&read_bytes(bytes)?, &read_optional(options, "options")?)?)
}

/// The film behind a circle in a white-light picture, and how well each pixel's colour matches the
/// calibration. An image that is no PNG comes with its `decoded` pixels.
#[wasm_bindgen(js_name = analyseColours, unchecked_return_type = "Noted<ColourFilm>")]
pub fn analyse_colours(
    #[wasm_bindgen(unchecked_param_type = "Uint8Array")] bytes: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Calibration")] calibration: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "ColourOptions")] options: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "DecodedPixels | null")] decoded: &JsValue,
) -> Answer {
    let (calibration, options) = (read(calibration, "calibration")?, read(options, "options")?);
    let pixels = read_decoded(decoded)?;
    let pixels = pixels.as_ref().map(|(width, data)| Rgba::new(*width, data));
    let picture = optics::read_colours(&read_bytes(bytes)?, pixels)?;
    write(&optics::analyse_colours(&picture, &calibration, &options)?)
}

/// The width and the bytes, if any are given.
fn read_decoded(decoded: &JsValue) -> crate::Result<Option<(usize, Vec<u8>)>> {
    let part = |key: &str| Reflect::get(decoded, &key.into()).unwrap_or_default();
    let pixels = || Ok((read(&part("width"), "decoded.width")?, read_bytes(&part("data"))?));
    (!decoded.is_null_or_undefined()).then(pixels).transpose()
}
