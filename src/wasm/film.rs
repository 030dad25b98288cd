//! The contact and its film by formula.

use super::convert::{Answer, read, write};
use crate::contact::{MATERIALS, Material};
use wasm_bindgen::prelude::*;

/// The dry Hertz contact: its size and pressure.
#[wasm_bindgen(unchecked_return_type = "Hertz")]
pub fn hertz(#[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue) -> Answer {
    write(&crate::hertz(&read(contact, "contact")?)?)
}

/// The dimensionless groups and the regime.
#[wasm_bindgen(unchecked_return_type = "Parameters")]
pub fn parameters(#[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue) -> Answer {
    write(&crate::parameters(&read(contact, "contact")?)?)
}

/// The central and minimum film by every formula, and which to trust.
#[wasm_bindgen(unchecked_return_type = "Noted<Film>")]
pub fn film(#[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue) -> Answer {
    write(&crate::film::film_with_notes(&read(contact, "contact")?)?)
}

/// The film by every formula as speed, load or viscosity varies about its present value.
#[wasm_bindgen(js_name = filmSweep, unchecked_return_type = "Sweep")]
pub fn film_sweep(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "SweepOptions")] options: &JsValue,
) -> Answer {
    write(&crate::film_sweep(&read(contact, "contact")?, &read(options, "options")?)?)
}

/// Every film formula, with its equations, source and fitted range.
#[wasm_bindgen(unchecked_return_type = "Model[]")]
pub fn models() -> Answer {
    write(&crate::film::MODELS)
}

/// The materials that a body can be made of by name.
#[wasm_bindgen(unchecked_return_type = "ThermalMaterial[]")]
pub fn materials() -> Answer {
    write(&MATERIALS.iter().map(Material::with_heat).collect::<Vec<_>>())
}
