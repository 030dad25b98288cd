//! Film thickness from grey values.

use super::convert::{Answer, read, write};
use super::surface_file::read_bytes;
use crate::Samples;
use crate::optics::{self, Picture};
use wasm_bindgen::prelude::*;

/// The film behind one grey value, by the relative intensity method.
#[wasm_bindgen(js_name = fringeFilm, unchecked_return_type = "FringeFilm")]
pub fn fringe_film(#[wasm_bindgen(unchecked_param_type = "GreyValue")] grey: &JsValue) -> Answer {
    write(&optics::fringe_film(&read(grey, "grey")?)?)
}

/// The film profile and map behind an interferogram, or behind one row of grey values.
#[wasm_bindgen(js_name = analyseFringes, unchecked_return_type = "Fringes")]
pub fn analyse_fringes(
    #[wasm_bindgen(unchecked_param_type = "GreyPicture")] picture: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "FringeOptions")] options: &JsValue,
) -> Answer {
    write(&optics::analyse_fringes(&read(picture, "picture")?, &read(options, "options")?)?)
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
