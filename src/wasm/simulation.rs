//! The numerical solution of a contact, and the stress below it.

use super::bodies::read_with_effects;
use super::convert::{Answer, read, read_optional, write};
use super::progress::Progress;
use crate::solver::{Simulation, Solution, simulate_with_progress, solve_with_notes};
use crate::stress::StressOptions;
use crate::{Noted, SimulateOptions};
use wasm_bindgen::prelude::*;

/// Solves the ideal contact, without heat or shear thinning, to a tolerance; `simulate` has those.
/// `onProgress` gets the answer so far after each grid but the last.
#[wasm_bindgen(unchecked_return_type = "Noted<Solution>")]
pub fn solve(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "SolveOptions | null")] options: &JsValue,
    #[wasm_bindgen(js_name = onProgress, unchecked_optional_param_type = "(partial: Noted<Solution>) => void")]
    on_progress: &JsValue,
) -> Answer {
    let (contact, options) = (read(contact, "contact")?, read_optional(options, "options")?);
    if on_progress.is_null_or_undefined() {
        return write(&solve_with_notes(&contact, &options, None)?);
    }
    let mut progress = Progress::new(on_progress)?;
    let mut report = |partial: &Noted<Solution>| progress.report(partial);
    let solution = solve_with_notes(&contact, &options, Some(&mut report))?;
    progress.finish(&solution)
}

/// Solves a contact with heat and shear thinning, unless they are turned off, and any starvation.
/// `onProgress` gets the answer so far before each further grid, and before the explanation.
#[wasm_bindgen(unchecked_return_type = "Noted<Simulation>")]
pub fn simulate(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "SimulateOptions | null")] options: &JsValue,
    #[wasm_bindgen(js_name = onProgress, unchecked_optional_param_type = "(partial: Noted<Simulation>) => void")]
    on_progress: &JsValue,
) -> Answer {
    let (given, options) = read_with_effects(
        contact,
        read_optional(options, "options"),
        |all: &mut SimulateOptions| &mut all.oil,
    )?;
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
    let (contact, options) = read_with_effects(
        contact,
        read_optional(options, "options"),
        |all: &mut StressOptions| &mut all.oil,
    )?;
    write(&crate::subsurface_stress(&contact, &options)?)
}
