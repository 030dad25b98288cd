//! The numerical solution.

use super::convert::{Answer, read, read_optional, write};
use crate::solver::{Solution, solve_with_progress};
use crate::{Error, ErrorCode};
use js_sys::Function;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const INPUT_TYPES: &str = include_str!("solver.d.ts");

/// Solves Reynolds' equation, elasticity and the load balance together, to a tolerance.
/// `onProgress` gets the answer so far after each grid but the last.
#[wasm_bindgen(unchecked_return_type = "Solution")]
pub fn solve(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "SolveOptions | null")] options: &JsValue,
    #[wasm_bindgen(js_name = onProgress, unchecked_optional_param_type = "(partial: Solution) => void")]
    on_progress: &JsValue,
) -> Answer {
    let (contact, options) = (read(contact, "contact")?, read_optional(options, "options")?);
    if on_progress.is_null_or_undefined() {
        return write(&crate::solve(&contact, &options)?);
    }
    let callback = (on_progress.dyn_ref::<Function>())
        .ok_or_else(|| Error::new(ErrorCode::WrongType, "onProgress", "Expected a function."))?;
    let mut thrown = Ok(());
    let mut report = |partial: &Solution| {
        if thrown.is_ok() {
            thrown =
                write(partial).and_then(|value| callback.call1(&JsValue::NULL, &value)).map(drop);
        }
    };
    let solution = solve_with_progress(&contact, &options, Some(&mut report))?;
    thrown.and_then(|()| write(&solution))
}
