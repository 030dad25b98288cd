//! The JavaScript API: the only Rust that knows of a browser. Every function converts its
//! arguments, calls the crate and converts the result.

// In every engine.
mod bodies;
mod canvas;
mod chart;
mod convert;
mod progress;
mod solver;

// In the core engine, which counts against the first page's download budget.
#[cfg(feature = "wasm-core")]
mod film;
#[cfg(feature = "wasm-core")]
mod interferogram;
#[cfg(feature = "wasm-core")]
mod oil;
#[cfg(feature = "wasm-core")]
mod real_oil;
#[cfg(feature = "wasm-core")]
mod units;

// In the solver's engine, which follows it.
#[cfg(feature = "wasm-solver")]
mod simulation;

// Only in the whole engine.
#[cfg(feature = "wasm")]
mod batch;
#[cfg(feature = "wasm")]
mod design;
#[cfg(feature = "wasm")]
mod figure;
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
mod passage;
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
