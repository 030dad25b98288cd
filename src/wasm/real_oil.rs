//! The real oil's instant answers.

use super::bodies::between_bodies_of;
use super::convert::{Answer, read, read_optional, write};
use wasm_bindgen::prelude::*;

/// The real film in an instant, by the recommended formula and correction factors, and the
/// constants that `simulate` would use.
#[wasm_bindgen(js_name = estimateRealFilm, unchecked_return_type = "RealEstimate")]
pub fn estimate_real_film(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "RealOil | null")] oil: &JsValue,
) -> Answer {
    let (given, oil) = (read(contact, "contact")?, read_optional(oil, "oil")?);
    write(&crate::real_oil::estimate_real_film(&given, &between_bodies_of(contact, oil))?)
}

/// The central film of a starved point contact over time, if no oil returns to its track.
#[wasm_bindgen(js_name = starvedDecay, unchecked_return_type = "Noted<Decay>")]
pub fn starved_decay(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Track")] track: &JsValue,
) -> Answer {
    write(&crate::real_oil::starved_decay(&read(contact, "contact")?, &read(track, "track")?)?)
}
