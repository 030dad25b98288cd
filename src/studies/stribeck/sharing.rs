//! The load shared between film and summits at one speed, after Johnson, Greenwood and Poon
//! (1972), and the friction of §6.3 of Sloetjes' thesis.

use super::population::Population;
use super::{SmoothFilm, StribeckOptions};
use crate::base::numerics::quadrature;
use crate::base::numerics::roots::find_rising_root;
use crate::base::{apply, output};
use crate::physics::contact::asymptotes::Asymptotes;
use crate::physics::contact::{Conditions, Regime, Shape};
use crate::physics::film::{FilmPair, Recommendation};
use crate::physics::lubricant::ShearLaw;
use crate::physics::micro::AsperityShape;
use crate::physics::micro::summit::{Inflow, Summit};
use crate::physics::traction::ShearedFilm;
use std::f64::consts::{FRAC_PI_2, PI};

/// A rough contact at one speed, in SI.
#[apply(output!)]
#[derive(Copy)]
pub struct StribeckPoint {
    /// The friction coefficient.
    pub friction: f64,
    /// The share of the load that the summits carry.
    pub summit_share: f64,
    /// The share that the film carries, 1/γ.
    pub film_share: f64,
    /// The oil's volume over the area.
    pub film: f64,
    /// The film under the summits, averaged over their area; none if none carries a film.
    pub micro_film: Option<f64>,
    /// The pressure under them, averaged likewise.
    pub micro_pressure: Option<f64>,
}

/// How a summit meets the other surface.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum SummitModel {
    /// It touches, with a fixed friction coefficient: the thesis's ML model.
    Boundary,
    /// It rides on a film of its own.
    MicroEhl,
}

pub(super) struct RoughContact<'a> {
    /// The smooth contact and its oil, at any speed.
    pub smooth: ShearedFilm,
    pub population: Population,
    pub options: &'a StribeckOptions,
    pub slide_roll_ratio: f64,
}

/// Sums over the summits on 1 m².
#[derive(Default)]
struct Totals {
    load: f64,
    friction: f64,
    lifted_area: f64,
    /// The film under the lifted area, integrated over it; and the same for the pressure.
    film: f64,
    pressure: f64,
}

