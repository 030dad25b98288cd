//! Friction.

use super::convert::{Answer, read, read_optional, write};
use wasm_bindgen::prelude::*;

/// The friction coefficient of a full film, its power loss and its heating.
#[wasm_bindgen(unchecked_return_type = "Noted<Traction>")]
pub fn traction(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "TractionOptions | null")] options: &JsValue,
) -> Answer {
    write(&crate::traction::traction_with_notes(
        &read(contact, "contact")?,
        &read_optional(options, "options")?,
    )?)
}

/// The same against sliding, at the contact's mean speed.
#[wasm_bindgen(js_name = tractionCurve, unchecked_return_type = "TractionCurve")]
pub fn traction_curve(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "TractionOptions | null")] options: &JsValue,
) -> Answer {
    write(&crate::traction_curve(&read(contact, "contact")?, &read_optional(options, "options")?)?)
}
