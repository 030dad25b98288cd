//! Tables of cases and of measured films, as text or in a workbook.

use super::convert::write;
use crate::batch::{self, batch_with_progress};
use crate::measurement::{self, compare_measurements_with_progress};
use wasm_bindgen::prelude::*;

export! {
    /// The film of each row of delimited text or a workbook. What the table lacks comes from the
    /// contact.
    fn batch(
        bytes: "Uint8Array",
        contact: "Contact";
        options: "BatchOptions",
        on_progress: "OnProgress<number>"
    ) -> "Noted<CaseTable>" {
        let ((base, options), bytes) = (contact.beside(options.read_or_default())?, bytes.bytes()?);
        write(&on_progress.during(|to| batch_with_progress(&bytes, &base, &options, to))?)
    }

    /// The table of cases in a text or a workbook, for `workOutCases`.
    fn read_cases(bytes: "Uint8Array"; options: "CaseFileOptions") -> "Noted<CaseFile>" {
        write(&batch::read_cases(&bytes.bytes()?, &options.read_or_default()?)?)
    }

    /// Like `batch`, from the text that `readCases` gives.
    fn work_out_cases(
        text: "string",
        contact: "Contact";
        options: "BatchOptions",
        on_progress: "OnProgress<number>"
    ) -> "Noted<CaseTable>" {
        let text: String = text.read()?;
        let (base, options) = contact.beside(options.read_or_default())?;
        write(&on_progress.during(|to| batch::work_out_cases(&text, &base, &options, to))?)
    }

    /// The names of a workbook's sheets, for the option `sheet`. None for any other file.
    fn sheet_names(bytes: "Uint8Array") -> "string[]" {
        write(&crate::workbook::sheet_names(&bytes.bytes()?))
    }

    /// Reads a table of speeds and films. If it leaves a column or a unit open, the error's `field`
    /// is the option that settles it.
    fn read_measurements(bytes: "Uint8Array"; options: "TableOptions") -> "Noted<FilmTable>" {
        write(&measurement::read_measurements(&bytes.bytes()?, &options.read_or_default()?)?)
    }

    /// The lines around a table's first row of data, as they are split.
    fn preview_measurements(bytes: "Uint8Array"; sheet: "string | number") -> "PreviewRow[]" {
        let (bytes, sheet) = (bytes.bytes()?, sheet.sheet_name());
        write(&measurement::preview_measurements_sheet(&bytes, sheet.as_deref()))
    }

    /// The deviation and slope of each formula and, on request, the solver, and the effective α.
    /// The measured speeds replace the contact's.
    fn compare_measurements(
        contact: "Contact",
        measurements: "MeasuredFilms";
        options: "ComparisonOptions",
        on_progress: "OnProgress<number>"
    ) -> "Noted<MeasurementComparison>" {
        let (contact, options) = contact.beside(options.read_or_default())?;
        let films = measurements.read()?;
        write(&on_progress.during(|to| {
            compare_measurements_with_progress(&contact, &films, &options, to)
        })?)
    }

    /// Made-up measurements: the instant estimate's films, with random scatter.
    fn simulate_measurements(contact: "Contact"; options: "SimulatedSweep") -> "Measurements" {
        let (contact, options) = contact.beside(options.read_or_default())?;
        write(&measurement::simulate_measurements(&contact, &options)?)
    }
}

/// The size of the largest table of cases, in bytes.
#[wasm_bindgen(js_name = maxBatchBytes)]
pub fn max_batch_bytes() -> usize {
    batch::MAX_BYTES
}

/// The size of the largest table of films that is read, in bytes.
#[wasm_bindgen(js_name = maxMeasurementBytes)]
pub fn max_measurement_bytes() -> usize {
    measurement::MAX_BYTES
}
