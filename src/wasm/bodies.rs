//! What a contact's bodies say of their heat.

use super::convert::read;
use crate::contact::{Contact, Material};
use crate::real_oil::RealOil;
use js_sys::Reflect;
use wasm_bindgen::JsValue;

/// Reads a contact beside its options as they were read, of which `oil` finds the effects. An error
/// in the contact comes first.
pub(super) fn read_with_effects<T>(
    contact: &JsValue,
    options: crate::Result<T>,
    oil: fn(&mut T) -> &mut RealOil,
) -> crate::Result<(Contact, T)> {
    let (given, mut options) = (read(contact, "contact")?, options?);
    take_bodies(contact, oil(&mut options));
    Ok((given, options))
}

/// Where the oil names no solid, it gets the material that the contact's own body names. A
/// [`Contact`] keeps only the modulus, so that is taken from the object it was read from.
pub(super) fn take_bodies(contact: &JsValue, oil: &mut RealOil) {
    let get = |object: JsValue, key: JsValue| Reflect::get(&object, &key).ok();
    *oil = oil.between([0, 1].map(|body: u32| {
        let path = ["bodies".into(), body.into(), "material".into()];
        let name = path.into_iter().try_fold(contact.clone(), get)?;
        Some(read::<&Material>(&name, "material").ok()?.with_heat().solid)
    }));
}
