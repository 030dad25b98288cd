//! Maps of the film.

use super::convert::{Answer, read, write};
use crate::maps;
use wasm_bindgen::prelude::*;

/// H_K, H_M or hc/hmin over (P, S) or (M, L), by a formula or by the solver.
#[wasm_bindgen(js_name = kapitzaMap, unchecked_return_type = "FilmMap")]
pub fn kapitza_map(
    #[wasm_bindgen(unchecked_param_type = "MapOptions")] options: &JsValue,
) -> Answer {
    write(&maps::kapitza_map(&read(options, "options")?)?)
}

/// The regime borders and fitted ranges over the plane of a map.
#[wasm_bindgen(js_name = mapOverlays, unchecked_return_type = "MapOverlays")]
pub fn map_overlays(
    #[wasm_bindgen(unchecked_param_type = "MapOptions")] options: &JsValue,
) -> Answer {
    write(&maps::map_overlays(&read(options, "options")?)?)
}

/// The load and speeds that move a contact to a place on a map. Its slide-roll ratio stays.
#[wasm_bindgen(js_name = operatingPoint, unchecked_return_type = "OperatingPoint")]
pub fn operating_point(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "MapPoint")] point: &JsValue,
) -> Answer {
    write(&maps::operating_point(&read(contact, "contact")?, &read(point, "point")?)?)
}
