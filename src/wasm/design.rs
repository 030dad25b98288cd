//! Design questions.

use super::bodies::between_bodies_of;
use super::convert::{Answer, read, write};
use crate::base::input::{apply, input};
use crate::design::{Question, solve_for_real_oil};
use crate::real_oil::RealOil;
use wasm_bindgen::prelude::*;

/// A design question.
#[apply(input!)]
pub(super) struct Asked {
    #[input(flatten)]
    question: Question,
    #[input(flatten)]
    oil: RealOil,
}

/// The speed, viscosity, temperature or load that gives a film or a Λ.
#[wasm_bindgen(js_name = solveFor, unchecked_return_type = "Noted<Design>")]
pub fn solve_for(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Question")] question: &JsValue,
) -> Answer {
    let (given, Asked { question, oil }) = (read(contact, "contact")?, read(question, "question")?);
    write(&solve_for_real_oil(&given, &question, &between_bodies_of(contact, oil))?)
}
