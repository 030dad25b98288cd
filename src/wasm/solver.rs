//! The numerical solution of a contact, and the stress below it.

use super::convert::write;
use crate::solver::{self, simulate_passage_with_progress, simulate_with_progress};
use wasm_bindgen::prelude::*;

export! {
    /// A quick picture of the ideal contact on one grid, for an input that is being dragged. Give
    /// it the last frame's `start`. It returns null if the iteration does not converge.
    fn follow(contact: "Contact"; start: "WarmStart") -> "Preview | null" {
        let start = start.read_if_given()?;
        write(&solver::follow(&contact.read()?, start.as_ref())?)
    }

    /// Solves the ideal contact, without heat or shear thinning, to a tolerance; `simulate` has
    /// those. `onProgress` gets the answer so far after each grid but the last.
    fn solve(
        contact: "Contact";
        options: "SolveOptions",
        on_progress: "OnProgress<Noted<Solution>>"
    ) -> "Noted<Solution>" {
        let (contact, options) = (contact.read()?, options.read_or_default()?);
        write(&on_progress.during(|to| solver::solve_with_progress(&contact, &options, to))?)
    }

    /// Solves a contact with heat and shear thinning, unless they are turned off, and any
    /// starvation. `onProgress` gets the answer so far before each further grid, and before the
    /// explanation.
    fn simulate(
        contact: "Contact";
        options: "SimulateOptions",
        on_progress: "OnProgress<Noted<Solution>>"
    ) -> "Noted<Solution>" {
        let (contact, options) = contact.beside(options.read_or_default())?;
        write(&on_progress.during(|to| simulate_with_progress(&contact, &options, to))?)
    }

    /// Solves the contact while a wave, a bump, a dent, a dimple or a measured surface moves
    /// through it. `onProgress` gets each frame as soon as it is solved.
    fn simulate_passage(
        contact: "Contact",
        options: "PassageOptions";
        on_progress: "OnProgress<PassageProgress>"
    ) -> "Noted<Passage>" {
        let (contact, options) = contact.beside(options.read())?;
        write(&on_progress.during(|to| simulate_passage_with_progress(&contact, &options, to))?)
    }

    /// The greatest shear, von Mises and orthogonal shear stress below the centre line, and their
    /// map.
    fn subsurface_stress(contact: "Contact"; options: "StressOptions") -> "Noted<Subsurface>" {
        let (contact, options) = contact.beside(options.read_or_default())?;
        write(&crate::subsurface_stress(&contact, &options)?)
    }
}
