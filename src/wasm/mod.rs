//! The JavaScript API: the only Rust that knows of a browser. Every function converts its
//! arguments, calls the crate and converts the result.

// The core engine, which counts against the first page's download budget.
mod canvas;
mod chart;
mod convert;
mod film;
mod interferogram;
mod oil;
mod progress;
mod real_oil;
mod solver;
mod units;

// Only in the whole engine.
#[cfg(feature = "wasm")]
mod batch;
#[cfg(feature = "wasm")]
mod design;
#[cfg(feature = "wasm")]
mod fringes;
#[cfg(feature = "wasm")]
mod inlet;
#[cfg(feature = "wasm")]
mod machine;
#[cfg(feature = "wasm")]
mod maps;
#[cfg(feature = "wasm")]
mod measurement;
#[cfg(feature = "wasm")]
mod micro;
#[cfg(feature = "wasm")]
mod roughness;
#[cfg(feature = "wasm")]
mod stribeck;
#[cfg(feature = "wasm")]
mod surface_file;
#[cfg(feature = "wasm")]
mod traction;
#[cfg(feature = "wasm")]
#[allow(dead_code, reason = "the lint does not see a custom section use it")]
mod types;
#[cfg(feature = "wasm")]
mod waviness;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(start, skip_typescript)]
fn start() {
    console_error_panic_hook::set_once();
}
