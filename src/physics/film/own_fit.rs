//! Our own fit to the solver, as one of the models.

use super::Variable::{D, L, M};
use super::{Estimate, FittedRange, Model, Scope};
use crate::physics::contact::Conditions;
use crate::physics::contact::fit::FilmInputs;

pub const MODEL: Model = Model {
    id: "oilfilm-fit",
    name: "Oilfilm's own fit",
    scope: Scope::Point,
    regime: None,
    equations: &[
        r"h_c = h_{blend} e^{y_1}",
        r"h_{min} = h_c e^{-y_2^2}",
        r"(y_1, y_2) = \text{network}(M, L, D, \text{oil})",
    ],
    citation: "Oilfilm's own fit to its numerical solutions, and no published formula",
    range: FittedRange {
        regions: &[
            &[D.between(0.01, 10.0), M.between(3.0, 20_000.0), L.between(0.0, 30.0)],
            &[D.between(0.0, 0.0), M.between(3.0, 20_000.0), L.between(0.0, 30.0)],
        ],
        source: "D is 0 for a line. Inside, both films are within 1.5 % of the solver for 19 \
            contacts in 20, and within 6 % for all that were tried.",
    },
    assumptions: "A small network corrects Nijenbanning's central film, or Moes' for a line, and \
        gives the minimum. It knows an oil by α*, by how its viscosity law bends and by how it \
        compresses. Like the solver, it leaves out heat, shear thinning, starvation and roughness.",
    formula,
};

fn formula(conditions: &Conditions) -> Estimate {
    let inputs = FilmInputs::of(conditions);
    if inputs.oddness() > 1.0 {
        return Estimate::none(
            "It was not fitted to an oil that thickens or compresses like this one.",
        );
    }
    let [central, minimum] = inputs.films();
    Estimate::both(central, minimum)
}
