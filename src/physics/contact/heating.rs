//! Shear in the inlet warms the oil and thins the film, which no isothermal answer includes.

use super::Conditions;
use crate::base::note::Note;
use crate::base::note::Severity::{Caution, Warning};
use crate::base::units::System;
use crate::base::units::measure::PER_TEMPERATURE;
use crate::physics::lubricant::{GUESSED_BETA, GUESSED_CONDUCTIVITY};
use serde::Serialize;

/// The loss of film from which a user is told.
const NOTABLE_LOSS: f64 = 0.05;
/// From here, the loss outweighs the doubt from an estimated α.
const GRAVE_LOSS: f64 = 0.2;

/// How much inlet heating thins a film, by three published factors.
#[derive(Debug, Clone, Copy, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct InletHeating {
    /// The middle one of the three factors on the film.
    pub factor: f64,
    /// The least and the greatest of them.
    pub range: [f64; 2],
    /// Whether the film loses more than 5 %.
    pub is_notable: bool,
    /// η₀βu²/k, which is Greenwood's X.
    pub thermal_load: f64,
    /// −d ln η/dT, 1/K.
    pub beta: f64,
    /// Whether neither the oil nor the user gave β.
    pub is_beta_guessed: bool,
}

/// Greenwood's, Wilson and Sheu's and Gupta's factors. The last can be negative.
pub(crate) fn published_factors(conditions: &Conditions, load: f64) -> [f64; 3] {
    let slide_roll = conditions.sliding_speed() / conditions.speed;
    let strain = conditions.hertz.max_pressure / conditions.hertz.modulus;
    [
        (1.0 + 0.46 * load).powf(-0.45),
        1.0 / (1.0 + 0.241 * (1.0 + 14.8 * (0.5 * slide_roll).powf(0.83)) * load.powf(0.64)),
        (1.0 - 13.2 * strain * load.powf(0.42))
            / (1.0 + 0.213 * (1.0 + 2.23 * slide_roll.powf(0.83)) * load.powf(0.64)),
    ]
}

impl InletHeating {
    /// With the oil's own β, or a guess. A contact at rest has none.
    pub(crate) fn of(conditions: &Conditions) -> Option<Self> {
        Self::with(conditions, None, None)
    }

    /// With whichever of β and the conductivity the user gave.
    pub(crate) fn with(
        conditions: &Conditions,
        beta: Option<f64>,
        conductivity: Option<f64>,
    ) -> Option<Self> {
        if conditions.is_at_rest() {
            return None;
        }
        let known = beta.or_else(|| conditions.contact.lubricant.beta());
        let beta = known.unwrap_or(GUESSED_BETA);
        let thermal_load = conditions.fluid.viscosity * beta * conditions.speed.powi(2)
            / conductivity.unwrap_or(GUESSED_CONDUCTIVITY);
        let mut factors = published_factors(conditions, thermal_load);
        factors.sort_by(f64::total_cmp);
        let [least, factor, most] = factors;
        Some(Self {
            factor,
            range: [if least > 0.0 { least } else { factor }, most],
            is_notable: factor < 1.0 - NOTABLE_LOSS,
            thermal_load,
            beta,
            is_beta_guessed: known.is_none(),
        })
    }

    /// That of the contact which loses the most, and its place among them.
    pub(crate) fn worst(all: impl IntoIterator<Item = Option<Self>>) -> Option<(usize, Self)> {
        let known = all.into_iter().enumerate().filter_map(|(at, one)| Some((at, one?)));
        known.min_by(|a, b| a.1.factor.total_cmp(&b.1.factor))
    }

    /// The warning, if the loss is notable.
    pub(crate) fn note(self) -> Option<Note> {
        self.note_on("the film")
    }

    /// The same in few words, for a row of a table.
    pub(crate) fn brief_note(self) -> Option<Note> {
        let loss = lost_percent(self.factor);
        self.is_notable
            .then(|| self.worded(format!("Inlet heating thins it by roughly {loss}\u{a0}%.")))
    }

    /// The same about one of several films, such as `the film at <speed>`.
    pub(crate) fn note_on(self, film: &str) -> Option<Note> {
        self.is_notable.then(|| {
            let [loss, most, least] = [self.factor, self.range[0], self.range[1]].map(lost_percent);
            let span = if least < most { format!("{least} to {most}") } else { most.to_string() };
            let beta = [System::Si, System::Us]
                .map(|system| PER_TEMPERATURE.show_in(system, 2, self.beta).replace(' ', "\u{a0}"));
            let origin = if self.is_beta_guessed { "a guessed" } else { "the oil's" };
            self.worded(format!(
                "Inlet heating thins {film} by roughly {loss}\u{a0}%, which this answer leaves \
                 out. Published factors give {span}\u{a0}%, with {origin} β of <beta>."
            ))
            .with_written("beta", &PER_TEMPERATURE, self.beta, beta)
        })
    }

    fn worded(self, text: String) -> Note {
        let loss = 1.0 - self.factor;
        Note::new(if loss > GRAVE_LOSS { Warning } else { Caution }, "inlet-heating", text)
            .number("loss", loss)
    }
}

/// Some film is always left.
fn lost_percent(factor: f64) -> f64 {
    (100.0 * (1.0 - factor)).round().min(99.0)
}
