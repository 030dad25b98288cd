//! Waves, bumps and dents.

use super::convert::{Answer, read, write};
use wasm_bindgen::prelude::*;

/// The film and pressure as a wave, bump or dent passes through a contact.
#[wasm_bindgen(unchecked_return_type = "Noted<Waviness>")]
pub fn waviness(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Feature")] feature: &JsValue,
) -> Answer {
    write(&crate::waviness::waviness_with_notes(
        &read(contact, "contact")?,
        &read(feature, "feature")?,
    )?)
}
