//! The quick picture of the ideal contact.

use super::convert::{Answer, read, write};
use crate::solver;
use wasm_bindgen::prelude::*;

/// A quick picture of the ideal contact on one grid, for an input that is being dragged. Give it
/// the last frame's `start`. It returns null if the iteration does not converge.
#[wasm_bindgen(unchecked_return_type = "Preview | null")]
pub fn follow(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "PreviewStart | null")] start: &JsValue,
) -> Answer {
    let start = (!start.is_null_or_undefined()).then(|| read(start, "start")).transpose()?;
    write(&solver::follow(&read(contact, "contact")?, start.as_ref())?)
}
