//! Measured films against theory.

use super::bodies::read_with_effects;
use super::convert::{Answer, read, read_optional, write};
use super::progress::Progress;
use crate::Samples;
use crate::measurement::{self, MeasurementComparison};
use crate::measurement::{ComparisonOptions, SimulatedSweep};
use serde::Serialize;
use wasm_bindgen::prelude::*;

/// Measurements against theory, with the curves of the fit.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
struct FittedComparison {
    #[serde(flatten)]
    comparison: MeasurementComparison,
    /// For each series, the chosen model at the fitted α. None if no α was found.
    fitted_curves: Vec<Samples>,
}

/// The size of the largest table of films that is read, in bytes.
#[wasm_bindgen(js_name = maxMeasurementBytes)]
pub fn max_measurement_bytes() -> usize {
    measurement::MAX_BYTES
}

/// The deviation and slope of each formula and, on request, the solver, and the effective α. The
/// measured speeds replace the contact's.
#[wasm_bindgen(js_name = compareMeasurements, unchecked_return_type = "Noted<FittedComparison>")]
pub fn compare_measurements(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "MeasuredFilms")] measurements: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "ComparisonOptions | null")] options: &JsValue,
    #[wasm_bindgen(js_name = onProgress, unchecked_optional_param_type = "(done: number) => void")]
    on_progress: &JsValue,
) -> Answer {
    let (contact, options) = read_with_effects(
        contact,
        read_optional(options, "options"),
        |all: &mut ComparisonOptions| &mut all.oil,
    )?;
    let data = read(measurements, "measurements")?;
    let mut progress = Progress::new(on_progress)?;
    let mut report = |done: f64| progress.report(&done);
    let answer =
        measurement::compare_measurements_with_notes(&contact, &data, &options, &mut report)?;
    let fitted_curves = answer.fitted_curves(&contact, &options.oil)?;
    progress.finish(&answer.map(|comparison| FittedComparison { comparison, fitted_curves }))
}

/// Made-up measurements: the instant estimate's films, with random scatter.
#[wasm_bindgen(js_name = simulateMeasurements, unchecked_return_type = "Measurements")]
pub fn simulate_measurements(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "SimulatedSweep | null")] options: &JsValue,
) -> Answer {
    let (contact, options) = read_with_effects(
        contact,
        read_optional(options, "options"),
        |all: &mut SimulatedSweep| &mut all.oil,
    )?;
    write(&measurement::simulate_measurements(&contact, &options)?)
}
