//! A table of cases.

use super::bodies::between_bodies_of;
use super::convert::{Answer, read, read_bytes, read_optional};
use super::progress::Progress;
use crate::base::input::{apply, input};
use crate::batch::{BatchOptions, real_case_table};
use crate::real_oil::RealOil;
use wasm_bindgen::prelude::*;

/// How to work a table out.
#[apply(input!)]
#[derive(Default)]
pub(super) struct Options {
    #[input(flatten)]
    options: BatchOptions,
    #[input(flatten)]
    oil: RealOil,
}

/// The film of each row of delimited text. What the table lacks comes from the contact.
#[wasm_bindgen(unchecked_return_type = "Noted<CaseTable>")]
pub fn batch(
    #[wasm_bindgen(unchecked_param_type = "Uint8Array")] bytes: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "BatchOptions | null")] options: &JsValue,
    #[wasm_bindgen(js_name = onProgress, unchecked_optional_param_type = "(done: number) => void")]
    on_progress: &JsValue,
) -> Answer {
    let (base, Options { options, oil }) =
        (read(contact, "contact")?, read_optional(options, "options")?);
    let oil = between_bodies_of(contact, oil);
    let mut progress = Progress::new(on_progress)?;
    let table = real_case_table(&read_bytes(bytes)?, &base, &options, &oil, &mut |done| {
        progress.report(&done)
    })?;
    progress.finish(&table)
}

/// The size of the largest table of cases, in bytes.
#[wasm_bindgen(js_name = maxBatchBytes)]
pub fn max_batch_bytes() -> usize {
    crate::batch::MAX_BYTES
}
