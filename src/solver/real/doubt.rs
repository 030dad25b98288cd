//! How far the real film may be from the simulated one. Each uncertain input is moved by its own
//! doubt, and the contact is solved again on one coarse grid. The changes add as squares.

use super::inlet::solve_grid;
use super::model::Model;
use super::rounds::RealState;
use super::totals::Totals;
use super::{Assumed, Simulation};
use crate::base::output::{apply, output};
use crate::base::units::Measure;
use crate::base::units::measure::{NUMBER, TEMPERATURE_STEP};
use crate::physics::contact::{Conditions, Contact};
use crate::physics::lubricant::{GUESSED_BETA, Lubricant};
use crate::physics::real_oil::{BETA_DOUBT, Effects, Origin, RealOil};
use crate::solver::extremes::Films;
use crate::solver::problem::Problem;

/// The doubt in an α that was given, and in one that is estimated from the oil's family.
const ALPHA: [f64; 2] = [0.1, 0.4];
const TOLERANCE: f64 = 1e-3;

/// Relative doubts.
#[apply(output!)]
#[derive(Copy, Default)]
pub struct Shares {
    /// In the central film.
    pub central: f64,
    /// In the minimum film.
    pub minimum: f64,
    /// In the friction.
    pub friction: f64,
}

/// What one uncertain thing does.
#[apply(output!)]
#[derive(Copy)]
pub struct DoubtPart {
    /// `numerical`, `alpha`, `temperature`, `oilLayer`, `viscosity`, or the id of a guessed constant.
    pub id: &'static str,
    /// Its name within a sentence.
    pub name: &'static str,
    /// Whether it is a constant that nothing tells.
    pub is_guess: bool,
    /// By how much it was moved: a share of itself, or a step in K. None for the numerical error.
    pub moved_by: Option<f64>,
    /// The id of the [`Measure`] of that.
    #[cfg_attr(feature = "wasm", tsify(type = "MeasureId"))]
    pub measure: &'static str,
    /// What came of it.
    #[serde(flatten)]
    pub shares: Shares,
}

/// All the doubts together. They leave out the faults of the model itself, and roughness.
#[apply(output!)]
pub struct Doubt {
    /// The root of the sum of the parts' squares.
    #[serde(flatten)]
    pub shares: Shares,
    /// The greatest in the minimum film first.
    pub parts: Vec<DoubtPart>,
    /// The names of those whose part could not be found.
    pub unknown: Vec<&'static str>,
}

/// A solution on a coarse grid, to vary.
pub(super) struct Probe<'a> {
    pub conditions: &'a Conditions,
    pub oil: RealOil,
    pub effects: &'a Effects,
    /// The film that sized its grid, in m.
    pub expected_film: f64,
    pub start: &'a RealState,
}

/// An input that has been moved.
struct Variation {
    part: DoubtPart,
    lubricant: Lubricant,
    oil: RealOil,
}

