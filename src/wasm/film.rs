//! The contact, and its film at once.

use super::convert::write;
use crate::contact::{MATERIALS, roughness_of};
use crate::input::{FromInput, Input};
use crate::real_oil;
use crate::units::measure::FILM;
use wasm_bindgen::prelude::*;

export! {
    /// The dry Hertz contact: its size and pressure.
    fn hertz(contact: "Contact") -> "Hertz" {
        write(&crate::hertz(&contact.read()?)?)
    }

    /// The dimensionless groups and the regime.
    fn parameters(contact: "Contact") -> "Parameters" {
        write(&crate::parameters(&contact.read()?)?)
    }

    /// The real central and minimum film at once, with the ideal ones and every formula beside
    /// them.
    fn film(contact: "Contact"; effects: "Effects") -> "Noted<Film>" {
        let (contact, effects) = contact.beside(effects.read_or_default())?;
        write(&crate::film_with(&contact, &effects)?)
    }

    /// The films of `film`, and the constants that `simulate` would use, without the published
    /// formulas.
    fn estimate_real_film(contact: "Contact"; effects: "Effects") -> "RealEstimate" {
        let (contact, effects) = contact.beside(effects.read_or_default())?;
        write(&real_oil::estimate_real_film(&contact, &effects)?)
    }

    /// The film by every formula as speed, load or viscosity varies about its present value.
    fn film_sweep(contact: "Contact", options: "SweepOptions") -> "Sweep" {
        let (contact, options) = contact.beside(options.read())?;
        write(&crate::film_sweep(&contact, &options)?)
    }

    /// The central film of a starved point contact over time, if no oil returns to its track.
    fn starved_decay(contact: "Contact", track: "Track") -> "Noted<Decay>" {
        write(&real_oil::starved_decay(&contact.read()?, &track.read()?)?)
    }

    /// Every film formula, with its equations, source and fitted range.
    fn models() -> "Model[]" {
        write(&crate::film::MODELS)
    }

    /// The materials that a body can be made of by name.
    fn materials() -> "Material[]" {
        write(&MATERIALS)
    }

    /// The Rq that a roughness stands for, of one surface or of two together.
    fn composite_roughness(roughness: "Roughness") -> "number" {
        write(&roughness.read::<Rq>()?.0)
    }
}

struct Rq(f64);

impl FromInput for Rq {
    fn from_input(input: &Input) -> crate::Result<Self> {
        FILM.non_negative("roughness", roughness_of(input)?).map(Self)
    }
}
