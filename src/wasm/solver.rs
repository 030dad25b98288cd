//! The numerical solution.

use super::convert::{Answer, read, read_optional, write};
use super::progress::Progress;
use crate::Noted;
use crate::solver::{self, Solution, solve_with_notes};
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

/// A quick picture of the ideal contact on one grid, for an input that is being dragged. Give it
/// the last frame's `start`. It returns null if the iteration does not converge.
#[wasm_bindgen(unchecked_return_type = "Preview | null")]
pub fn follow(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "PreviewStart | null")] start: &JsValue,
) -> Answer {
    let start = (!start.is_null_or_undefined()).then(|| read(start, "start")).transpose()?;
    write(&solver::follow(&read(contact, "contact")?, start.as_ref())?)
}
