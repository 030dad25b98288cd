//! The film under a sliding tip. Eqs. 3.79, 3.117, 4.16 and 4.34 share one form,
//! h f (δ/h)ⁿ = K, where δ is the flattening and f the starvation factor, 1 when flooded.
//!
//! K spans hundreds of decades, and h comes within rounding of its bounds, so the equation is
//! solved in logarithms, for a coordinate y that sends those bounds to infinity.

use super::summit::{AsperityShape, Inflow, Summit};
use crate::base::numerics::ramp::soft_ramp;
use crate::base::numerics::roots::{find_rising_root, newton_above};
use std::f64::consts::{LN_2, PI};

/// The film under a tip, and how far the tip gives way.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Lift {
    pub film: f64,
    pub flattening: f64,
    /// False where the oil builds no pressure, and the gap is that of the dry tip.
    pub is_lifted: bool,
}

/// ln(πᵃ 2ᵇ 3ᶜ), the form of all the constants.
pub(super) fn log_constant(pi: f64, two: f64, three: f64) -> f64 {
    pi * PI.ln() + two * LN_2 + three * 3f64.ln()
}

impl Summit {
    /// The film under the tip. A starved one never exceeds the surrounding film.
    pub fn lift(&self, inflow: &Inflow, is_starved: bool) -> Lift {
        let constant = match self.shape {
            AsperityShape::Cylinder => log_constant(2.0 / 3.0, 4.0 / 3.0, -11.0 / 9.0),
            AsperityShape::Sphere => log_constant(10.0 / 9.0, 4.0 / 9.0, -11.0 / 9.0),
            AsperityShape::Wedge => log_constant(4.0 / 3.0, 5.0 / 3.0, -11.0 / 6.0),
            // From the cone's own gap, eq. 4.27, which the printed eq. 4.36 contradicts.
            AsperityShape::Cone => log_constant(2.0 / 3.0, 7.0 / 3.0, -11.0 / 6.0),
        };
        self.lift_with(constant, inflow, is_starved)
    }

    /// A cone's film with the constant of eq. 4.36 as printed.
    pub(super) fn printed_cone_film(&self, inflow: &Inflow, is_starved: bool) -> Option<f64> {
        let constant = log_constant(2.0, -1.0 / 3.0, -11.0 / 6.0);
        (self.shape == AsperityShape::Cone)
            .then(|| self.lift_with(constant, inflow, is_starved).film)
    }

    fn lift_with(&self, log_constant: f64, inflow: &Inflow, is_starved: bool) -> Lift {
        let gap = inflow.film - self.amplitude;
        let dry = Lift { film: gap.max(0.0), flattening: (-gap).max(0.0), is_lifted: false };
        let span = self.amplitude.min(inflow.film);
        let drag = inflow.alpha * inflow.sliding_speed;
        if drag <= 0.0 || span <= 0.0 {
            return dry;
        }
        let log_drag = inflow.log_viscosity + drag.ln();
        let (log_drive, load_power, starvation_power) = if self.shape.is_round() {
            ((2.0 * log_drag + self.size.ln()) / 3.0, 1.0 / 9.0, 28.0 / 27.0)
        } else {
            (log_drag - self.size.ln(), -1.0 / 3.0, 14.0 / 9.0)
        };
        let balance = Balance {
            log_gap: gap.abs().ln(),
            is_clear: gap > 0.0,
            log_span: span.ln(),
            log_drive: log_constant + log_drive,
            load_power,
            starvation_power: is_starved.then_some(starvation_power),
        };
        balance.root().map_or(dry, |y| {
            let rise = span * if is_starved { soft_ramp(y, 1.0).1 } else { y.exp() };
            let ceiling = if is_starved { inflow.film } else { f64::INFINITY };
            let film = (dry.film + rise).min(ceiling);
            Lift { film, flattening: dry.flattening + rise, is_lifted: true }
        })
    }
}

/// The film equation. Oil raises the dry tip by span · eʸ/(1 + eʸ), or span · eʸ when flooded.
struct Balance {
    log_gap: f64,
    /// Whether the undeformed tip stops short of the other surface.
    is_clear: bool,
    /// The span is the rise that would bring the tip level with the surrounding film.
    log_span: f64,
    log_drive: f64,
    load_power: f64,
    starvation_power: Option<f64>,
}

impl Balance {
    fn root(&self) -> Option<f64> {
        const TOLERANCE: f64 = 1e-8;
        let mut floor = f64::NEG_INFINITY;
        if self.is_clear && self.load_power < 0.0 {
            // The residual is convex in ln h, with two roots or none. The larger is the stable one.
            floor = find_rising_root(0.0, 1.0, TOLERANCE, |y| self.residual(y).1)?;
            if self.residual(floor).0 > 0.0 {
                return None;
            }
        }
        Some(newton_above(floor, (floor + 1.0).max(0.0), TOLERANCE, |y| self.residual(y)))
    }

    /// ln(h f (δ/h)ⁿ / K), and its slope. Each pair below is a logarithm and its slope.
    fn residual(&self, y: f64) -> (f64, f64) {
        let (crowding, filled) =
            if self.starvation_power.is_some() { soft_ramp(y, 1.0) } else { (0.0, 0.0) };
        let rise = (self.log_span + (y - crowding), 1.0 - filled);
        let (excess, gap_share) = soft_ramp(self.log_gap - rise.0, 1.0);
        let rise_and_gap = (rise.0 + excess, rise.1 * (1.0 - gap_share));
        let (film, flattening) =
            if self.is_clear { (rise_and_gap, rise) } else { (rise, rise_and_gap) };
        let n = self.load_power;
        let value = (1.0 - n) * film.0 + n * flattening.0 - self.log_drive;
        let slope = (1.0 - n) * film.1 + n * flattening.1;
        let Some(power) = self.starvation_power else { return (value, slope) };

        // Eq. 3.82, in which h_sm/h − 1 is the room left over the film.
        let log_room = self.log_span - crowding - film.0;
        let log_ratio = (27.0 * 3f64.sqrt() / (10.0 * PI)).ln();
        let (log_base, weight) = soft_ramp(-(9.0 * log_ratio + 15.0 * log_room) / 14.0, 1.0);
        (value + power * log_base, slope + power * weight * 15.0 / 14.0 * (filled + film.1))
    }
}
