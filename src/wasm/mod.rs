//! The JavaScript API: the only Rust that knows of a browser. Every function converts its
//! arguments, calls the crate and converts the result.

mod canvas;
mod chart;
mod convert;
mod film;
mod inlet;
mod maps;
mod micro;
mod solver;
mod traction;
mod units;
mod waviness;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const INPUT_TYPES: &str = include_str!("inputs.d.ts");

#[wasm_bindgen(start, skip_typescript)]
fn start() {
    console_error_panic_hook::set_once();
}
