//! The contact with a real oil, and the stress below it.

use super::bodies::read_with_effects;
use super::convert::{Answer, write};
use super::progress::Progress;
use crate::solver::{Simulation, simulate_with_progress};
use crate::stress::StressOptions;
use crate::{Noted, SimulateOptions};
use wasm_bindgen::prelude::*;

/// Solves a contact with heat and shear thinning, unless they are turned off, and any starvation.
/// `onProgress`
/// gets the answer so far before each further grid, and before the explanation.
#[wasm_bindgen(unchecked_return_type = "Noted<Simulation>")]
pub fn simulate(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "SimulateOptions | null")] options: &JsValue,
    #[wasm_bindgen(js_name = onProgress, unchecked_optional_param_type = "(partial: Noted<Simulation>) => void")]
    on_progress: &JsValue,
) -> Answer {
    let (given, options) =
        read_with_effects(contact, options, |all: &mut SimulateOptions| &mut all.oil)?;
    if on_progress.is_null_or_undefined() {
        return write(&crate::simulate(&given, &options)?);
    }
    let mut progress = Progress::new(on_progress)?;
    let mut report = |partial: &Noted<Simulation>| progress.report(partial);
    let simulation = simulate_with_progress(&given, &options, Some(&mut report))?;
    progress.finish(&simulation)
}

/// The greatest shear, von Mises and orthogonal shear stress below the centre line, and their map.
#[wasm_bindgen(js_name = subsurfaceStress, unchecked_return_type = "Noted<Subsurface>")]
pub fn subsurface_stress(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "StressOptions | null")] options: &JsValue,
) -> Answer {
    let (contact, options) =
        read_with_effects(contact, options, |all: &mut StressOptions| &mut all.oil)?;
    write(&crate::subsurface_stress(&contact, &options)?)
}
