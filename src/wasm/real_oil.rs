//! The contact with a real oil, and the stress below it.

use super::convert::{Answer, read, read_optional, write};
use super::progress::Progress;
use crate::contact::Material;
use crate::real_oil::RealOil;
use crate::solver::{Simulation, simulate_with_progress};
use crate::{Noted, SimulateOptions};
use js_sys::Reflect;
use wasm_bindgen::prelude::*;

/// Solves a contact with heat, shear thinning and starvation, in any combination. `onProgress`
/// gets the answer so far before each further grid, and before the explanation.
#[wasm_bindgen(unchecked_return_type = "Noted<Simulation>")]
pub fn simulate(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "SimulateOptions | null")] options: &JsValue,
    #[wasm_bindgen(js_name = onProgress, unchecked_optional_param_type = "(partial: Noted<Simulation>) => void")]
    on_progress: &JsValue,
) -> Answer {
    let (given, mut options) =
        (read(contact, "contact")?, read_optional::<SimulateOptions>(options, "options")?);
    options.oil = between_bodies_of(contact, options.oil);
    if on_progress.is_null_or_undefined() {
        return write(&crate::simulate(&given, &options)?);
    }
    let mut progress = Progress::new(on_progress)?;
    let mut report = |partial: &Noted<Simulation>| progress.report(partial);
    let simulation = simulate_with_progress(&given, &options, Some(&mut report))?;
    progress.finish(&simulation)
}

/// The real film in an instant, by the recommended formula and correction factors, and the
/// constants that `simulate` would use.
#[wasm_bindgen(js_name = estimateRealFilm, unchecked_return_type = "RealEstimate")]
pub fn estimate_real_film(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "RealOil | null")] oil: &JsValue,
) -> Answer {
    let (given, oil) = (read(contact, "contact")?, read_optional(oil, "oil")?);
    write(&crate::real_oil::estimate_real_film(&given, &between_bodies_of(contact, oil))?)
}

/// The central film of a starved point contact over time, if no oil returns to its track.
#[wasm_bindgen(js_name = starvedDecay, unchecked_return_type = "Noted<Decay>")]
pub fn starved_decay(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Track")] track: &JsValue,
) -> Answer {
    write(&crate::real_oil::starved_decay(&read(contact, "contact")?, &read(track, "track")?)?)
}

/// The greatest shear, von Mises and orthogonal shear stress below the centre line, and their map.
#[wasm_bindgen(js_name = subsurfaceStress, unchecked_return_type = "Noted<Subsurface>")]
pub fn subsurface_stress(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "StressOptions | null")] options: &JsValue,
) -> Answer {
    write(&crate::subsurface_stress(
        &read(contact, "contact")?,
        &read_optional(options, "options")?,
    )?)
}

/// Where the oil names no solid, it gets the material that the contact's own body names. A
/// [`crate::Contact`] keeps only the modulus, so that is taken from the object it was read from.
pub(super) fn between_bodies_of(contact: &JsValue, mut oil: RealOil) -> RealOil {
    let get = |object: JsValue, key: JsValue| Reflect::get(&object, &key).ok();
    for (at, solid) in oil.heat.iter_mut().flat_map(|heat| &mut heat.solids).enumerate() {
        let path = ["bodies".into(), (at as u32).into(), "material".into()];
        let name = path.into_iter().try_fold(contact.clone(), get);
        let material = name.and_then(|name| read::<&Material>(&name, "material").ok());
        *solid = solid.or(material.map(|material| material.with_heat().solid));
    }
    oil
}
