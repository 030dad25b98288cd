//! An oil from its data sheet or its name, and the corrections to its film.

use super::convert::{Answer, is_given, read, write};
use crate::lubricant::FluidAt;
use wasm_bindgen::prelude::*;

/// The viscosity, density, α and viscosity index of an oil at a temperature.
#[wasm_bindgen(unchecked_return_type = "Noted<Oil>")]
pub fn oil(
    #[wasm_bindgen(unchecked_param_type = "DataSheet | FluidAt")] sheet: &JsValue,
) -> Answer {
    let sheet = if is_given(sheet, "fluid") {
        let FluidAt { fluid, temperature } = read(sheet, "sheet")?;
        fluid.data_sheet(temperature)
    } else {
        read(sheet, "sheet")?
    };
    write(&crate::lubricant::oil::oil_with_notes(&sheet)?)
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

/// Screens a contact for inlet heating, as every answer does, and for an estimated α. `heating`
/// replaces the guesses of β and the oil's conductivity.
#[wasm_bindgen(unchecked_return_type = "Noted<Doubts>")]
pub fn doubts(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "CorrectionOptions['heating'] | null")]
    heating: &JsValue,
) -> Answer {
    let heating =
        (!heating.is_null_or_undefined()).then(|| read(heating, "heating")).transpose()?;
    write(&crate::corrections::doubts(&read(contact, "contact")?, heating)?)
}
