//! Film thickness from grey values.

use super::convert::{Answer, read, write};
use crate::Samples;
use crate::optics;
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
