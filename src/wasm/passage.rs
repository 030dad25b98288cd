//! Roughness on its way through the contact.

use super::bodies::read_with_effects;
use super::convert::{Answer, read, write};
use super::progress::Progress;
use crate::micro::Ridge;
use crate::solver::{PassageOptions, PassageProgress, simulate_passage_with_progress};
use wasm_bindgen::prelude::*;

/// Solves the contact while a wave, a bump, a dent, a dimple or a measured surface moves through it.
/// `onProgress` gets each frame as soon as it is solved.
#[wasm_bindgen(js_name = simulatePassage, unchecked_return_type = "Noted<Passage>")]
pub fn simulate_passage(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "PassageOptions")] options: &JsValue,
    #[wasm_bindgen(js_name = onProgress, unchecked_optional_param_type = "(progress: PassageProgress) => void")]
    on_progress: &JsValue,
) -> Answer {
    let (contact, options) =
        read_with_effects(contact, read(options, "options"), |all: &mut PassageOptions| {
            &mut all.oil
        })?;
    let mut progress = Progress::new(on_progress)?;
    let mut report = |frame: &PassageProgress| progress.report(frame);
    let passage = simulate_passage_with_progress(&contact, &options, Some(&mut report))?;
    progress.finish(&passage)
}

/// An asperity's closed form and the solver's answer, for a ridge that slides in a contact.
#[wasm_bindgen(js_name = checkRidge, unchecked_return_type = "Noted<RidgeCheck>")]
pub fn check_ridge(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Ridge")] ridge: &JsValue,
) -> Answer {
    let (contact, ridge) =
        read_with_effects(contact, read(ridge, "ridge"), |all: &mut Ridge| &mut all.oil)?;
    write(&crate::micro::check_ridge(&contact, &ridge)?)
}
