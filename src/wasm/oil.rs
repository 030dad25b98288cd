//! An oil from its data sheet or its name, and the corrections to its film.

use super::convert::write;
use crate::corrections;
use crate::lubricant::{self, OilData};
use crate::real_oil::InlineEffects;
use wasm_bindgen::prelude::*;

export! {
    /// The viscosity, density, α and viscosity index of an oil at a temperature.
    fn oil(sheet: "DataSheet | FluidAt") -> "Noted<Oil>" {
        write(&sheet.read::<OilData>()?.properties()?)
    }

    /// The data sheet, and the nearest ISO grade, of an oil of which only one viscosity is known.
    fn like_oil(known: "KnownViscosity") -> "LikeOil" {
        write(&lubricant::oil::like_oil(&known.read()?)?)
    }

    /// The fluids that a lubricant can be by name, with their laws, sources and ranges.
    fn fluids() -> "NamedFluid[]" {
        write(&lubricant::FLUIDS)
    }

    /// The numbers of the ISO viscosity grades.
    fn iso_grades() -> "number[]" {
        write(&lubricant::oil::GRADES)
    }

    /// The factors by which inlet heating, starvation and roughness change the film.
    fn corrections(contact: "Contact", options: "CorrectionOptions") -> "Corrections" {
        write(&corrections::corrections(&contact.read()?, &options.read()?)?)
    }

    /// Screens a contact for what an ideal film leaves out: the loss to heat, and an estimated α.
    fn doubts(contact: "Contact"; effects: "InlineEffects") -> "Noted<Doubts>" {
        let effects = effects.read_or_default().and_then(|given: InlineEffects| given.merged());
        let (contact, effects) = contact.beside(effects)?;
        write(&corrections::doubts(&contact, &effects)?)
    }
}
