//! The film under a roughness peak, and under a wave, a bump or a dent.

use super::convert::write;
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
    pub oil: RealOil,
}

export! {
    /// The film under a sliding asperity, and the micro contact that carries it.
    fn asperity_film(asperity: "Asperity") -> "Noted<AsperityFilm>" {
        write(&micro::asperity_film(&asperity.read()?)?)
    }

    /// The asperity's shape, before and after it is flattened.
    fn asperity_profile(asperity: "Asperity") -> "AsperityProfile" {
        write(&micro::asperity_profile(&asperity.read()?)?)
    }

    /// The film under each shape as one input varies.
    fn asperity_sweep(asperity: "Asperity", options: "AsperitySweepOptions") -> "AsperitySweep" {
        write(&micro::asperity_sweep(&asperity.read()?, options.read()?)?)
    }

    /// The inputs of an asperity that follow from its place in a contact.
    fn asperity_surroundings(contact: "Contact", place: "AsperityPlace") -> "Surroundings" {
        let (contact, AsperityPlace { position, oil }) = contact.beside(place.read())?;
        write(&micro::asperity_surroundings_with(&contact, position, &oil)?)
    }

    /// The pressure rise under a bump that the contact presses flat.
    fn bump_pressure(bump: "Bump") -> "BumpPressure" {
        write(&micro::bump_pressure(&bump.read()?)?)
    }

    /// The film of an isoviscous Eyring oil in a sliding line contact.
    fn eyring_line_film(line: "EyringLine") -> "Noted<EyringFilm>" {
        write(&micro::eyring_line_film(&line.read()?)?)
    }

    /// An asperity's closed form and the solver's answer, for a ridge that slides in a contact.
    fn check_ridge(contact: "Contact", ridge: "Ridge") -> "Noted<RidgeCheck>" {
        let (contact, ridge) = contact.beside(ridge.read())?;
        write(&micro::check_ridge(&contact, &ridge)?)
    }

    /// The film and pressure as a wave, bump or dent passes through a contact.
    fn waviness(contact: "Contact", feature: "Feature") -> "Noted<Waviness>" {
        let (contact, feature) = contact.beside(feature.read())?;
        write(&crate::waviness(&contact, &feature)?)
    }
}
