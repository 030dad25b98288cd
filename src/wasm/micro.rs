//! The film under a roughness peak.

use super::bodies::take_bodies;
use super::convert::{Answer, read, write};
use crate::input::{apply, input};
use crate::micro;
use crate::real_oil::RealOil;
use wasm_bindgen::prelude::*;

#[apply(input!)]
pub struct AsperityPlace {
    /// 0 at the centre of the Hertz contact, and ±1 at its edge.
    #[input(NUMBER)]
    position: f64,
    /// The effects in the surrounding film.
    #[input(flatten)]
    oil: RealOil,
}

/// The film under a sliding asperity, and the micro contact that carries it.
#[wasm_bindgen(js_name = asperityFilm, unchecked_return_type = "Noted<AsperityFilm>")]
pub fn asperity_film(
    #[wasm_bindgen(unchecked_param_type = "Asperity")] asperity: &JsValue,
) -> Answer {
    write(&micro::asperity_film_with_notes(&read(asperity, "asperity")?)?)
}

/// The asperity's shape, before and after it is flattened.
#[wasm_bindgen(js_name = asperityProfile, unchecked_return_type = "AsperityProfile")]
pub fn asperity_profile(
    #[wasm_bindgen(unchecked_param_type = "Asperity")] asperity: &JsValue,
) -> Answer {
    write(&micro::asperity_profile(&read(asperity, "asperity")?)?)
}

/// The film under each shape as one input varies.
#[wasm_bindgen(js_name = asperitySweep, unchecked_return_type = "AsperitySweep")]
pub fn asperity_sweep(
    #[wasm_bindgen(unchecked_param_type = "Asperity")] asperity: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "AsperitySweepOptions")] options: &JsValue,
) -> Answer {
    write(&micro::asperity_sweep(&read(asperity, "asperity")?, read(options, "options")?)?)
}

/// The inputs of an asperity that follow from its place in a contact.
#[wasm_bindgen(js_name = asperitySurroundings, unchecked_return_type = "Surroundings")]
pub fn asperity_surroundings(
    #[wasm_bindgen(unchecked_param_type = "Contact")] contact: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "AsperityPlace")] place: &JsValue,
) -> Answer {
    let AsperityPlace { position, mut oil } = read(place, "place")?;
    take_bodies(contact, &mut oil);
    write(&micro::asperity_surroundings_with(&read(contact, "contact")?, position, &oil)?)
}

/// The pressure rise under a bump that the contact presses flat.
#[wasm_bindgen(js_name = bumpPressure, unchecked_return_type = "BumpPressure")]
pub fn bump_pressure(#[wasm_bindgen(unchecked_param_type = "Bump")] bump: &JsValue) -> Answer {
    write(&micro::bump_pressure(&read(bump, "bump")?)?)
}

/// The film of an isoviscous Eyring oil in a sliding line contact.
#[wasm_bindgen(js_name = eyringLineFilm, unchecked_return_type = "Noted<EyringFilm>")]
pub fn eyring_line_film(
    #[wasm_bindgen(unchecked_param_type = "EyringLine")] line: &JsValue,
) -> Answer {
    write(&micro::eyring_line_film_with_notes(&read(line, "line")?)?)
}
