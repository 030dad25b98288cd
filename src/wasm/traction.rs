//! Friction.

use super::convert::{Answer, is_given, read, read_optional, write};
use crate::Contact;
use crate::traction::TractionOptions;
use wasm_bindgen::prelude::*;

/// The friction coefficient of a full film, its power loss and its heating.
#[wasm_bindgen(unchecked_return_type = "Noted<Traction>")]
pub fn traction(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "TractionOptions | null")] options: &JsValue,
) -> Answer {
    let contact = read(contact, "contact")?;
    write(&crate::traction::traction_with_notes(&contact, &read_options(&contact, options)?)?)
}

/// The same against sliding, at the contact's mean speed.
#[wasm_bindgen(js_name = tractionCurve, unchecked_return_type = "TractionCurve")]
pub fn traction_curve(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "TractionOptions | null")] options: &JsValue,
) -> Answer {
    let contact = read(contact, "contact")?;
    write(&crate::traction_curve(&contact, &read_options(&contact, options)?)?)
}

/// The Eyring stress at which `traction` meets a measured curve, with its interval.
#[wasm_bindgen(js_name = fitEyringStress, unchecked_return_type = "Noted<EyringFit>")]
pub fn fit_eyring_stress(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "MeasuredTraction")] measured: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "TractionOptions | null")] options: &JsValue,
) -> Answer {
    let (contact, measured) = (read(contact, "contact")?, read(measured, "measured")?);
    write(&crate::traction::fit_eyring_stress(
        &contact,
        &measured,
        &read_options(&contact, options)?,
    )?)
}

/// The size of the largest file of a rig, or of friction, in bytes.
#[wasm_bindgen(js_name = maxRigBytes)]
pub fn max_rig_bytes() -> usize {
    crate::rig::MAX_BYTES
}

/// What is left out is a named fluid's own.
fn read_options(contact: &Contact, given: &JsValue) -> crate::Result<TractionOptions> {
    let (mut options, own) =
        (read_optional::<TractionOptions>(given, "options")?, TractionOptions::for_oil(contact)?);
    fill(given, "law", &mut options.law, own.law);
    fill(given, "beta", &mut options.beta, own.beta);
    let (constants, own) = (&mut options.constants, own.constants);
    fill(given, "eyringStress", &mut constants.eyring_stress, own.eyring_stress);
    fill(given, "carreau", &mut constants.carreau, own.carreau);
    fill(given, "limitingStress", &mut constants.limiting_stress, own.limiting_stress);
    Ok(options)
}

fn fill<T>(given: &JsValue, key: &str, option: &mut T, own: T) {
    if !is_given(given, key) {
        *option = own;
    }
}
