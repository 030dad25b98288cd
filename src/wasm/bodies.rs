//! What a contact's bodies say of their heat.

use super::convert::read;
use crate::contact::Material;
use crate::real_oil::RealOil;
use js_sys::Reflect;
use wasm_bindgen::JsValue;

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
