//! A parallel film under the Hertz pressure, sheared at one speed.

use super::crook::Heating;
use super::{Sliding, TractionOptions};
use crate::base::error::{Error, Result};
use crate::base::numerics::quadrature::integrate;
use crate::physics::contact::{Conditions, Contact, Shape};
use crate::physics::film::Recommendation;
use crate::physics::lubricant::eyring_stress;
use std::f64::consts::FRAC_PI_2;

/// Pa·s. Far past any real oil, and low enough that no product with it overflows.
pub(super) const MAX_VISCOSITY: f64 = 1e100;

#[derive(Clone, Copy)]
pub(super) struct ShearedFilm {
    pub conditions: Conditions,
    pub options: TractionOptions,
    pub thickness: f64,
    pub sliding_speed: f64,
}

/// Steady flow at one pressure.
pub(super) struct Flow {
    pub pressure: f64,
    /// At low shear, and with any heating.
    pub viscosity: f64,
    pub stress: f64,
    pub temperature_rise: f64,
}

impl ShearedFilm {
    pub fn new(contact: &Contact, options: &TractionOptions) -> Result<Self> {
        let conditions = Conditions::new(contact)?;
        options.validate()?;
        if conditions.is_at_rest() {
            return Err(Error::conflict("u2", conditions.why_no_film()));
        }
        Ok(Self {
            conditions,
            options: *options,
            thickness: options.film.unwrap_or_else(|| Recommendation::new(&conditions).central),
            sliding_speed: match options.sliding {
                Sliding::OfContact => conditions.sliding_speed(),
                Sliding::Ratio(ratio) => ratio.abs() * conditions.speed,
                Sliding::Speed(speed) => speed.abs(),
            },
        })
    }

    pub fn shear_rate(&self) -> f64 {
        self.sliding_speed / self.thickness
    }

    pub fn log_viscosity(&self, pressure: f64) -> f64 {
        let fluid = &self.conditions.fluid;
        fluid.viscosity.ln() + fluid.log_viscosity_ratio(pressure)
    }

    pub fn viscosity(&self, pressure: f64) -> f64 {
        self.log_viscosity(pressure).exp().min(MAX_VISCOSITY)
    }

    /// The oil's stress where a Newtonian oil would carry `newtonian`.
    pub fn stress(&self, newtonian: f64, pressure: f64) -> f64 {
        let TractionOptions { law, constants, capped, .. } = &self.options;
        let stress = law.stress(constants, newtonian, pressure);
        if *capped { stress.min(constants.limiting_stress.at(pressure)) } else { stress }
    }

    pub fn flow(&self, pressure: f64) -> Flow {
        let viscosity = self.viscosity(pressure);
        if self.sliding_speed == 0.0 {
            return Flow { pressure, viscosity, stress: 0.0, temperature_rise: 0.0 };
        }
        let TractionOptions { thermal, beta, conductivity, .. } = self.options;
        let newtonian = viscosity * self.shear_rate();
        let law = |newtonian| self.stress(newtonian, pressure);
        let load = beta * viscosity * self.sliding_speed.powi(2) / (8.0 * conductivity);
        let heating = if thermal { Heating::new(load, newtonian, law) } else { Heating::NONE };
        Flow {
            pressure,
            viscosity: heating.softening * viscosity,
            stress: law(heating.softening * newtonian),
            temperature_rise: heating.rise / beta,
        }
    }

    /// The flow at the centre, where the film is hottest.
    pub fn central_flow(&self) -> Flow {
        self.flow(self.conditions.hertz.max_pressure)
    }

    /// The friction coefficient.
    pub fn friction(&self) -> f64 {
        let mean_stress =
            if self.options.elastic { self.mean_elastic_stress() } else { self.mean_flow_stress() };
        mean_stress / self.conditions.hertz.mean_pressure
    }

    /// With p = p_H sin θ, which takes the square root out of the edge of the contact.
    fn mean_flow_stress(&self) -> f64 {
        let is_line = self.conditions.shape() == Shape::Line;
        integrate(0.0, FRAC_PI_2, 4, |angle| {
            let (sin, cos) = angle.sin_cos();
            let share = if is_line { sin } else { 2.0 * sin * cos };
            share * self.flow(self.conditions.hertz.max_pressure * sin).stress
        })
    }

    /// The friction coefficient by Jacod's fit, μ = (τ₀/p_H) asinh(τ_c/5), τ_c = 2η(p_H)γ̇/τ₀.
    pub fn master_curve(&self) -> f64 {
        let peak = self.conditions.hertz.max_pressure;
        let log_viscosity = self.log_viscosity(peak).min(MAX_VISCOSITY.ln());
        let threshold = self.options.constants.eyring_stress;
        eyring_stress(threshold, log_viscosity, 2.0 / 5.0 * self.shear_rate()) / peak
    }

    /// The oil's relaxation time at the mean pressure, over its time in the contact.
    pub fn deborah_number(&self) -> f64 {
        let hertz = &self.conditions.hertz;
        let modulus = self.options.constants.shear_modulus_at(hertz.mean_pressure);
        self.viscosity(hertz.mean_pressure) * self.conditions.speed / (2.0 * hertz.a * modulus)
    }
}
