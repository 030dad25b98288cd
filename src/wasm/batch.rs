//! A table of cases.

use super::bodies::take_bodies;
use super::convert::{Answer, read, read_optional};
use super::progress::Progress;
use crate::Noted;
#[cfg(feature = "wasm")]
use crate::base::input::{apply, input};
use crate::batch::{self, BatchOptions, CaseTable};
use wasm_bindgen::prelude::*;

/// Which table of a file to read, and how to work it out.
#[cfg(feature = "wasm")]
#[apply(input!)]
#[derive(Default)]
pub(super) struct FileOptions {
    #[input(flatten)]
    file: batch::CaseFileOptions,
    #[input(flatten)]
    cases: BatchOptions,
}

/// The film of each row of delimited text or a workbook. What the table lacks comes from the contact.
#[cfg(feature = "wasm")]
#[wasm_bindgen(unchecked_return_type = "Noted<CaseTable>")]
pub fn batch(
    #[wasm_bindgen(unchecked_param_type = "Uint8Array")] bytes: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "BatchOptions | null")] options: &JsValue,
    #[wasm_bindgen(js_name = onProgress, unchecked_optional_param_type = "(done: number) => void")]
    on_progress: &JsValue,
) -> Answer {
    let FileOptions { file, cases } = read_optional(options, "options")?;
    let file = batch::read_cases(&super::convert::read_bytes(bytes)?, &file)?;
    let mut progress = Progress::new(on_progress)?;
    let table = work_out(&file.text, contact, cases, &mut progress)?;
    progress.finish(&file.noted_on(table))
}

/// Like `batch`, from the text that `readCases` gives.
#[wasm_bindgen(js_name = workOutCases, unchecked_return_type = "Noted<CaseTable>")]
pub fn work_out_cases(
    #[wasm_bindgen(unchecked_param_type = "string")] text: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "CaseOptions | null")] options: &JsValue,
    #[wasm_bindgen(js_name = onProgress, unchecked_optional_param_type = "(done: number) => void")]
    on_progress: &JsValue,
) -> Answer {
    let (text, options): (String, _) = (read(text, "text")?, read_optional(options, "options")?);
    let mut progress = Progress::new(on_progress)?;
    let table = work_out(&text, contact, options, &mut progress)?;
    progress.finish(&table)
}

fn work_out(
    text: &str,
    contact: &JsValue,
    mut options: BatchOptions,
    progress: &mut Progress,
) -> crate::Result<Noted<CaseTable>> {
    take_bodies(contact, &mut options.oil);
    batch::work_out_cases(text, &read(contact, "contact")?, &options, &mut |done| {
        progress.report(&done)
    })
}

/// The size of the largest table of cases, in bytes.
#[wasm_bindgen(js_name = maxBatchBytes)]
pub fn max_batch_bytes() -> usize {
    crate::batch::MAX_BYTES
}
