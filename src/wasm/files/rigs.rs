//! What a test rig has measured.

use crate::rig;
use crate::wasm::convert::{Answer, read_bytes, read_optional, write};
use wasm_bindgen::prelude::*;

/// Every step of a test on a PCS EHD, MTM or ETM rig.
#[wasm_bindgen(js_name = readRigFile, unchecked_return_type = "Noted<RigFile>")]
pub fn read_rig_file(
    #[wasm_bindgen(unchecked_param_type = "Uint8Array")] bytes: &JsValue,
) -> Answer {
    write(&rig::read_rig_file(&read_bytes(bytes)?)?)
}

/// The steps of such a test that measure friction, or the curves in a plain table of friction.
#[wasm_bindgen(js_name = readFriction, unchecked_return_type = "Noted<RigFile>")]
pub fn read_friction(
    #[wasm_bindgen(unchecked_param_type = "Uint8Array")] bytes: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "FrictionOptions | null")] options: &JsValue,
) -> Answer {
    write(&rig::read_friction(&read_bytes(bytes)?, &read_optional(options, "options")?)?)
}
