//! The inlet theories, and the solver beside them.

use super::convert::{Answer, read, write};
use wasm_bindgen::prelude::*;

/// The film by Ertel's theory and its kin. A point contact stands in as a roller of its P and S.
#[wasm_bindgen(js_name = inletTheory, unchecked_return_type = "Noted<InletTheory>")]
pub fn inlet_theory(#[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue) -> Answer {
    write(&crate::inlet::inlet_theory_with_notes(&read(contact, "contact")?)?)
}

/// The dimensionless curves of every inlet theory.
#[wasm_bindgen(js_name = inletCurves, unchecked_return_type = "InletCurves")]
pub fn inlet_curves() -> Answer {
    write(&crate::inlet_curves())
}

/// The solver's film and pressure for the same roller, and for the rigid ones.
#[wasm_bindgen(js_name = inletOverlay, unchecked_return_type = "Noted<InletOverlay>")]
pub fn inlet_overlay(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
) -> Answer {
    write(&crate::inlet_overlay::inlet_overlay_with_notes(&read(contact, "contact")?)?)
}

/// The solver's H_K against Ertel's load number, at the contact's speed and with its oil.
#[wasm_bindgen(js_name = inletSweep, unchecked_return_type = "InletSweep")]
pub fn inlet_sweep(#[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue) -> Answer {
    write(&crate::inlet_sweep(&read(contact, "contact")?)?)
}
