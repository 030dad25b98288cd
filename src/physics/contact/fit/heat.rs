//! What heat does to the films between steel bodies, as factors on Greenwood's for rolling.
//!
//! They are those of an oil that thins by Eyring's law, as real ones do. In sliding, a Newtonian
//! oil would make far more heat than any has been seen to.

use super::FilmInputs;
use super::coefficients::HEAT;
use crate::physics::contact::{Conditions, Solid};
use std::ops::RangeInclusive;

/// A mineral oil's ρc, in J/(m³·K).
const HEAT_PER_VOLUME: f64 = 1.74e6;
/// The least and the greatest M, and the greatest L, η₀βu²/k and slide-roll ratio that were fitted.
const LOADS: RangeInclusive<f64> = 0.5..=20_000.0;
const MOST_L: f64 = 50.0;
const HOTTEST: f64 = 50.0;
const MOST_SLIDING: f64 = 2.0;
/// So that rounding leaves a contact at the edge within the range.
const WITHIN: f64 = 1.0 - 1e-9;
/// In SI. Softer bodies are no steel, and nothing like an oil thickens less.
pub(crate) const SOFTEST: f64 = 100e9;
const LEAST_ALPHA: f64 = 6e-9;

/// All that the factors depend on, for a contact that moves.
#[derive(Debug, Clone, Copy)]
pub struct HeatInputs {
    /// The network's inputs.
    pub values: [f64; 11],
    /// ln of Greenwood's factor.
    pub in_rolling: f64,
    /// The weight of the network's outputs, which vanishes with the heat.
    pub weight: f64,
    /// Whether the contact is within what was fitted.
    pub is_covered: bool,
}

/// The oil's time in the contact, and its Péclet number: the heat that it carries off over that
/// which it conducts across the film.
pub(crate) fn transit(conditions: &Conditions, film: f64, conductivity: f64) -> (f64, f64) {
    let Conditions { hertz, speed, .. } = conditions;
    let time = (hertz.a * hertz.a + hertz.rx * film).sqrt() / speed;
    (time, HEAT_PER_VOLUME * film * film / (conductivity * time))
}

impl HeatInputs {
    /// With β in 1/K and the oil's conductivity in W/(m·K).
    pub fn of(conditions: &Conditions, beta: f64, conductivity: f64) -> Self {
        let Conditions { fluid, hertz, groups, speed, .. } = conditions;
        let ideal = FilmInputs::of(conditions);
        let load = conditions.thermal_load(beta, conductivity);
        let slide_roll = conditions.sliding_speed() / speed;
        let (transit, carried_off) = transit(conditions, ideal.blend, conductivity);
        let into_steel = Solid::STEEL.conductivity / (Solid::STEEL.diffusivity() * transit).sqrt();
        let d = conditions.radius_ratio();
        Self {
            values: [
                ideal.rigidity,
                ideal.material,
                (d / (1.0 + d)).sqrt(),
                (load + 1e-6).ln(),
                (slide_roll + 0.01).ln(),
                slide_roll,
                (carried_off + 1e-5).ln(),
                (conductivity / (ideal.blend * into_steel)).ln(),
                fluid.viscosity.ln(),
                (fluid.viscosity * speed / ideal.blend).ln(),
                (beta * hertz.max_pressure / HEAT_PER_VOLUME).ln_1p(),
            ],
            in_rolling: -0.45 * (0.46 * load).ln_1p(),
            weight: 1.0 / (1.0 + 0.1 / load.sqrt().sqrt()),
            is_covered: load <= HOTTEST
                && slide_roll <= MOST_SLIDING
                && LOADS.contains(&groups.m)
                && groups.l <= MOST_L
                && d <= 10.0
                && hertz.modulus >= SOFTEST
                && fluid.alpha >= LEAST_ALPHA,
        }
    }

    /// For a contact that is hotter, or slides more, than was fitted: the inputs of the same one at
    /// the edge of that range, with its own factor for rolling. None if that is not covered either.
    pub(crate) fn extrapolated(
        conditions: &Conditions,
        beta: f64,
        conductivity: f64,
    ) -> Option<Self> {
        let own = Self::of(conditions, beta, conductivity);
        let load = conditions.thermal_load(beta, conductivity);
        let speed = conditions.speed * (WITHIN * HOTTEST / load).sqrt().min(1.0);
        let slide_roll = (conditions.sliding_speed() / conditions.speed).min(WITHIN * MOST_SLIDING);
        let edge =
            conditions.running_at(conditions.contact.load, speed).sliding_at(slide_roll * speed);
        let edge = Self::of(&edge, beta, conductivity);
        edge.is_covered.then_some(Self { in_rolling: own.in_rolling, ..edge })
    }

    /// The factors on the central and on the minimum film.
    pub(crate) fn factors(&self) -> [f64; 2] {
        HEAT.at(&self.values).map(|output| (self.in_rolling + self.weight * output).exp())
    }
}
