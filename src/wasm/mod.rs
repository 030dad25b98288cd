//! The JavaScript API: the only Rust that knows of a browser. Every function converts its
//! arguments, calls the crate and converts the result.

// In every engine.
mod convert;

// In every engine but the core, which has no long work.
#[cfg(any(feature = "wasm-solver", feature = "wasm-files"))]
mod progress;

// In every engine but that of the readers.
#[cfg(feature = "wasm-contact")]
mod bodies;
#[cfg(feature = "wasm-contact")]
mod canvas;
#[cfg(feature = "wasm-contact")]
mod chart;
#[cfg(feature = "wasm-contact")]
mod preview;

// In the core engine, which counts against the first page's download budget.
#[cfg(feature = "wasm-core")]
mod film;
#[cfg(feature = "wasm-core")]
mod finish;
#[cfg(feature = "wasm-core")]
mod oil;
#[cfg(feature = "wasm-core")]
mod real_oil;
#[cfg(feature = "wasm-core")]
mod units;

// In the solver's engine, which follows it.
#[cfg(feature = "wasm-solver")]
mod decay;
#[cfg(feature = "wasm-solver")]
mod interferogram;
#[cfg(feature = "wasm-solver")]
mod simulation;

// In the engine of the other tools.
#[cfg(feature = "wasm-tools")]
mod batch;
#[cfg(feature = "wasm-tools")]
mod design;
#[cfg(feature = "wasm-tools")]
mod figure;
#[cfg(feature = "wasm-tools")]
mod fringes;
#[cfg(feature = "wasm-tools")]
mod inlet;
#[cfg(feature = "wasm-tools")]
mod machine;
#[cfg(feature = "wasm-tools")]
mod maps;
#[cfg(feature = "wasm-tools")]
mod measurement;
#[cfg(feature = "wasm-tools")]
mod micro;
#[cfg(feature = "wasm-tools")]
mod passage;
#[cfg(feature = "wasm-tools")]
mod roughness;
#[cfg(feature = "wasm-tools")]
mod stribeck;
#[cfg(feature = "wasm-tools")]
mod traction;
#[cfg(feature = "wasm-tools")]
mod waviness;

#[cfg(feature = "wasm-files")]
mod files;

#[cfg(feature = "wasm")]
#[allow(dead_code, reason = "the lint does not see a custom section use it")]
mod types;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(start, skip_typescript)]
fn start() {
    console_error_panic_hook::set_once();
}
