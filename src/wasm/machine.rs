//! Bearings and gears.

use super::convert::{Answer, read, write};
use js_sys::{Array, Reflect};
use wasm_bindgen::prelude::*;

/// Film and pressure at the most loaded element of a rolling bearing.
#[wasm_bindgen(unchecked_return_type = "Noted<WithHeat<BearingFilm>>")]
pub fn bearing(#[wasm_bindgen(unchecked_param_type = "Bearing")] bearing: &JsValue) -> Answer {
    with_oil_of(bearing, write(&crate::machine::bearing_with_notes(&read(bearing, "bearing")?)?)?)
}

/// Film, pressure and sliding along the path of contact of two spur gears.
#[wasm_bindgen(js_name = spurGears, unchecked_return_type = "Noted<WithHeat<GearFilm>>")]
pub fn spur_gears(#[wasm_bindgen(unchecked_param_type = "SpurGears")] gears: &JsValue) -> Answer {
    with_oil_of(gears, write(&crate::machine::spur_gears_with_notes(&read(gears, "gears")?)?)?)
}

/// Completes each contact of a result with the caller's own lubricant object.
fn with_oil_of(element: &JsValue, result: JsValue) -> Answer {
    let get = |object: &JsValue, key: &str| Reflect::get(object, &key.into());
    let oil = get(element, "lubricant")?;
    for one in get(&result, "contacts")?.unchecked_into::<Array>() {
        Reflect::set(&get(&one, "contact")?, &"lubricant".into(), &oil)?;
    }
    Ok(result)
}
