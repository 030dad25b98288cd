//! Solved films and pressures.

use crate::base::{HasNotes, Note, Noted, Result, Samples, apply, output};
use crate::physics::contact::{Contact, Geometry};
use crate::physics::inlet::{equivalent_roller, rigid};
use crate::physics::lubricant::{DensityLaw, Lubricant, PressureLaw};
use crate::solver::{Solution, SolveOptions, solve};

/// What the solver makes of the problems that the inlet theories simplify.
#[apply(output!)]
pub struct InletOverlay {
    /// The contact's equivalent roller, with the contact's own oil laws.
    pub solution: Solution,
    /// A stiff roller with a constant viscosity, and with a Barus oil near Gatcombe's limit.
    pub rigid: Vec<SolvedRoller>,
}

impl HasNotes for InletOverlay {
    fn notes(&self) -> &[Note] {
        &[]
    }

    fn part_notes(&self) -> Vec<(String, &[Note])> {
        vec![("solution".into(), self.solution.notes())]
    }
}

/// A solved pressure in the units of [`rigid`].
#[apply(output!)]
pub struct SolvedRoller {
    /// α times the peak of the reduced pressure, by the theory.
    pub saturation: f64,
    /// The nodes.
    pub position: Samples,
    /// The pressure at them.
    pub pressure: Samples,
}

/// Solves a contact's equivalent roller, and the rigid rollers of Martin and Gatcombe.
pub fn inlet_overlay(contact: &Contact) -> Result<Noted<InletOverlay>> {
    let solution = solve(&equivalent_roller(contact)?.contact, &fine())?.result;
    let rigid = [solve_rigid(0.0)?, solve_rigid(0.9)?].into_iter().flatten().collect();
    Ok(Noted::new(InletOverlay { solution, rigid }))
}

/// Fine enough to show the pressure spike.
fn fine() -> SolveOptions {
    SolveOptions { tolerance: 0.002, ..SolveOptions::default() }
}

/// The solver is given only the theory's load: the film, and so both scales, are its to match.
fn solve_rigid(saturation: f64) -> Result<Option<SolvedRoller>> {
    // Any roller will do that is this far from flattening.
    let (rx, length, modulus, viscosity, speed, film) = (0.01, 0.01, 1e12, 0.1, 1.0, 1e-5_f64);
    let width = (2.0 * rx * film).sqrt();
    let pressure = viscosity * speed * width / (std::f64::consts::SQRT_2 * film * film);
    let contact = Contact {
        geometry: Geometry::Line { rx, length },
        modulus,
        load: rigid::load(saturation) * viscosity * speed * rx * length / film,
        u1: speed,
        u2: speed,
        lubricant: Lubricant {
            pressure_law: PressureLaw::Barus,
            density_law: DensityLaw::Incompressible,
            ..Lubricant::new(viscosity, rigid::reduced_alpha(saturation) / pressure)
        },
        roughness: None,
    };
    Ok(solve(&contact, &fine())?.result.details.map(|details| SolvedRoller {
        saturation,
        position: details.along.position.iter().map(|x| x / width).collect(),
        pressure: details.along.pressure.iter().map(|p| p / pressure).collect(),
    }))
}
