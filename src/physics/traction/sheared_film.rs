//! A parallel film under the Hertz pressure, sheared at one speed.

use super::crook::Heating;
use super::{Sliding, TractionOptions};
use crate::base::numerics::quadrature::integrate;
use crate::base::{Declared, Error, Result};
use crate::physics::contact::{Conditions, Contact, Shape};
use crate::physics::lubricant::{ShearLaw, eyring_stress};
use crate::physics::real_oil::{
    Constant, Effects, Heat, InstantFilm, Ledger, RealOil, Shear, Supply, Thermal, Thinner,
};
use std::f64::consts::FRAC_PI_2;

/// Pa·s. Far past any real oil, and low enough that no product with it overflows.
pub(super) const MAX_VISCOSITY: f64 = 1e100;

/// Crook's solution divides by β. In 1/K, this one softens nothing.
const LEAST_BETA: f64 = 1e-12;
/// It has one β for any rise, which is found together with that rise in so many rounds.
const BETA_ROUNDS: usize = 4;
/// The rise to start from, and the least that β is the mean over, in K.
const LEAST_RISE: f64 = 1.0;

#[derive(Clone, Copy)]
pub(crate) struct ShearedFilm {
    pub conditions: Conditions,
    pub thinner: Thinner,
    /// Known with heat off too, for comparison.
    pub thermal: Thermal,
    /// The mean of −d ln η/dT over the film's rise, at the mean pressure.
    pub beta: f64,
    pub is_heated: bool,
    pub is_elastic: bool,
    pub thickness: f64,
    pub sliding_speed: f64,
    pub(super) supply: Option<Supply>,
    pub(super) is_thickness_given: bool,
}

/// Steady flow at one pressure.
pub(crate) struct Flow {
    pub pressure: f64,
    /// At low shear, and with any heating.
    pub viscosity: f64,
    pub stress: f64,
    pub temperature_rise: f64,
}

impl ShearedFilm {
    /// The film, and the constants that its effects rest on.
    pub fn new(contact: &Contact, options: &TractionOptions) -> Result<(Self, Vec<Constant>)> {
        let conditions = Conditions::new(contact)?;
        options.check_limits()?;
        if conditions.is_at_rest() {
            return Err(Error::conflict("u2", conditions.why_no_film()));
        }
        let RealOil { heat, supply, .. } = options.oil;
        let Effects { thermal, thinner, constants, .. } =
            Effects::for_friction(&conditions, &options.oil)?;
        // An effect that is off still has constants, for comparison.
        let unlisted = &mut Ledger::default();
        let thermal =
            thermal.map_or_else(|| Thermal::new(&conditions, Heat::default(), unlisted), Ok)?;
        let newtonian = || Thinner::new(&conditions, Shear::by(ShearLaw::Newtonian), unlisted);
        let film = Self {
            conditions,
            thinner: thinner.map_or_else(newtonian, Ok)?,
            thermal,
            beta: thermal.beta,
            is_heated: heat.is_some(),
            is_elastic: options.elastic,
            thickness: options.film.unwrap_or_default(),
            sliding_speed: 0.0,
            supply,
            is_thickness_given: options.film.is_some(),
        };
        let sliding_speed = match options.sliding {
            Sliding::OfContact => conditions.sliding_speed(),
            Sliding::Ratio(ratio) => ratio.abs() * conditions.speed,
            Sliding::Speed(speed) => speed.abs(),
        };
        Ok((film.sliding_at(sliding_speed), constants))
    }

    /// With another sliding speed, and the real film that goes with it.
    pub fn sliding_at(self, sliding_speed: f64) -> Self {
        // The faster body stays the faster, since each takes heat in its own way.
        let Contact { u1, u2, .. } = self.conditions.contact;
        let conditions = self.conditions.sliding_at(sliding_speed.copysign(u1.abs() - u2.abs()));
        let film = Self { conditions, sliding_speed, ..self };
        let thickness =
            if self.is_thickness_given { self.thickness } else { film.estimate().real.central };
        Self { thickness, ..film }.with_mean_beta()
    }

    /// An oil loses ever less viscosity with each further K, and more under pressure than without.
    fn with_mean_beta(self) -> Self {
        let pressure = self.conditions.hertz.mean_pressure;
        let over = |rise: f64| {
            let softening = self.thermal.warming.softening(rise, &[pressure]);
            Self { beta: (-softening[0] / rise).max(LEAST_BETA), is_heated: true, ..self }
        };
        let film = (0..BETA_ROUNDS).fold(over(LEAST_RISE), |film, _| {
            over(film.flow(pressure).temperature_rise.max(LEAST_RISE))
        });
        Self { beta: film.beta, ..self }
    }

    /// The same oil between the same bodies, at another speed. Its sliding is still to be set.
    pub fn in_contact(self, conditions: Conditions) -> Self {
        Self { conditions, ..self }
    }

    /// A film of this thickness that carries only a share of the load, over the same area.
    pub fn carrying(mut self, share: f64, thickness: f64) -> Self {
        self.conditions.hertz.max_pressure *= share;
        self.conditions.hertz.mean_pressure *= share;
        Self { thickness, ..self }
    }

    pub fn effects(&self) -> Effects {
        Effects {
            thermal: self.is_heated.then_some(self.thermal),
            thinner: Some(self.thinner),
            supply: self.supply,
            constants: Vec::new(),
        }
    }

    pub fn estimate(&self) -> InstantFilm {
        self.effects().estimate(&self.conditions)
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

    pub fn flow(&self, pressure: f64) -> Flow {
        let viscosity = self.viscosity(pressure);
        if self.sliding_speed == 0.0 {
            return Flow { pressure, viscosity, stress: 0.0, temperature_rise: 0.0 };
        }
        let (beta, conductivity) = (self.beta, self.thermal.conductivity(0.0));
        let newtonian = viscosity * self.shear_rate();
        let law = |newtonian| self.thinner.stress(newtonian, pressure);
        let load = beta * viscosity * self.sliding_speed.powi(2) / (8.0 * conductivity);
        let flash =
            beta * self.sliding_speed * self.conditions.surface_resistance(self.thermal.solids);
        let heating =
            if self.is_heated { Heating::new(load, newtonian, flash, law) } else { Heating::NONE };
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
            if self.is_elastic { self.mean_elastic_stress() } else { self.mean_flow_stress() };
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
        let threshold = self.thinner.constants.eyring_stress;
        eyring_stress(threshold, log_viscosity, 2.0 / 5.0 * self.shear_rate()) / peak
    }

    /// The oil's relaxation time at the mean pressure, over its time in the contact.
    pub fn deborah_number(&self) -> f64 {
        let hertz = &self.conditions.hertz;
        let modulus = self.thinner.constants.shear_modulus_at(hertz.mean_pressure);
        self.viscosity(hertz.mean_pressure) * self.conditions.speed / (2.0 * hertz.a * modulus)
    }
}
