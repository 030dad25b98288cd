//! Reading, analysing and generating surfaces.

use super::convert::write;
use crate::surface::read::{self, read_surface_with_progress};
use crate::surface::{AnalysisOptions, analyse_surface_with_progress};
use wasm_bindgen::prelude::*;

export! {
    /// Reads text, a workbook or an instrument's own file. If it leaves a unit, a step or a column
    /// open, the error's `field` is the option that settles it. `onProgress` gets the fraction that
    /// is done.
    fn read_surface(
        bytes: "Uint8Array"; options: "ReadOptions", on_progress: "OnProgress<number>"
    ) -> "Noted<SurfaceFile>" {
        let (options, bytes) = (options.read_or_default()?, bytes.bytes()?);
        write(&on_progress.during(|to| read_surface_with_progress(&bytes, &options, to))?)
    }

    /// The rows around the start of the numbers in a text, or in a workbook's sheet.
    fn preview_surface(bytes: "Uint8Array"; sheet: "string | number") -> "PreviewRow[]" {
        let (bytes, sheet) = (bytes.bytes()?, sheet.sheet_name());
        write(&read::preview_surface_sheet(&bytes, sheet.as_deref()))
    }

    /// The parameters, bearing curve and summits of a surface or profile. With a contact, also its
    /// roughness and Λ inside that. `onProgress` gets the share of the work that is done.
    fn analyse_surface(
        surface: "SurfaceHeights";
        options: "AnalysisOptions",
        contact: "Contact",
        on_progress: "OnProgress<number>"
    ) -> "Noted<SurfaceAnalysis>" {
        let heights = surface.read()?;
        let mut options: AnalysisOptions = options.read_or_default()?;
        options.filtered_at = options.filtered_at.or(surface.get("filteredAt").value.as_f64());
        contact.lend_bodies(&mut options.oil);
        let contact = contact.read_if_given()?;
        write(&on_progress.during(|to| {
            analyse_surface_with_progress(&heights, &options, contact.as_ref(), to)
        })?)
    }

    /// A seeded random surface with Gaussian heights and a Gaussian autocorrelation.
    fn gaussian_surface(surface: "GaussianSurface") -> "HeightMap" {
        write(&crate::gaussian_surface(&surface.read()?)?)
    }
}

/// The size of the largest file that is read, in bytes.
#[wasm_bindgen(js_name = maxFileBytes)]
pub fn max_file_bytes() -> usize {
    crate::formats::table::MAX_BYTES
}
