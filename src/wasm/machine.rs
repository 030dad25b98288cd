//! Bearings and gears.

use super::convert::{Answer, read, write};
use js_sys::{Array, Reflect};
use wasm_bindgen::prelude::*;

/// Load, film and pressure at each element of a rolling bearing, and its κ.
#[wasm_bindgen(unchecked_return_type = "Noted<RollingBearingFilm>")]
pub fn bearing(
    #[wasm_bindgen(unchecked_param_type = "RollingBearing")] bearing: &JsValue,
) -> Answer {
    with_oil_of(bearing, write(&crate::rolling_bearing(&read(bearing, "bearing")?)?)?)
}

/// The film at the most loaded element as the bearing turns slower or faster.
#[wasm_bindgen(js_name = bearingSweep, unchecked_return_type = "BearingSweep")]
pub fn bearing_sweep(
    #[wasm_bindgen(unchecked_param_type = "RollingBearing")] bearing: &JsValue,
) -> Answer {
    write(&crate::machine::bearing_sweep(&read(bearing, "bearing")?)?)
}

/// The standard sizes that text may be the start of, or a slip for: six, the likeliest first.
#[wasm_bindgen(js_name = bearingSizes, unchecked_return_type = "StandardSize[]")]
pub fn bearing_sizes(#[wasm_bindgen(unchecked_param_type = "string")] text: &JsValue) -> Answer {
    let found = crate::machine::bearing_sizes(&read::<String>(text, "text")?, 6);
    let sizes = write(&Vec::from_iter(found.iter().map(|one| one.size)))?;
    // A cylindrical one keeps the ribs that were typed.
    for (size, one) in sizes.unchecked_ref::<Array>().iter().zip(found) {
        Reflect::set(&size, &"designation".into(), &one.to_string().into())?;
    }
    Ok(sizes)
}

/// Film, pressure, sliding and flash temperature along the path of contact of spur or helical
/// gears, external or internal.
#[wasm_bindgen(unchecked_return_type = "Noted<GearPairFilm>")]
pub fn gears(#[wasm_bindgen(unchecked_param_type = "GearPair")] gears: &JsValue) -> Answer {
    with_oil_of(gears, write(&crate::gears(&read(gears, "gears")?)?)?)
}

/// Film, pressure and sliding along the path of contact of two spur gears.
#[wasm_bindgen(js_name = spurGears, unchecked_return_type = "Noted<GearFilm>")]
pub fn spur_gears(#[wasm_bindgen(unchecked_param_type = "SpurGears")] gears: &JsValue) -> Answer {
    with_oil_of(gears, write(&crate::machine::spur_gears_with_notes(&read(gears, "gears")?)?)?)
}

/// Completes each contact of a result with the caller's own lubricant object.
fn with_oil_of(element: &JsValue, result: JsValue) -> Answer {
    let get = |object: &JsValue, key: &str| Reflect::get(object, &key.into());
    let oil = get(element, "lubricant")?;
    for one in get(&result, "contacts")?.unchecked_into::<Array>() {
        Reflect::set(&get(&one, "contact")?, &"lubricant".into(), &oil)?;
    }
    Ok(result)
}
