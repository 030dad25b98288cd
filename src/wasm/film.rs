//! The contact and its film by formula.

use super::bodies::read_with_effects;
use super::convert::{Answer, read, read_optional, write};
use crate::contact::{MATERIALS, Material};
use crate::film::SweepOptions;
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

/// The real central and minimum film at once, with the ideal ones and every formula beside them.
#[wasm_bindgen(unchecked_return_type = "Noted<Film>")]
pub fn film(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Effects | null")] effects: &JsValue,
) -> Answer {
    let (contact, oil) = read_with_effects(contact, read_optional(effects, "options"), |oil| oil)?;
    write(&crate::film_with(&contact, &oil)?)
}

/// The film by every formula as speed, load or viscosity varies about its present value.
#[wasm_bindgen(js_name = filmSweep, unchecked_return_type = "Sweep")]
pub fn film_sweep(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "SweepOptions")] options: &JsValue,
) -> Answer {
    let (contact, options) =
        read_with_effects(contact, read(options, "options"), |all: &mut SweepOptions| {
            &mut all.oil
        })?;
    write(&crate::film_sweep(&contact, &options)?)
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
