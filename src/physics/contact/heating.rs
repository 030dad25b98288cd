//! Shear in the inlet warms the oil and thins the film, which no isothermal answer includes.

use super::Conditions;
use super::fit::{FilmInputs, HeatInputs, SOFTEST, transit};
use crate::base::Severity::{Caution, Warning};
use crate::base::units::System;
use crate::base::units::measure::PER_TEMPERATURE;
use crate::base::{Note, apply, output};
use crate::physics::lubricant::{GUESSED_BETA, GUESSED_CONDUCTIVITY};

/// The loss of film from which a user is told.
const NOTABLE_LOSS: f64 = 0.05;
/// From here, the loss outweighs the uncertainty from an estimated α.
const GRAVE_LOSS: f64 = 0.2;

/// The Péclet number at which a soft contact's oil carries off half of its heat. It is set by the solver.
const HALF_CARRIED_OFF: f64 = 10.0;

/// How much heat thins a film.
#[apply(output!)]
#[derive(Copy)]
pub struct InletHeating {
    /// The factor on the central film.
    pub factor: f64,
    /// The factor on the minimum film.
    pub minimum_factor: f64,
    /// Whether those are our own fit to the solver, within its range.
    pub is_fitted: bool,
    /// Whether they go on from that fit, for a contact that is hotter or slides more. If they are
    /// neither, both are the middle one of three published factors, or for soft bodies Greenwood's
    /// less the heat that the oil carries off.
    pub is_extrapolated: bool,
    /// The least and the greatest of the published ones.
    pub range: [f64; 2],
    /// Whether either film loses more than 5 %.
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
        let published = Self::published(conditions, beta, conductivity)?;
        let conductivity = conductivity.unwrap_or(GUESSED_CONDUCTIVITY);
        let inputs = HeatInputs::of(conditions, published.beta, conductivity);
        let is_fitted = inputs.is_covered;
        let nearest = || HeatInputs::extrapolated(conditions, published.beta, conductivity);
        let fitted = is_fitted.then_some(inputs).or_else(nearest).map(|inputs| inputs.factors());
        let Some([factor, minimum_factor]) = fitted else {
            return Self::past_the_fit(conditions, beta, Some(conductivity));
        };
        Some(Self {
            is_fitted,
            is_extrapolated: !is_fitted,
            ..published.with_factors(factor, minimum_factor)
        })
    }

    /// For a contact that our fit does not cover. The published factors are for hard bodies, whose
    /// thin film conducts all its heat away; a soft contact's thick one carries most of it off.
    pub(crate) fn past_the_fit(
        conditions: &Conditions,
        beta: Option<f64>,
        conductivity: Option<f64>,
    ) -> Option<Self> {
        let published = Self::published(conditions, beta, conductivity)?;
        if conditions.hertz.modulus >= SOFTEST {
            return Some(published);
        }
        let (film, conductivity) =
            (FilmInputs::of(conditions).blend, conductivity.unwrap_or(GUESSED_CONDUCTIVITY));
        let (_, peclet) = transit(conditions, film, conductivity);
        let sheared = 1.0 + (conditions.sliding_speed() / conditions.speed).powi(2);
        let load = published.thermal_load * sheared / (1.0 + peclet / HALF_CARRIED_OFF);
        let [greenwood, ..] = published_factors(conditions, load);
        Some(Self { range: [greenwood; 2], ..published.with_factors(greenwood, greenwood) })
    }

    fn with_factors(self, factor: f64, minimum_factor: f64) -> Self {
        let is_notable = factor.min(minimum_factor) < 1.0 - NOTABLE_LOSS;
        Self { factor, minimum_factor, is_notable, ..self }
    }

    /// For a starved film, of whose centre heat leaves this share. The other losses shrink alike.
    pub(crate) fn leaving(self, share: f64) -> Self {
        let power = if self.factor < 1.0 { share.ln() / self.factor.ln() } else { 0.0 };
        let shrunk = |factor: f64| factor.powf(power.clamp(0.0, 1.0));
        let range = self.range.map(shrunk);
        Self { range, ..self.with_factors(shrunk(self.factor), shrunk(self.minimum_factor)) }
    }

    /// By the published factors alone.
    pub(crate) fn published(
        conditions: &Conditions,
        beta: Option<f64>,
        conductivity: Option<f64>,
    ) -> Option<Self> {
        if conditions.is_at_rest() {
            return None;
        }
        let known = beta.or_else(|| conditions.contact.lubricant.beta());
        let beta = known.unwrap_or(GUESSED_BETA);
        let thermal_load =
            conditions.thermal_load(beta, conductivity.unwrap_or(GUESSED_CONDUCTIVITY));
        let mut factors = published_factors(conditions, thermal_load);
        factors.sort_by(f64::total_cmp);
        let [least, factor, most] = factors;
        Some(Self {
            factor,
            minimum_factor: factor,
            is_fitted: false,
            is_extrapolated: false,
            range: [if least > 0.0 { least } else { factor }, most],
            is_notable: factor < 1.0 - NOTABLE_LOSS,
            thermal_load,
            beta,
            is_beta_guessed: known.is_none(),
        })
    }

    /// The factor of the film that loses more.
    fn worse_factor(self) -> f64 {
        self.factor.min(self.minimum_factor)
    }

    /// That of the contact which loses the most, and its place among them.
    pub(crate) fn worst(all: impl IntoIterator<Item = Option<Self>>) -> Option<(usize, Self)> {
        let known = all.into_iter().enumerate().filter_map(|(at, one)| Some((at, one?)));
        known.min_by(|a, b| a.1.worse_factor().total_cmp(&b.1.worse_factor()))
    }

    /// The warning, if the loss is notable.
    pub(crate) fn note(self) -> Option<Note> {
        self.note_on("the film")
    }

    /// The same in few words, for a row of a table.
    pub(crate) fn brief_note(self) -> Option<Note> {
        let loss = lost_percent(self.worse_factor());
        self.is_notable
            .then(|| self.worded(format!("Inlet heating thins it by roughly {loss}\u{a0}%.")))
    }

    /// The same about one of several films, such as `the film at <speed>`.
    pub(crate) fn note_on(self, film: &str) -> Option<Note> {
        self.is_notable.then(|| {
            let [loss, most, least] =
                [self.worse_factor(), self.range[0], self.range[1]].map(lost_percent);
            let span = if least < most { format!("{least} to {most}") } else { most.to_string() };
            let source = match self.is_fitted {
                true => "That is by our own fit to the solver".to_owned(),
                false if self.is_extrapolated => "That is extrapolated from our own fit".to_owned(),
                false => format!("Correction factors give {span}\u{a0}%"),
            };
            let beta = [System::Si, System::Us]
                .map(|system| PER_TEMPERATURE.show_in(system, 2, self.beta).replace(' ', "\u{a0}"));
            let origin = if self.is_beta_guessed { "a guessed" } else { "the oil's" };
            self.worded(format!(
                "Inlet heating thins {film} by roughly {loss}\u{a0}%, which this answer leaves \
                 out. {source}, with {origin} β of <beta>."
            ))
            .with_written("beta", &PER_TEMPERATURE, self.beta, beta)
        })
    }

    fn worded(self, text: String) -> Note {
        let loss = 1.0 - self.worse_factor();
        Note::new(if loss > GRAVE_LOSS { Warning } else { Caution }, "inlet-heating", text)
            .number("loss", loss)
    }
}

/// Some film is always left.
fn lost_percent(factor: f64) -> f64 {
    (100.0 * (1.0 - factor)).round().min(99.0)
}
