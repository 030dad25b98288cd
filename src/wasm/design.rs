//! Design questions.

use super::bodies::{read_with_effects, take_bodies};
use super::convert::{Answer, read, write};
use crate::Contact;
use crate::design::{self, Question};
use crate::grades::{Lubricated, OilQuestion};
use js_sys::Reflect;
use wasm_bindgen::prelude::*;

fn read_question(contact: &JsValue, question: &JsValue) -> crate::Result<(Contact, Question)> {
    read_with_effects(contact, read(question, "question"), |all: &mut Question| &mut all.oil)
}

/// The speed, viscosity, temperature or load that gives a film or a Λ, as the solver confirms it.
#[wasm_bindgen(js_name = solveFor, unchecked_return_type = "Noted<Design>")]
pub fn solve_for(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Question")] question: &JsValue,
) -> Answer {
    let (contact, question) = read_question(contact, question)?;
    write(&design::solve_for_with_notes(&contact, &question)?)
}

/// Like `solveFor`, but at once: by the instant estimate.
#[wasm_bindgen(js_name = estimateFor, unchecked_return_type = "Noted<Design>")]
pub fn estimate_for(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Question")] question: &JsValue,
) -> Answer {
    let (contact, question) = read_question(contact, question)?;
    write(&design::estimate_for(&contact, &question)?)
}

/// The film in each ISO grade, the thinnest that is enough, and how hot the present oil may run. The solver
/// confirms that advice, unless `source` is "formula".
#[wasm_bindgen(js_name = whichOil, unchecked_return_type = "OilChoice")]
pub fn which_oil(
    #[wasm_bindgen(unchecked_param_type = "OilQuestion")] question: &JsValue,
) -> Answer {
    let mut asked: OilQuestion = read(question, "question")?;
    if let Lubricated::Contact(_, oil) = &mut asked.subject {
        take_bodies(&Reflect::get(question, &"contact".into())?, oil);
    }
    write(&crate::which_oil(&asked)?)
}
