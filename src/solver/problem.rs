//! The contact in reduced units: X = x/ℓ, H = h Rx/ℓ², P = p/p₀.
//!
//! With ℓ² = a² + Rx h, these are Hertz's units under heavy load and Martin's under light load, so
//! that the solution is of order one in every regime.

use super::rheology::Rheology;
use crate::physics::contact::asymptotes::Asymptotes;
use crate::physics::contact::{Conditions, Geometry};
use std::f64::consts::PI;

pub(super) struct Problem {
    /// D = Rx/Ry, which is 0 for a line.
    pub radius_ratio: f64,
    /// Hertz's half-widths along and across.
    pub hertz: [f64; 2],
    /// A guess at the central film. It sizes the domain and starts the iteration, and no more.
    pub film_guess: f64,
    /// λ = 12 η₀ u Rx² / (ℓ³ p₀).
    pub speed: f64,
    /// The factor of the elastic integral.
    pub compliance: f64,
    /// The integral of P over the half domain, or along a line.
    pub load: f64,
    pub rheology: Rheology,
    /// ℓ, in m.
    pub length_unit: f64,
    /// ℓ²/Rx, in m.
    pub film_unit: f64,
    /// p₀, in Pa.
    pub pressure_unit: f64,
    /// Hertz's peak pressure.
    pub hertz_pressure: f64,
    /// The oil that arrives, unless the inlet is flooded.
    pub oil_layer: Option<f64>,
}

impl Problem {
    pub fn new(conditions: &Conditions) -> Self {
        Self::expecting(conditions, Self::ideal_film(conditions), None)
    }

    /// The central film of the ideal oil by formula, in m.
    pub fn ideal_film(conditions: &Conditions) -> f64 {
        Asymptotes::of(conditions).central() * conditions.groups.moes_scale
    }

    /// With a guess at the central film and the oil that arrives, both in m.
    pub fn expecting(conditions: &Conditions, film: f64, oil_layer: Option<f64>) -> Self {
        let Conditions { contact, hertz, fluid, .. } = conditions;
        let length = (hertz.a * hertz.a + hertz.rx * film).sqrt();
        let shrink = hertz.a / length;
        let (pressure, load, kernel_factor) = match contact.geometry {
            Geometry::Line { .. } => (hertz.max_pressure * shrink, PI / 2.0, 4.0),
            Geometry::Point { .. } => {
                (hertz.max_pressure * shrink * shrink, PI / 3.0 * hertz.b / hertz.a, 2.0)
            }
        };
        let film_unit = length * length / hertz.rx;
        Self {
            radius_ratio: conditions.radius_ratio(),
            hertz: [shrink, hertz.b / length],
            film_guess: film / film_unit,
            speed: 12.0 * fluid.viscosity * conditions.speed * length
                / (film_unit.powi(2) * pressure),
            compliance: kernel_factor * pressure * hertz.rx / (PI * contact.modulus * length),
            load,
            rheology: Rheology::new(fluid, pressure),
            length_unit: length,
            film_unit,
            pressure_unit: pressure,
            hertz_pressure: hertz.max_pressure / pressure,
            oil_layer: oil_layer.map(|layer| layer / film_unit),
        }
    }

    pub fn is_line(&self) -> bool {
        self.radius_ratio == 0.0
    }

    /// The gap between the undeformed bodies.
    pub fn gap(&self, x: f64, y: f64) -> f64 {
        0.5 * (x * x + self.radius_ratio * y * y)
    }

    /// A film below this is no solution. While iterating, it keeps the flow term positive.
    pub fn film_floor(&self) -> f64 {
        0.02 * self.film_guess
    }
}
