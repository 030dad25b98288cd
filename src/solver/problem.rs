//! The contact in reduced units: X = x/ℓ, H = h Rx/ℓ², P = p/p₀.
//!
//! With ℓ² = a² + Rx h, these are Hertz's units under heavy load and Martin's under light load, so
//! that the solution is of order one in every regime.

use super::rheology::Rheology;
use crate::physics::contact::Conditions;
use crate::physics::contact::asymptotes::Asymptotes;
use crate::physics::real_oil::{Effects, expected_share};
use std::f64::consts::PI;

pub(super) struct Problem {
    pub scales: Scales,
    pub gap: Gap,
    pub operation: Operation,
    pub rheology: Rheology,
    /// A guess at the central film. It sizes the domain and starts the iteration, and no more.
    pub film_guess: f64,
    /// A film below this is no solution. While iterating, it keeps the flow term positive.
    pub film_floor: f64,
    /// A guess at how far the side lobes lie inside the contact's edge, over its half-width. It is
    /// near 1 if there are none.
    pub lobe_inset: f64,
}

/// The units, in SI.
#[derive(Clone, Copy)]
pub(super) struct Scales {
    /// ℓ.
    pub length: f64,
    /// ℓ²/Rx.
    pub film: f64,
    /// p₀.
    pub pressure: f64,
}

/// The shape of the gap, and how it deforms.
#[derive(Clone, Copy)]
pub(super) struct Gap {
    /// D = Rx/Ry, which is 0 for a line.
    pub radius_ratio: f64,
    /// The factor of the elastic integral.
    pub compliance: f64,
    /// Hertz's half-width along the motion.
    pub a: f64,
    /// Hertz's half-width across the motion.
    pub b: f64,
    pub hertz_pressure: f64,
}

/// The present load, speeds and supply.
pub(super) struct Operation {
    /// The integral of P over the half domain, or along a line.
    pub load: f64,
    /// λ = 12 η₀ u Rx² / (ℓ³ p₀).
    pub speed_number: f64,
    /// The two surfaces' speeds in m/s, mirrored so that their mean is towards +x.
    pub speeds: [f64; 2],
    /// The oil that arrives, unless the inlet is flooded.
    pub oil_layer: Option<f64>,
}

impl Problem {
    /// Laid out for the film that the effects are estimated to leave.
    pub fn new(conditions: &Conditions, effects: &Effects) -> Self {
        let ideal = ideal_film(conditions);
        let film = ideal * expected_share(conditions, effects, ideal);
        Self::expecting(conditions, film, effects.oil_layer())
    }

    pub fn ideal(conditions: &Conditions) -> Self {
        Self::expecting(conditions, ideal_film(conditions), None)
    }

    /// With a guess at the central film and the oil that arrives, both in m.
    pub fn expecting(conditions: &Conditions, film: f64, oil_layer: Option<f64>) -> Self {
        let scales = Scales::new(conditions, film);
        let gap = Gap::new(conditions, scales);
        let operation = Operation::new(conditions, scales, oil_layer);
        let gap_scale = gap.compliance * gap.hertz_pressure;
        let thinning = film / ideal_film(conditions);
        let drag = thinning.powf(1.5) * operation.speed_number / (gap.a * gap_scale * gap_scale);
        let lobe_inset =
            lobe_inset(drag, gap.hertz_pressure, conditions.fluid.alpha * scales.pressure);
        let has_lobes = gap.radius_ratio > 0.0 && lobe_inset < 0.1;
        let in_lobes =
            if has_lobes { gap_scale * gap.b * lobe_inset.powf(1.5) } else { f64::INFINITY };
        let film_guess = film / scales.film;
        let film_floor = (0.02 * film_guess).min(0.3 * in_lobes);
        let rheology = Rheology::new(&conditions.fluid, scales.pressure);
        Self { scales, gap, operation, rheology, film_guess, film_floor, lobe_inset }
    }

    pub fn is_line(&self) -> bool {
        self.gap.radius_ratio == 0.0
    }

    pub fn is_starved_line(&self) -> bool {
        self.is_line() && self.operation.oil_layer.is_some()
    }

    /// The way over which the pressure builds, to within a factor.
    pub fn inlet_length(&self) -> f64 {
        self.film_guess.powf(2.0 / 3.0)
    }
}

impl Scales {
    fn new(Conditions { hertz, .. }: &Conditions, film: f64) -> Self {
        let length = (hertz.a * hertz.a + hertz.rx * film).sqrt();
        let spreading = (hertz.a / length).powi(if hertz.ry.is_some() { 2 } else { 1 });
        Self { length, film: length * length / hertz.rx, pressure: hertz.max_pressure * spreading }
    }
}

impl Gap {
    fn new(conditions: &Conditions, Scales { length, pressure, .. }: Scales) -> Self {
        let Conditions { contact, hertz, .. } = conditions;
        let kernel_factor = if hertz.ry.is_some() { 2.0 } else { 4.0 };
        Self {
            radius_ratio: conditions.radius_ratio(),
            compliance: kernel_factor * pressure * hertz.rx / (PI * contact.modulus * length),
            a: hertz.a / length,
            b: hertz.b / length,
            hertz_pressure: hertz.max_pressure / pressure,
        }
    }

    /// The gap between the undeformed bodies.
    pub fn at(&self, x: f64, y: f64) -> f64 {
        0.5 * (x * x + self.radius_ratio * y * y)
    }
}

impl Operation {
    fn new(
        conditions: &Conditions,
        Scales { length, film, pressure }: Scales,
        oil_layer: Option<f64>,
    ) -> Self {
        let Conditions { contact, fluid, speed, .. } = conditions;
        let breadth = contact.geometry.length().unwrap_or(2.0 * length);
        let direction = (contact.u1 + contact.u2).signum();
        Self {
            load: contact.load / (breadth * length * pressure),
            speed_number: 12.0 * fluid.viscosity * speed * length / (film * film * pressure),
            speeds: [contact.u1, contact.u2].map(|speed| direction * speed),
            oil_layer: oil_layer.map(|layer| layer / film),
        }
    }

    pub fn mean_speed(&self) -> f64 {
        0.5 * (self.speeds[0] + self.speeds[1])
    }
}

/// The central film of the ideal oil by formula, in m.
fn ideal_film(conditions: &Conditions) -> f64 {
    Asymptotes::of(conditions).central() * conditions.groups.moes_scale
}

/// At an inset ε the dry gap opens as ε^3/2, and the oil has a way of √ε to go. The lobes lie where
/// the pressure that it builds is Hertz's there or, if that is less, 1/α. `drag` is λ over the
/// contact's length and the square of the gap's scale. The factors are fitted to solutions.
fn lobe_inset(drag: f64, hertz_pressure: f64, alpha: f64) -> f64 {
    let isoviscous = 0.19 * (drag / hertz_pressure).sqrt();
    let inset = isoviscous.hypot(0.015 * (drag * alpha).powf(2.0 / 3.0));
    inset / (1.0 + inset)
}
