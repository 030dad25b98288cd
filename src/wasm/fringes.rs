//! Film thickness from grey values.

use super::convert::{Answer, read, read_bytes, read_optional, write};
use crate::Samples;
use crate::optics::{self, Picture, Rgba};
use js_sys::Reflect;
use wasm_bindgen::prelude::*;

/// The film behind one grey value, by the relative intensity method.
#[wasm_bindgen(js_name = fringeFilm, unchecked_return_type = "FringeFilm")]
pub fn fringe_film(#[wasm_bindgen(unchecked_param_type = "GreyValue")] grey: &JsValue) -> Answer {
    write(&optics::fringe_film(&read(grey, "grey")?)?)
}

/// The film profile and map behind an interferogram, or behind one row of grey values.
#[wasm_bindgen(js_name = analyseFringes, unchecked_return_type = "Noted<Fringes>")]
pub fn analyse_fringes(
    #[wasm_bindgen(unchecked_param_type = "GreyPicture")] picture: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "FringeOptions")] options: &JsValue,
) -> Answer {
    write(&optics::analyse_fringes_with_notes(
        &read(picture, "picture")?,
        &read(options, "options")?,
    )?)
}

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

/// A solution's film at places along and across the flow; NaN outside its field.
#[wasm_bindgen(js_name = filmSection, unchecked_return_type = "Samples")]
pub fn film_section(
    #[wasm_bindgen(unchecked_param_type = "Field")] field: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "ArrayLike<number>")] along: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "ArrayLike<number>")] across: &JsValue,
) -> Answer {
    let (along, across): (Samples, Samples) = (read(along, "along")?, read(across, "across")?);
    write(&optics::film_section(&read(field, "field")?, &along, &across)?)
}
