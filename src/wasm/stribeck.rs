//! The Stribeck curve.

use super::bodies::read_with_effects;
use super::convert::{Answer, read_optional};
use super::progress::Progress;
use crate::base::input::{apply, input};
use crate::stribeck::{SmoothFilm, StribeckOptions, stribeck_with_notes};
use wasm_bindgen::prelude::*;

/// What a Stribeck curve needs beside the contact.
#[apply(input!)]
#[derive(Default)]
pub(super) struct Options {
    #[input(flatten)]
    curve: StribeckOptions,
    /// The film between the summits: by our own fit, or by the formula of Sloetjes' thesis.
    #[input(default = SmoothFilm::Fit)]
    smooth_film: SmoothFilm,
}

/// Friction from boundary to full-film lubrication, with touching and with micro-EHL summits.
#[wasm_bindgen(unchecked_return_type = "Noted<Stribeck>")]
pub fn stribeck(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "StribeckOptions | null")] options: &JsValue,
    #[wasm_bindgen(js_name = onProgress, unchecked_optional_param_type = "(done: number) => void")]
    on_progress: &JsValue,
) -> Answer {
    let (contact, Options { curve, smooth_film }) =
        read_with_effects(contact, read_optional(options, "options"), |all: &mut Options| {
            &mut all.curve.oil
        })?;
    let mut progress = Progress::new(on_progress)?;
    let curve =
        stribeck_with_notes(&contact, &curve, smooth_film, &mut |done| progress.report(&done))?;
    progress.finish(&curve)
}
