//! A table of cases.

use super::convert::{Answer, read, read_bytes, read_optional};
use super::progress::Progress;
use crate::batch::case_table;
use wasm_bindgen::prelude::*;

/// The film of each row of delimited text. What the table lacks comes from the contact.
#[wasm_bindgen(unchecked_return_type = "Noted<CaseTable>")]
pub fn batch(
    #[wasm_bindgen(unchecked_param_type = "Uint8Array")] bytes: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "BatchOptions | null")] options: &JsValue,
    #[wasm_bindgen(js_name = onProgress, unchecked_optional_param_type = "(done: number) => void")]
    on_progress: &JsValue,
) -> Answer {
    let (contact, options) = (read(contact, "contact")?, read_optional(options, "options")?);
    let mut progress = Progress::new(on_progress)?;
    let table =
        case_table(&read_bytes(bytes)?, &contact, &options, &mut |done| progress.report(&done))?;
    progress.finish(&table)
}

/// The size of the largest table of cases, in bytes.
#[wasm_bindgen(js_name = maxBatchBytes)]
pub fn max_batch_bytes() -> usize {
    crate::batch::MAX_BYTES
}
