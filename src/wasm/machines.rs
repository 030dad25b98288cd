//! Bearings and gears, and the questions of their design.

use super::convert::{Answer, Argument, write};
use crate::grades::{Lubricated, OilQuestion};
use crate::{design, machine};
use js_sys::{Array, Reflect};
use wasm_bindgen::prelude::*;

export! {
    /// Load, film and pressure at each element of a rolling bearing, and its κ.
    fn bearing(bearing: "RollingBearing") -> "Noted<RollingBearingFilm>" {
        with_oil_of(&bearing, write(&machine::bearing(&bearing.read()?)?)?)
    }

    /// The film at the most loaded element as the bearing turns slower or faster.
    fn bearing_sweep(bearing: "RollingBearing") -> "BearingSweep" {
        write(&machine::bearing_sweep(&bearing.read()?)?)
    }

    /// The standard sizes that text may be the start of, or a slip for: six, the likeliest first.
    fn bearing_sizes(text: "string") -> "StandardSize[]" {
        let found = machine::bearing_sizes(&text.read::<String>()?, 6);
        let sizes = write(&Vec::from_iter(found.iter().map(|one| one.size)))?;
        // A cylindrical one keeps the ribs that were typed.
        for (size, one) in sizes.unchecked_ref::<Array>().iter().zip(found) {
            Reflect::set(&size, &"designation".into(), &one.to_string().into())?;
        }
        Ok(sizes)
    }

    /// Film, pressure, sliding and flash temperature along the path of contact of spur or helical
    /// gears, external or internal.
    fn gears(gears: "GearPair") -> "Noted<GearPairFilm>" {
        with_oil_of(&gears, write(&machine::gears(&gears.read()?)?)?)
    }

    /// Another name for `gears`.
    fn spur_gears(pair: "GearPair") -> "Noted<GearPairFilm>" {
        gears(&pair.value)
    }

    /// The speed, viscosity, temperature or load that gives a film or a Λ, as the solver confirms
    /// it.
    fn solve_for(contact: "Contact", question: "Question") -> "Noted<Design>" {
        let (contact, question) = contact.beside(question.read())?;
        write(&design::solve_for(&contact, &question)?)
    }

    /// Like `solveFor`, but at once: by the instant estimate.
    fn estimate_for(contact: "Contact", question: "Question") -> "Noted<Design>" {
        let (contact, question) = contact.beside(question.read())?;
        write(&design::estimate_for(&contact, &question)?)
    }

    /// The film in each ISO grade, the thinnest that is enough, and how hot the present oil may
    /// run. The solver confirms that advice, unless `source` is "formula".
    fn which_oil(question: "OilQuestion") -> "OilChoice" {
        let mut asked: OilQuestion = question.read()?;
        if let Lubricated::Contact(_, oil) = &mut asked.subject {
            question.get("contact").lend_bodies(oil);
        }
        write(&crate::which_oil(&asked)?)
    }
}

/// Completes each contact of a result with the caller's own lubricant object.
fn with_oil_of(machine: &Argument, result: JsValue) -> Answer {
    let get = |object: &JsValue, key: &str| Reflect::get(object, &key.into());
    let oil = machine.get("lubricant").value;
    for one in get(&result, "contacts")?.unchecked_into::<Array>() {
        Reflect::set(&get(&one, "contact")?, &"lubricant".into(), &oil)?;
    }
    Ok(result)
}
