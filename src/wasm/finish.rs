//! A roughness as a drawing gives it.

use super::convert::{Answer, read};
use crate::contact::roughness_of;
use crate::input::{FromInput, Input};
use crate::units::measure::FILM;
use wasm_bindgen::prelude::*;

/// The Rq that a roughness stands for, of one surface or of two together.
#[wasm_bindgen(js_name = compositeRoughness, unchecked_return_type = "number")]
pub fn composite_roughness(
    #[wasm_bindgen(unchecked_param_type = "Roughness")] roughness: &JsValue,
) -> Answer {
    Ok(read::<Rq>(roughness, "roughness")?.0.into())
}

struct Rq(f64);

impl FromInput for Rq {
    fn from_input(input: &Input) -> crate::Result<Self> {
        FILM.non_negative("roughness", roughness_of(input)?).map(Self)
    }
}
