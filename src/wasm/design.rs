//! Design questions.

use super::convert::{Answer, read, write};
use wasm_bindgen::prelude::*;

/// The speed, viscosity, temperature or load that gives a film or a Λ.
#[wasm_bindgen(js_name = solveFor, unchecked_return_type = "Noted<Design>")]
pub fn solve_for(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Question")] question: &JsValue,
) -> Answer {
    write(&crate::design::solve_for_with_notes(
        &read(contact, "contact")?,
        &read(question, "question")?,
    )?)
}
