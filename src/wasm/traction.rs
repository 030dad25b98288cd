//! Friction.

use super::bodies::read_with_effects;
use super::convert::{Answer, read, read_optional, write};
use crate::Contact;
use crate::traction::TractionOptions;
use wasm_bindgen::prelude::*;

/// The friction coefficient of a full film, its power loss and its heating.
#[wasm_bindgen(unchecked_return_type = "Noted<Traction>")]
pub fn traction(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "TractionOptions | null")] options: &JsValue,
) -> Answer {
    let (contact, options) = read_both(contact, options)?;
    write(&crate::traction::traction_with_notes(&contact, &options)?)
}

/// The friction coefficient, power loss and heating against sliding, at the contact's mean speed.
#[wasm_bindgen(js_name = tractionCurve, unchecked_return_type = "TractionCurve")]
pub fn traction_curve(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "TractionOptions | null")] options: &JsValue,
) -> Answer {
    let (contact, options) = read_both(contact, options)?;
    write(&crate::traction_curve(&contact, &options)?)
}

/// The Eyring stress at which `traction` meets a measured curve, with its interval.
#[wasm_bindgen(js_name = fitEyringStress, unchecked_return_type = "Noted<EyringFit>")]
pub fn fit_eyring_stress(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "MeasuredTraction")] measured: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "TractionOptions | null")] options: &JsValue,
) -> Answer {
    let (contact, options) = read_both(contact, options)?;
    write(&crate::traction::fit_eyring_stress(&contact, &read(measured, "measured")?, &options)?)
}

/// The size of the largest file of a rig, or of friction, in bytes.
#[wasm_bindgen(js_name = maxRigBytes)]
pub fn max_rig_bytes() -> usize {
    crate::rig::MAX_BYTES
}

fn read_both(contact: &JsValue, options: &JsValue) -> crate::Result<(Contact, TractionOptions)> {
    read_with_effects(contact, read_optional(options, "options"), |all: &mut TractionOptions| {
        &mut all.oil
    })
}