impl Probe<'_> {
    pub fn doubt(&self, found: &Simulation, assumed: Assumed) -> Doubt {
        let mut doubt = Doubt { shares: Shares::default(), parts: Vec::new(), unknown: Vec::new() };
        let numerical = found.central_error.zip(found.minimum_error).map(|(central, minimum)| {
            Shares { central, minimum, friction: found.friction_error.unwrap_or_default() }
        });
        doubt.add(part("numerical", "the numerical error", None, &NUMBER), numerical);

        let base = self.solve(self.conditions.contact.lubricant, &self.oil);
        for Variation { part, lubricant, oil } in self.variations(assumed) {
            let moved = self.solve(lubricant, &oil);
            doubt.add(
                part,
                base.zip(moved).map(|(base, moved)| {
                    let share = |i: usize| {
                        if base[i] > 0.0 { (moved[i] / base[i] - 1.0).abs() } else { 0.0 }
                    };
                    Shares { central: share(0), minimum: share(1), friction: share(2) }
                }),
            );
        }
        doubt.parts.sort_by(|a, b| b.shares.minimum.total_cmp(&a.shares.minimum));
        doubt
    }

    /// Both films and the friction force, in units that are the same for any oil.
    fn solve(&self, lubricant: Lubricant, oil: &RealOil) -> Option<[f64; 3]> {
        let conditions = Conditions::new(&Contact { lubricant, ..self.conditions.contact }).ok()?;
        let effects = Effects::new(&conditions, oil).ok()?;
        let problem = Problem::expecting(&conditions, self.expected_film, effects.oil_layer());
        let model = Model::new(&conditions, &effects, &problem);
        let real =
            solve_grid(&model, &problem, &self.start.state.grid, Some(self.start), TOLERANCE);
        let films = real
            .state
            .converged
            .then(|| Films::of(&real.state))
            .filter(|films| films.minimum > 0.0)?;
        Some([
            films.central,
            films.minimum,
            Totals::new(&conditions, &model, &problem, &real).sliding_force,
        ])
    }

    fn variations(&self, assumed: Assumed) -> Vec<Variation> {
        let (own, oil) = (self.conditions.contact.lubricant, self.oil);
        let by = assumed.alpha.unwrap_or(ALPHA[usize::from(own.is_alpha_estimated())]);
        let alpha = Variation {
            part: part("alpha", "α", Some(by), &NUMBER),
            lubricant: Lubricant { alpha: own.alpha * (1.0 + by), ..own },
            oil,
        };

        let step = assumed.temperature;
        let beta =
            self.effects.thermal.map(|heat| heat.beta).or(own.beta()).unwrap_or(GUESSED_BETA);
        let temperature = Variation {
            part: part(
                "temperature",
                "the temperature's effect on viscosity",
                Some(step),
                &TEMPERATURE_STEP,
            ),
            lubricant: own.warmed(step, beta),
            oil,
        };
        let guesses = self.effects.constants.iter().filter(|one| one.origin == Origin::Guess);
        let guesses = guesses.map(|constant| {
            let (oil, by, measure) = oil.with_doubted(constant);
            let part =
                DoubtPart { is_guess: true, ..part(constant.id, constant.name, Some(by), measure) };
            Variation { part, lubricant: own, oil }
        });
        let layer = oil.supply.map(|supply| Variation {
            part: part("oilLayer", "the oil layer", Some(assumed.oil_layer), &NUMBER),
            lubricant: own,
            oil: oil.starved(supply.oil_layer * (1.0 - assumed.oil_layer)),
        });
        let inputs = [Some(alpha), Some(temperature), layer, self.extrapolated_viscosity()];
        inputs.into_iter().flatten().chain(guesses).collect()
    }

    /// A fluid that is known at one temperature reaches any other through a guessed β.
    fn extrapolated_viscosity(&self) -> Option<Variation> {
        let own = self.conditions.contact.lubricant;
        let (fluid, temperature) = own.named().filter(|(fluid, _)| !fluid.knows_temperature())?;
        let [here, known] = [temperature, fluid.temperatures[0]].map(|at| fluid.at(at).ok());
        let by = 1.0 - (-BETA_DOUBT * (here?.viscosity / known?.viscosity).ln().abs()).exp();
        let name = "the viscosity at this temperature";
        (by > 0.001).then(|| Variation {
            part: DoubtPart { is_guess: true, ..part("viscosity", name, Some(by), &NUMBER) },
            lubricant: Lubricant { viscosity: own.viscosity * (1.0 - by), ..own },
            oil: self.oil,
        })
    }
}

fn part(
    id: &'static str,
    name: &'static str,
    moved_by: Option<f64>,
    measure: &Measure,
) -> DoubtPart {
    DoubtPart {
        id,
        name,
        is_guess: false,
        moved_by,
        measure: measure.id,
        shares: Shares::default(),
    }
}

impl Doubt {
    fn add(&mut self, part: DoubtPart, shares: Option<Shares>) {
        let Some(shares) = shares else { return self.unknown.push(part.name) };
        self.parts.push(DoubtPart { shares, ..part });
        self.shares = Shares {
            central: self.shares.central.hypot(shares.central),
            minimum: self.shares.minimum.hypot(shares.minimum),
            friction: self.shares.friction.hypot(shares.friction),
        };
    }
}
