//! How far the real film may be from the simulated one. Each uncertain input is moved by its own
//! uncertainty, and the contact is solved again on one coarse grid. The changes add as squares.

use super::on_grid::{OnGrid, Solved};
use super::{Assumed, Solution};
use crate::base::units::Measure;
use crate::base::units::measure::{NUMBER, TEMPERATURE_STEP};
use crate::base::{apply, output};
use crate::physics::contact::{Conditions, Contact};
use crate::physics::lubricant::{GUESSED_BETA, Lubricant};
use crate::physics::real_oil::{BETA_UNCERTAINTY, Effects, Origin, RealOil};
use crate::solver::extremes::Films;
use crate::solver::problem::Problem;
use crate::solver::real::{Model, Totals};

/// The relative uncertainty of an α that was given.
const GIVEN_ALPHA: f64 = 0.1;
/// That of one that is estimated from the oil's family.
const ESTIMATED_ALPHA: f64 = 0.4;
const TOLERANCE: f64 = 1e-3;

/// Relative uncertainties.
#[apply(output!)]
#[derive(Copy, Default)]
pub struct Shares {
    /// The uncertainty of the central film, as a share of it.
    pub central: f64,
    /// The uncertainty of the minimum film, as a share of it.
    pub minimum: f64,
    /// The uncertainty of the friction, as a share of it.
    pub friction: f64,
}

/// What one uncertain thing does.
#[apply(output!)]
#[derive(Copy)]
pub struct UncertaintyPart {
    /// `numerical`, `alpha`, `temperature`, `oilLayer`, `viscosity`, or the id of a guessed constant.
    pub id: &'static str,
    /// The input's name within a sentence.
    pub name: &'static str,
    /// Whether the input is a guessed constant.
    pub is_guess: bool,
    /// By how much the input was moved: a share of itself, or a step in K. None for the numerical error.
    pub moved_by: Option<f64>,
    /// The id of the [`Measure`] of `movedBy`.
    #[cfg_attr(feature = "wasm", tsify(type = "MeasureId"))]
    pub measure: &'static str,
    /// What the move did to the results.
    #[serde(flatten)]
    pub shares: Shares,
}

/// All the uncertainties together. They leave out the faults of the model itself, and roughness.
#[apply(output!)]
pub struct Uncertainty {
    /// The root of the sum of the parts' squares.
    #[serde(flatten)]
    pub shares: Shares,
    /// The parts, with the greatest in the minimum film first.
    pub parts: Vec<UncertaintyPart>,
    /// The names of the inputs whose part could not be found.
    pub unknown: Vec<&'static str>,
}

/// A solution on a coarse grid, to vary.
pub(super) struct Probe<'a> {
    pub conditions: &'a Conditions,
    pub oil: RealOil,
    pub effects: &'a Effects,
    pub start: &'a Solved,
}

/// An input that has been moved.
struct Variation {
    part: UncertaintyPart,
    lubricant: Lubricant,
    oil: RealOil,
}

impl Probe<'_> {
    pub fn uncertainty(&self, found: &Solution, assumed: Assumed) -> Uncertainty {
        let mut uncertainty =
            Uncertainty { shares: Shares::default(), parts: Vec::new(), unknown: Vec::new() };
        let numerical = found.central_error.zip(found.minimum_error).map(|(central, minimum)| {
            Shares { central, minimum, friction: found.friction_error.unwrap_or_default() }
        });
        uncertainty.add(part("numerical", "the numerical error", None, &NUMBER), numerical);

        let base = self.solve(self.conditions.contact.lubricant, &self.oil);
        for Variation { part, lubricant, oil } in self.variations(assumed) {
            let moved = self.solve(lubricant, &oil);
            uncertainty.add(
                part,
                base.zip(moved).map(|(base, moved)| {
                    let share = |of: fn(&Shares) -> f64| {
                        if of(&base) > 0.0 { (of(&moved) / of(&base) - 1.0).abs() } else { 0.0 }
                    };
                    Shares {
                        central: share(|all| all.central),
                        minimum: share(|all| all.minimum),
                        friction: share(|all| all.friction),
                    }
                }),
            );
        }
        uncertainty.parts.sort_by(|a, b| b.shares.minimum.total_cmp(&a.shares.minimum));
        uncertainty
    }

    /// Both films and the friction force, in units that are the same for any oil.
    fn solve(&self, lubricant: Lubricant, oil: &RealOil) -> Option<Shares> {
        let conditions = Conditions::new(&Contact { lubricant, ..self.conditions.contact }).ok()?;
        let effects = Effects::new(&conditions, oil).ok()?;
        let Problem { film_guess, scales, .. } = Problem::new(self.conditions, self.effects);
        let problem =
            &Problem::expecting(&conditions, film_guess * scales.film, effects.oil_layer());
        let model = &Model::new(&conditions, &effects, problem);
        let on_grid = OnGrid { model, problem, grid: &self.start.state.grid, tolerance: TOLERANCE };
        let solved = on_grid.solve(Some(self.start));
        let films = solved.state.converged.then(|| Films::new(on_grid.grid, &solved.state.film));
        let Films { central, minimum, .. } = films.filter(|films| films.minimum > 0.0)?;
        let totals =
            Totals::new(&conditions, model, problem, &solved.state, &on_grid.interior(&solved));
        Some(Shares { central, minimum, friction: totals.sliding_force })
    }

    fn variations(&self, assumed: Assumed) -> Vec<Variation> {
        let (own, oil) = (self.conditions.contact.lubricant, self.oil);
        let by = assumed.alpha.unwrap_or(if own.is_alpha_estimated() {
            ESTIMATED_ALPHA
        } else {
            GIVEN_ALPHA
        });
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
            let (oil, by, measure) = oil.with_varied(constant);
            let part = UncertaintyPart {
                is_guess: true,
                ..part(constant.id, constant.name, Some(by), measure)
            };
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
        let by = 1.0 - (-BETA_UNCERTAINTY * (here?.viscosity / known?.viscosity).ln().abs()).exp();
        let name = "the viscosity at this temperature";
        (by > 0.001).then(|| Variation {
            part: UncertaintyPart { is_guess: true, ..part("viscosity", name, Some(by), &NUMBER) },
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
) -> UncertaintyPart {
    UncertaintyPart {
        id,
        name,
        is_guess: false,
        moved_by,
        measure: measure.id,
        shares: Shares::default(),
    }
}

impl Uncertainty {
    fn add(&mut self, part: UncertaintyPart, shares: Option<Shares>) {
        let Some(shares) = shares else { return self.unknown.push(part.name) };
        self.parts.push(UncertaintyPart { shares, ..part });
        self.shares = Shares {
            central: self.shares.central.hypot(shares.central),
            minimum: self.shares.minimum.hypot(shares.minimum),
            friction: self.shares.friction.hypot(shares.friction),
        };
    }
}
