//! The JavaScript API: the only Rust that knows of a browser. Every function converts its
//! arguments, calls the crate and converts the result.

/// Exports functions under their names in camel case. Each argument is an
/// [`Argument`], declared with its TypeScript type. Those after a semicolon may be left out. With
/// `--cfg export_some`, only those are compiled that a `--cfg export="…"` names.
macro_rules! export {
    ($(
        $(#[doc = $doc:tt])*
        fn $name:ident($($given:ident: $type:tt),* $(; $($optional:ident: $if_given:tt),*)?)
            -> $returns:tt $body:block
    )*) => {pastey::paste! {$(
        $(#[doc = $doc])*
        #[cfg(any(not(export_some), export = "" [<$name:lower_camel>]))]
        #[wasm_bindgen(js_name = [<$name:lower_camel>], unchecked_return_type = $returns)]
        pub fn $name(
            $(#[wasm_bindgen(js_name = [<$given:lower_camel>], unchecked_param_type = $type)]
            $given: &JsValue,)*
            $($(#[wasm_bindgen(
                js_name = [<$optional:lower_camel>],
                unchecked_optional_param_type = $if_given " | null"
            )]
            $optional: &JsValue,)*)?
        ) -> super::Answer {
            $(let $given = super::Argument::new(stringify!([<$given:lower_camel>]), $given);)*
            $($(let $optional =
                super::Argument::new(stringify!([<$optional:lower_camel>]), $optional);)*)?
            $body
        }
    )*}};
}

mod bodies;
mod canvas;
mod charts;
mod convert;
mod film;
mod friction;
mod machines;
mod micro;
mod oil;
mod optics;
mod solver;
mod surfaces;
mod tables;
mod theory;
#[allow(dead_code, reason = "the lint does not see a custom section use it")]
mod types;
mod units;

use convert::{Answer, Argument};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(start, skip_typescript)]
fn start() {
    console_error_panic_hook::set_once();
}
