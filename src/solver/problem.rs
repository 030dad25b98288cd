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
    /// A film below this is no solution. While iterating, it keeps the flow term positive.
    pub film_floor: f64,
    /// A guess at how far the side lobes lie inside the contact's edge, over its half-width. It is
    /// near 1 if there are none.
    pub lobe_inset: f64,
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
        let (film_guess, hertz_pressure) = (film / film_unit, hertz.max_pressure / pressure);
        let speed =
            12.0 * fluid.viscosity * conditions.speed * length / (film_unit.powi(2) * pressure);
        let compliance = kernel_factor * pressure * hertz.rx / (PI * contact.modulus * length);
        let gap_scale = compliance * hertz_pressure;
        let thinning = film / Self::ideal_film(conditions);
        let drag = thinning.powf(1.5) * speed / (shrink * gap_scale * gap_scale);
        let lobe_inset = lobe_inset(drag, hertz_pressure, fluid.alpha * pressure);
        let in_lobes = gap_scale * hertz.b / length * lobe_inset.powf(1.5);
        Self {
            radius_ratio: conditions.radius_ratio(),
            hertz: [shrink, hertz.b / length],
            film_guess,
            film_floor: match contact.geometry {
                Geometry::Point { .. } if lobe_inset < 0.1 => {
                    (0.02 * film_guess).min(0.3 * in_lobes)
                }
                _ => 0.02 * film_guess,
            },
            lobe_inset,
            speed,
            compliance,
            load,
            rheology: Rheology::new(fluid, pressure),
            length_unit: length,
            film_unit,
            pressure_unit: pressure,
            hertz_pressure,
            oil_layer: oil_layer.map(|layer| layer / film_unit),
        }
    }

    pub fn is_line(&self) -> bool {
        self.radius_ratio == 0.0
    }

    /// The way over which the pressure builds, to within a factor.
    pub fn inlet_length(&self) -> f64 {
        self.film_guess.powf(2.0 / 3.0)
    }

    /// The gap between the undeformed bodies.
    pub fn gap(&self, x: f64, y: f64) -> f64 {
        0.5 * (x * x + self.radius_ratio * y * y)
    }
}

/// At an inset ε the dry gap opens as ε^3/2, and the oil has a way of √ε to go. The lobes lie where
/// the pressure that it builds is Hertz's there or, if that is less, 1/α. `drag` is λ over the
/// contact's length and the square of the gap's scale. The factors are fitted to solutions.
fn lobe_inset(drag: f64, hertz_pressure: f64, alpha: f64) -> f64 {
    let isoviscous = 0.19 * (drag / hertz_pressure).sqrt();
    let inset = isoviscous.hypot(0.015 * (drag * alpha).powf(2.0 / 3.0));
    inset / (1.0 + inset)
}
