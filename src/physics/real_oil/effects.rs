//! A [`RealOil`] that has been checked, with every constant known.

use super::constants::Ledger;
use super::{Constant, Origin, RealOil, Supply, Thermal, Thinner};
use crate::base::Severity::Info;
use crate::base::{Declared, Error, Note, Result};
use crate::physics::contact::{Conditions, InletHeating};
use crate::physics::film::film_warnings;

/// By default, those of the ideal oil.
#[derive(Debug, Clone, Default)]
pub(crate) struct Effects {
    pub thermal: Option<Thermal>,
    pub thinner: Option<Thinner>,
    pub supply: Option<Supply>,
    pub constants: Vec<Constant>,
}

impl Effects {
    pub fn new(conditions: &Conditions, oil: &RealOil) -> Result<Self> {
        let effects = Self::for_friction(conditions, oil)?;
        if effects.thinner.is_some_and(|thinner| thinner.law.is_limited()) {
            let reason = "With a limit inside the flow, Reynolds' equation has no solution at high \
                pressure. Choose newtonian, eyring, carreau or habchi, and give limitingStress.";
            return Err(Error::out_of_range("shear.law", reason));
        }
        Ok(effects)
    }

    /// The shear law may level off at a limit. It then leaves the film as it is.
    pub fn for_friction(conditions: &Conditions, oil: &RealOil) -> Result<Self> {
        oil.check_limits()?;
        let mut ledger = Ledger::default();
        let thermal = oil.heat.map(|heat| Thermal::new(conditions, heat, &mut ledger));
        let thinner = oil.shear.map(|shear| Thinner::new(conditions, shear, &mut ledger));
        Ok(Self {
            thermal: thermal.transpose().map_err(|error| error.under("heat"))?,
            thinner: thinner.transpose().map_err(|error| error.under("shear"))?,
            supply: oil.supply,
            constants: ledger.0,
        })
    }

    /// The shear law, if it thins the flow.
    pub fn thinning(&self) -> Option<&Thinner> {
        self.thinner.as_ref().filter(|thinner| thinner.thins())
    }

    /// The sum of the layers that arrive, in m, unless the inlet is flooded.
    pub fn oil_layer(&self) -> Option<f64> {
        self.supply.map(|supply| supply.oil_layer)
    }

    /// What heat would take from the film, if it is turned off.
    pub fn heat_left_out(&self, conditions: &Conditions) -> Option<InletHeating> {
        self.thermal.is_none().then(|| self.loss_to_heat(conditions))?
    }

    /// What to beware of in a film with these effects.
    pub fn film_warnings(&self, conditions: &Conditions, minimum: f64) -> Vec<Note> {
        let on_heat = self.heat_left_out(conditions).and_then(InletHeating::note);
        on_heat.into_iter().chain(film_warnings(conditions, minimum)).collect()
    }

    /// Names the guesses, if there are any.
    pub fn note_on_guesses(&self) -> Option<Note> {
        let guesses = self.constants.iter().filter(|constant| constant.origin == Origin::Guess);
        let names: Vec<&str> = guesses.map(|constant| constant.name).collect();
        let list = match names.split_last()? {
            (only, []) => (*only).to_owned(),
            (last, others) => format!("{} and {last}", others.join(", ")),
        };
        let text = format!("Guessed, since nothing tells them: {list}.");
        Some(Note::new(Info, "constants-guessed", text).count("constants", names.len()))
    }
}
