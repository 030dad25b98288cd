//! The real oil's instant answer.

use super::bodies::read_with_effects;
use super::convert::{Answer, read_optional, write};
use wasm_bindgen::prelude::*;

/// The films of `film`, and the constants that `simulate` would use, without the published formulas.
#[wasm_bindgen(js_name = estimateRealFilm, unchecked_return_type = "RealEstimate")]
pub fn estimate_real_film(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Effects | null")] effects: &JsValue,
) -> Answer {
    let (contact, oil) = read_with_effects(contact, read_optional(effects, "options"), |oil| oil)?;
    write(&crate::real_oil::estimate_real_film(&contact, &oil)?)
}