impl RoughContact<'_> {
    /// The smooth contact at a sum speed, with the curve's sliding.
    pub fn smooth_at(&self, sum_speed: f64) -> ShearedFilm {
        let own = &self.smooth.conditions;
        let conditions = own.rolling_at(own.contact.load, 0.5 * sum_speed);
        self.smooth.in_contact(conditions).sliding_at(self.slide_roll_ratio * conditions.speed)
    }

    pub fn at(&self, sum_speed: f64, model: SummitModel) -> StribeckPoint {
        let smooth = self.smooth_at(sum_speed);
        let (moving, sliding, effects) =
            (smooth.conditions, smooth.sliding_speed, smooth.effects());
        let mean_pressure = moving.hertz.mean_pressure;
        let state = |log_gamma: f64, wants_friction| {
            let ideal = shared_film(self.options.smooth_film, &moving, log_gamma.exp());
            let film =
                effects.real_films(&moving, FilmPair { central: ideal, minimum: ideal }).central;
            (film, self.totals(model, film, (-log_gamma).exp(), sliding, wants_friction))
        };
        // A larger γ softens the film's contact, which thickens it and unloads the summits.
        let unloaded = |x: f64| -(-x).exp_m1() - state(x, false).1.load / mean_pressure;
        let log_gamma = find_rising_root(0.0, 0.5, 1e-10, unloaded).unwrap_or(0.0).max(0.0);

        let (film, totals) = state(log_gamma, true);
        let film_share = (-log_gamma).exp();
        let sheared = smooth.carrying(film_share, film);
        let film_stress = match self.options.smooth_film {
            SmoothFilm::Fit => sheared.friction() * film_share * mean_pressure,
            SmoothFilm::Formula => sheared.flow(film_share * mean_pressure).stress,
        };
        let mean = |sum: f64| (totals.lifted_area > 0.0).then(|| sum / totals.lifted_area);
        StribeckPoint {
            friction: (film_stress + totals.friction) / mean_pressure,
            summit_share: totals.load / mean_pressure,
            film_share,
            film,
            micro_film: mean(totals.film),
            micro_pressure: mean(totals.pressure),
        }
    }

    /// Under a summit, whose film is too thin to heat up. At its shear rates only Eyring's law stays
    /// within what an oil can bear, so any other ends at the limiting stress.
    fn stress(&self, pressure: f64, shear_rate: f64) -> f64 {
        let oil = &self.smooth.thinner;
        let stress = oil.stress(self.smooth.viscosity(pressure) * shear_rate, pressure);
        match oil.law {
            ShearLaw::Eyring => stress,
            _ => stress.min(oil.constants.limiting_stress.at(pressure)),
        }
    }

    fn totals(
        &self,
        model: SummitModel,
        film: f64,
        film_share: f64,
        sliding: f64,
        wants_friction: bool,
    ) -> Totals {
        let Conditions { fluid, hertz, .. } = &self.smooth.conditions;
        let separation = self.population.separation(film);
        // A summit that is not dragged through the oil builds no film.
        let drag = if model == SummitModel::MicroEhl { sliding } else { 0.0 };
        let mut totals = Totals::default();
        for (place, share) in self.places() {
            let pressure = place * film_share * hertz.max_pressure;
            let inflow = Inflow::new(fluid, film, pressure, drag);
            for class in &self.population.classes {
                let amplitude = film - (separation - class.height);
                let summit = Summit { shape: AsperityShape::Sphere, size: class.radius, amplitude };
                let lift = summit.lift(&inflow, true);
                let tip = summit.contact(lift.flattening, hertz.modulus);
                let count = share * class.density;
                totals.load += count * tip.load;
                if !wants_friction || tip.load == 0.0 {
                    continue;
                }
                if !lift.is_lifted || lift.film == 0.0 {
                    totals.friction += self.options.boundary_friction * count * tip.load;
                    continue;
                }
                let (area, under) =
                    (count * PI * tip.half_width.powi(2), pressure + tip.mean_pressure);
                totals.lifted_area += area;
                totals.film += area * lift.film;
                totals.pressure += area * under;
                let regime =
                    || summit.local_groups(lift.flattening, hertz.modulus, &inflow).regime();
                if !self.options.only_piezoviscous || regime() == Regime::ElasticPiezoviscous {
                    totals.friction += area * self.stress(under, sliding / lift.film);
                }
            }
        }
        totals
    }

    /// Hertz pressures over their peak, each with the share of the contact's area that has it.
    fn places(&self) -> impl Iterator<Item = (f64, f64)> {
        let is_line = self.smooth.conditions.shape() == Shape::Line;
        quadrature::nodes(0.0, FRAC_PI_2, 1).map(move |(angle, weight)| {
            let (radius, pressure) = angle.sin_cos();
            (pressure, weight * pressure * if is_line { 1.0 } else { 2.0 * radius })
        })
    }
}

/// The smooth central film with E′/γ and F/γ, which leave the contact's size and W as they are.
fn shared_film(film: SmoothFilm, conditions: &Conditions, gamma: f64) -> f64 {
    let mut shared = *conditions;
    let load_power = if conditions.shape() == Shape::Line { -0.5 } else { -0.75 };
    shared.groups.m *= gamma.powf(load_power);
    shared.groups.l *= gamma.powf(-0.75);
    shared.groups.moes_scale *= gamma.sqrt();
    shared.hertz.max_pressure /= gamma;
    match film {
        SmoothFilm::Fit => Recommendation::seamless_central(&shared),
        SmoothFilm::Formula => Asymptotes::of(&shared).central() * shared.groups.moes_scale,
    }
}
