//! An oil from its data sheet or its name, and the corrections to its film.

use super::bodies::read_with_effects;
use super::convert::{Answer, read, read_optional, write};
use crate::lubricant::OilData;
use crate::real_oil::InlineEffects;
use wasm_bindgen::prelude::*;

/// The viscosity, density, α and viscosity index of an oil at a temperature.
#[wasm_bindgen(unchecked_return_type = "Noted<Oil>")]
pub fn oil(
    #[wasm_bindgen(unchecked_param_type = "DataSheet | FluidAt")] sheet: &JsValue,
) -> Answer {
    write(&read::<OilData>(sheet, "sheet")?.properties()?)
}

/// The data sheet, and the nearest ISO grade, of an oil of which only one viscosity is known.
#[wasm_bindgen(js_name = likeOil, unchecked_return_type = "LikeOil")]
pub fn like_oil(
    #[wasm_bindgen(unchecked_param_type = "KnownViscosity")] known: &JsValue,
) -> Answer {
    write(&crate::lubricant::oil::like_oil(&read(known, "known")?)?)
}

/// The fluids that a lubricant can be by name, with their laws, sources and ranges.
#[wasm_bindgen(unchecked_return_type = "NamedFluid[]")]
pub fn fluids() -> Answer {
    write(&crate::lubricant::FLUIDS)
}

/// The numbers of the ISO viscosity grades.
#[wasm_bindgen(js_name = isoGrades, unchecked_return_type = "number[]")]
pub fn iso_grades() -> Answer {
    write(&crate::lubricant::oil::GRADES)
}

/// The factors by which inlet heating, starvation and roughness change the film.
#[wasm_bindgen(unchecked_return_type = "Corrections")]
pub fn corrections(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "CorrectionOptions")] options: &JsValue,
) -> Answer {
    write(&crate::corrections::corrections(&read(contact, "contact")?, &read(options, "options")?)?)
}

/// Screens a contact for what an ideal film leaves out: the loss to heat, and an estimated α.
#[wasm_bindgen(unchecked_return_type = "Noted<Doubts>")]
pub fn doubts(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "InlineEffects | null")] effects: &JsValue,
) -> Answer {
    let oil = read_optional::<InlineEffects>(effects, "options").and_then(|given| given.merged());
    let (contact, oil) = read_with_effects(contact, oil, |oil| oil)?;
    write(&crate::corrections::doubts(&contact, &oil)?)
}
