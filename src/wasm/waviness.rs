//! Waves, bumps and dents.

use super::bodies::take_bodies;
use super::convert::{Answer, read, write};
use crate::waviness::Feature;
use wasm_bindgen::prelude::*;

/// The film and pressure as a wave, bump or dent passes through a contact.
#[wasm_bindgen(unchecked_return_type = "Noted<Waviness>")]
pub fn waviness(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Feature")] feature: &JsValue,
) -> Answer {
    let (given, mut feature): (_, Feature) = (read(contact, "contact")?, read(feature, "feature")?);
    take_bodies(contact, &mut feature.oil);
    write(&crate::waviness::waviness_with_notes(&given, &feature)?)
}
