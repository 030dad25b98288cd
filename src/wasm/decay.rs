//! A starved film over time.

use super::convert::{Answer, read, write};
use wasm_bindgen::prelude::*;

/// The central film of a starved point contact over time, if no oil returns to its track.
#[wasm_bindgen(js_name = starvedDecay, unchecked_return_type = "Noted<Decay>")]
pub fn starved_decay(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Track")] track: &JsValue,
) -> Answer {
    write(&crate::real_oil::starved_decay(&read(contact, "contact")?, &read(track, "track")?)?)
}
