//! A [`RealOil`] that has been checked, with every constant known.

use super::constants::Ledger;
use super::{Constant, Origin, RealOil, Thermal, Thinner};
use crate::base::error::Result;
use crate::base::input::Declared;
use crate::base::note::Note;
use crate::base::note::Severity::Info;
use crate::physics::contact::Conditions;
use crate::physics::film::{isothermal_warnings, warnings};

#[derive(Debug, Clone, Default)]
pub(crate) struct Effects {
    pub thermal: Option<Thermal>,
    pub thinner: Option<Thinner>,
    /// In m.
    pub oil_layer: Option<f64>,
    pub constants: Vec<Constant>,
}

impl Effects {
    pub fn new(conditions: &Conditions, oil: &RealOil) -> Result<Self> {
        oil.check_limits()?;
        let mut ledger = Ledger::default();
        let thermal = oil.heat.map(|heat| Thermal::new(conditions, heat, &mut ledger));
        let thinner = oil.shear.map(|shear| Thinner::new(conditions, shear, &mut ledger));
        Ok(Self {
            thermal: thermal.transpose().map_err(|error| error.under("heat"))?,
            thinner: thinner.transpose().map_err(|error| error.under("shear"))?,
            oil_layer: oil.supply.map(|supply| supply.oil_layer),
            constants: ledger.0,
        })
    }

    /// The shear law, unless it is Newton's.
    pub fn thinning(&self) -> Option<&Thinner> {
        self.thinner.as_ref().filter(|thinner| thinner.thins())
    }

    /// What to beware of in a film. One that has the heat in it needs no warning of heating.
    pub fn film_warnings(&self, conditions: &Conditions, minimum: f64) -> Vec<Note> {
        match self.thermal {
            Some(_) => isothermal_warnings(conditions, minimum),
            None => warnings(conditions, minimum),
        }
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
