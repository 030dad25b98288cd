//! Waves, bumps and dents.

use super::bodies::read_with_effects;
use super::convert::{Answer, read, write};
use crate::waviness::Feature;
use wasm_bindgen::prelude::*;

/// The film and pressure as a wave, bump or dent passes through a contact.
#[wasm_bindgen(unchecked_return_type = "Noted<Waviness>")]
pub fn waviness(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Feature")] feature: &JsValue,
) -> Answer {
    let (contact, feature) =
        read_with_effects(contact, read(feature, "feature"), |all: &mut Feature| &mut all.oil)?;
    write(&crate::waviness::waviness_with_notes(&contact, &feature)?)
}
