//! The solved film against Ertel's load number.

use crate::base::numerics::spacing;
use crate::base::{Result, Samples, apply, output};
use crate::physics::contact::Contact;
use crate::physics::inlet::{equivalent_roller, ertel};
use crate::solver::{SolveOptions, solve};

/// Even hardened steel yields above this Hertz pressure, Pa.
const MAX_PRESSURE: f64 = 4e9;

/// H_K by the solver as the load varies. It is NaN where the solver misses 1 %, or p_H passes 4 GPa.
#[apply(output!)]
pub struct InletSweep {
    /// Ertel's G_E.
    pub load_number: Samples,
    /// H_K of the central film.
    pub central: Samples,
    /// H_K of the minimum film.
    pub minimum: Samples,
}

/// Solves a contact's equivalent roller at its own speed and oil, under loads from G_E = 10⁻³ to 10⁴.
pub fn inlet_sweep(contact: &Contact) -> Result<InletSweep> {
    let roller = equivalent_roller(contact)?;
    let options = SolveOptions { max_grid: Some(4096), ..SolveOptions::default() };
    let films = |load_number: f64| {
        let growth = (load_number / ertel::load_number(&roller.groups)).cbrt();
        if growth * roller.hertz.max_pressure > MAX_PRESSURE {
            return None;
        }
        let loaded = Contact { load: roller.contact.load * growth * growth, ..roller.contact };
        let solution = solve(&loaded, &options).ok().filter(|solution| solution.tolerance_met)?;
        Some([solution.central?, solution.minimum?].map(|h| h / roller.groups.kapitza_scale))
    };
    let load_number: Samples = spacing::logarithmic(1e-3, 1e4, 22).collect();
    let rows: Vec<_> = load_number.iter().map(|&g| films(g).unwrap_or([f64::NAN; 2])).collect();
    let [central, minimum] = [0, 1].map(|column| rows.iter().map(|row| row[column]).collect());
    Ok(InletSweep { load_number, central, minimum })
}
