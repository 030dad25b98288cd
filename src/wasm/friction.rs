//! Friction, of a full film and down to boundary lubrication.

use super::convert::write;
use crate::rig;
use crate::stribeck::stribeck_with_progress;
use wasm_bindgen::prelude::*;

export! {
    /// The friction coefficient of a full film, its power loss and its heating.
    fn traction(contact: "Contact"; options: "TractionOptions") -> "Noted<Traction>" {
        let (contact, options) = contact.beside(options.read_or_default())?;
        write(&crate::traction(&contact, &options)?)
    }

    /// The friction coefficient, power loss and heating against sliding, at the contact's mean
    /// speed.
    fn traction_curve(contact: "Contact"; options: "TractionOptions") -> "TractionCurve" {
        let (contact, options) = contact.beside(options.read_or_default())?;
        write(&crate::traction_curve(&contact, &options)?)
    }

    /// The Eyring stress at which `traction` meets a measured curve, with its interval.
    fn fit_eyring_stress(
        contact: "Contact", measured: "MeasuredTraction"; options: "TractionOptions"
    ) -> "Noted<EyringFit>" {
        let (contact, options) = contact.beside(options.read_or_default())?;
        write(&crate::traction::fit_eyring_stress(&contact, &measured.read()?, &options)?)
    }

    /// Friction from boundary to full-film lubrication, with touching and with micro-EHL summits.
    fn stribeck(
        contact: "Contact"; options: "StribeckOptions", on_progress: "OnProgress<number>"
    ) -> "Noted<Stribeck>" {
        let (contact, options) = contact.beside(options.read_or_default())?;
        write(&on_progress.during(|to| stribeck_with_progress(&contact, &options, to))?)
    }

    /// Every step of a test on a PCS EHD, MTM or ETM rig.
    fn read_rig_file(bytes: "Uint8Array") -> "Noted<RigFile>" {
        write(&rig::read_rig_file(&bytes.bytes()?)?)
    }

    /// The steps of such a test that measure friction, or the curves in a plain table of friction.
    fn read_friction(bytes: "Uint8Array"; options: "FrictionOptions") -> "Noted<RigFile>" {
        write(&rig::read_friction(&bytes.bytes()?, &options.read_or_default()?)?)
    }
}

/// The size of the largest file of a rig, or of friction, in bytes.
#[wasm_bindgen(js_name = maxRigBytes)]
pub fn max_rig_bytes() -> usize {
    rig::MAX_BYTES
}
