//! Heat in a passage, whose own equations are isothermal: the oil is made as much thinner as gives
//! the smooth contact the films that it has with heat.

use crate::base::Severity::Info;
use crate::base::units::measure::VISCOSITY;
use crate::base::{Note, Result};
use crate::physics::contact::{Conditions, Contact};
use crate::physics::film::FilmPair;
use crate::physics::real_oil::{Effects, RealOil};
use crate::solver::simulate;

/// A share of the film that is lost in the solver's own error.
const NEGLIGIBLE: f64 = 0.01;
/// The film goes about as this power of the viscosity.
const VISCOSITY_POWER: f64 = 0.68;
/// A correction up to this, in the film's logarithm, needs no further check.
const SURE_STEP: f64 = 0.15;
const MOST_STEPS: usize = 3;

/// The isothermal contact that stands in for a heated one, and the note that says so.
pub(super) fn isothermal_twin(
    conditions: &Conditions,
    oil: &RealOil,
) -> Result<(Conditions, Option<Note>)> {
    let heating = Effects::new(conditions, oil)?.estimate(conditions).heating;
    if heating.is_none_or(|heat| heat.factor.min(heat.minimum_factor) > 1.0 - NEGLIGIBLE) {
        return Ok((*conditions, None));
    }
    let wanted = mean_film(&conditions.contact, oil)?;
    let mut twin = conditions.contact;
    for _ in 0..MOST_STEPS {
        let step = (wanted / mean_film(&twin, &RealOil { heat: None, ..*oil })?).ln();
        twin.lubricant.viscosity *= (step / VISCOSITY_POWER).exp();
        if step.abs() < SURE_STEP {
            break;
        }
    }
    let twin = Conditions::new(&twin)?;
    let text = "Heat is counted as a thinner oil, of <viscosity>, which gives the smooth contact its \
        heated film. The heat of the feature itself is left out.";
    let note = Note::new(Info, "heat-as-viscosity", text);
    Ok((twin, Some(note.with("viscosity", &VISCOSITY, twin.fluid.viscosity))))
}

/// The geometric mean of both films, since heat does not thin them quite alike.
fn mean_film(contact: &Contact, oil: &RealOil) -> Result<f64> {
    let FilmPair { central, minimum } = simulate(contact, &(*oil).into())?.films();
    Ok((central * minimum).sqrt())
}
