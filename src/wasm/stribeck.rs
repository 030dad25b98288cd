//! The Stribeck curve.

use super::convert::{Answer, read};
use super::progress::Progress;
use crate::stribeck::stribeck_with_notes;
use wasm_bindgen::prelude::*;

/// Friction from boundary to full-film lubrication, with touching and with micro-EHL summits.
#[wasm_bindgen(unchecked_return_type = "Noted<Stribeck>")]
pub fn stribeck(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "StribeckOptions")] options: &JsValue,
    #[wasm_bindgen(js_name = onProgress, unchecked_optional_param_type = "(done: number) => void")]
    on_progress: &JsValue,
) -> Answer {
    let (contact, options) = (read(contact, "contact")?, read(options, "options")?);
    let mut progress = Progress::new(on_progress)?;
    let curve = stribeck_with_notes(&contact, &options, &mut |done| progress.report(&done))?;
    progress.finish(&curve)
}
