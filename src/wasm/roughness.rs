//! Analysing and generating surfaces.

use super::bodies::take_bodies;
use super::convert::{Answer, read, read_optional, write};
use super::progress::Progress;
use crate::Contact;
use crate::surface::{ReportOptions, analyse_surface_with_notes};
use js_sys::Reflect;
use wasm_bindgen::prelude::*;

/// The parameters, bearing curve and summits of a surface or profile. With a contact, also its
/// roughness and Λ inside that. `onProgress` gets the share of the work that is done.
#[wasm_bindgen(js_name = analyseSurface, unchecked_return_type = "Noted<SurfaceReport>")]
pub fn analyse_surface(
    #[wasm_bindgen(unchecked_param_type = "SurfaceHeights")] surface: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "AnalysisOptions | null")] options: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Contact | null")] contact: &JsValue,
    #[wasm_bindgen(js_name = onProgress, unchecked_optional_param_type = "(done: number) => void")]
    on_progress: &JsValue,
) -> Answer {
    let stated =
        Reflect::get(surface, &"filteredAt".into()).ok().and_then(|cutoff| cutoff.as_f64());
    let surface = read(surface, "surface")?;
    let mut options: ReportOptions = read_optional(options, "options")?;
    options.filtered_at = options.filtered_at.or(stated);
    take_bodies(contact, &mut options.oil);
    let contact: Option<Contact> =
        (!contact.is_null_or_undefined()).then(|| read(contact, "contact")).transpose()?;
    let mut progress = Progress::new(on_progress)?;
    let mut report = |done: f64| progress.report(&done);
    let analysis = analyse_surface_with_notes(&surface, &options, contact.as_ref(), &mut report)?;
    progress.finish(&analysis)
}

/// A seeded random surface with Gaussian heights and a Gaussian autocorrelation.
#[wasm_bindgen(js_name = gaussianSurface, unchecked_return_type = "HeightMap")]
pub fn gaussian_surface(
    #[wasm_bindgen(unchecked_param_type = "GaussianSurface")] surface: &JsValue,
) -> Answer {
    write(&crate::surface::gaussian_surface(&read(surface, "surface")?)?)
}

/// The size of the largest file that is read, in bytes.
#[wasm_bindgen(js_name = maxFileBytes)]
pub fn max_file_bytes() -> usize {
    crate::table::MAX_BYTES
}
