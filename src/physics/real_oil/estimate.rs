//! The real film in an instant: the recommended formula, times a factor for each effect.

use super::{Constant, Effects, RealOil, Thinner};
use crate::base::Severity::Caution;
use crate::base::numerics::roots::find_root;
use crate::base::{Note, Result, apply, output};
use crate::physics::contact::{Conditions, Contact, InletHeating, Solid};
use crate::physics::film::{FilmPair, LambdaRatio, Recommendation};
use crate::physics::lubricant::ShearLaw;

/// What each effect multiplies the central film by. It is 1 for one that is off.
#[apply(output!)]
#[derive(Copy, PartialEq)]
pub struct Factors {
    /// The share of the central film that heat leaves.
    pub heat: f64,
    /// The share of the central film that shear thinning leaves.
    pub thinning: f64,
    /// The share of the central film that starvation leaves.
    pub starvation: f64,
}

/// A real film by correction factors, in SI.
#[apply(output!)]
pub struct RealEstimate {
    /// The central film.
    pub central: f64,
    /// The minimum film.
    pub minimum: f64,
    /// Λ of the minimum, if a roughness was given.
    pub lambda_ratio: Option<LambdaRatio>,
    /// The films of the ideal contact.
    pub ideal: FilmPair,
    /// Our own for heat and for thinning, and Chevalier's for starvation.
    pub factors: Factors,
    /// The shear law that applies.
    pub law: ShearLaw,
    /// The constants that the effects rest on.
    pub constants: Vec<Constant>,
}

/// The real film by the recommended formula and correction factors, and the constants behind it.
pub fn estimate_real_film(contact: &Contact, oil: &RealOil) -> Result<RealEstimate> {
    let conditions = Conditions::new(contact)?;
    let effects = Effects::new(&conditions, oil)?;
    conditions.check_moving()?;
    Ok(RealEstimate::new(&conditions, &effects))
}

impl RealEstimate {
    pub(crate) fn new(conditions: &Conditions, effects: &Effects) -> Self {
        let InstantFilm { ideal, real, factors, .. } = effects.estimate(conditions);
        Self {
            central: real.central,
            minimum: real.minimum,
            lambda_ratio: LambdaRatio::new(real.minimum, conditions.contact.roughness),
            ideal: ideal.films(),
            factors,
            law: effects.shear_law(),
            constants: effects.constants.clone(),
        }
    }
}

/// The estimate that every instant answer rests on. A contact at rest has films of 0.
#[derive(Debug, Clone, Copy)]
pub(crate) struct InstantFilm {
    pub ideal: Recommendation,
    pub real: FilmPair,
    pub factors: Factors,
    /// The heat that is in it.
    pub heating: Option<InletHeating>,
}

/// Where heat and thinning leave less of the film than this, their factors are least sure.
const SURE_SHARE: f64 = 0.5;
/// The same, where the factor for heat is not our own fit.
const SURE_SHARE_PAST_THE_FIT: f64 = 0.9;

impl InstantFilm {
    /// Whether all of it is within the range of our own fits.
    pub fn is_fitted(&self) -> bool {
        self.ideal.is_own_fit() && self.heating.is_none_or(|heating| heating.is_fitted)
    }

    /// The caution for an estimate that the solver may well contradict.
    pub fn caution(&self) -> Option<Note> {
        let share = self.factors.heat * self.factors.thinning;
        let is_past_the_fit = self.heating.is_some_and(|heating| !heating.is_fitted);
        (share < if is_past_the_fit { SURE_SHARE_PAST_THE_FIT } else { SURE_SHARE }).then(|| {
            let text = format!(
                "Heat and shear thinning take about {:.0}\u{a0}% of this film, and the instant \
                 estimate of that can be wrong by a factor of two. Solve the contact.",
                (100.0 * (1.0 - share)).min(99.0)
            );
            Note::new(Caution, "estimate-rough", text).number("loss", 1.0 - share)
        })
    }
}

impl Effects {
    pub fn estimate(&self, conditions: &Conditions) -> InstantFilm {
        let (ideal, heating) = (Recommendation::new(conditions), self.heating(conditions));
        let (real, factors) = self.applied(conditions, ideal.films(), heating);
        InstantFilm { ideal, real, factors, heating }
    }

    /// The real films that go with some other ideal ones.
    pub fn real_films(&self, conditions: &Conditions, ideal: FilmPair) -> FilmPair {
        self.applied(conditions, ideal, self.heating(conditions)).0
    }

    pub fn shear_law(&self) -> ShearLaw {
        self.thinner.map_or(ShearLaw::Newtonian, |thinner| thinner.law)
    }

    /// What heat takes from the film, be it on or off. A starved film loses less than a flooded one.
    pub fn loss_to_heat(&self, conditions: &Conditions) -> Option<InletHeating> {
        let flooded = self.heating(conditions).or_else(|| InletHeating::of(conditions))?;
        if self.supply.is_none() {
            return Some(flooded);
        }
        let ideal = Recommendation::new(conditions).central;
        let [heated, unheated] =
            [Some(flooded), None].map(|heating| factors(conditions, self, ideal, heating));
        Some(flooded.leaving(heated.product() / unheated.product()))
    }

    fn heating(&self, conditions: &Conditions) -> Option<InletHeating> {
        let thermal = self.thermal?;
        let conducts = |solid: &Solid| solid.effusivity() > LIKE_STEEL * Solid::STEEL.effusivity();
        let find = match thermal.solids.iter().all(conducts) {
            true => InletHeating::with,
            false => InletHeating::past_the_fit,
        };
        find(conditions, Some(thermal.beta), Some(thermal.conductivity(0.0)))
    }

    fn applied(
        &self,
        conditions: &Conditions,
        ideal: FilmPair,
        heating: Option<InletHeating>,
    ) -> (FilmPair, Factors) {
        if conditions.is_at_rest() {
            return (ideal, Factors { heat: 1.0, thinning: 1.0, starvation: 1.0 });
        }
        let factors = factors(conditions, self, ideal.central, heating);
        let central = ideal.central * factors.heat;
        let minimum = ideal.minimum * heating.map_or(1.0, |heating| heating.minimum_factor);
        let heated = FilmPair { central, minimum: minimum.min(central) };
        (heated.times(factors.thinning * factors.starvation), factors)
    }
}

/// The share of steel's effusivity from which a body is nearer our fit for heat than the published
/// factors. Silicon nitride has 0.4, and glass 0.1.
const LIKE_STEEL: f64 = 0.3;

impl Factors {
    /// All three together.
    pub fn product(&self) -> f64 {
        self.heat * self.thinning * self.starvation
    }
}

/// A guess at the share of the ideal central film that is left, for the solver to size its grids by.
/// The fits play no part in it, since they learn from the solver.
pub(crate) fn expected_share(conditions: &Conditions, effects: &Effects, ideal: f64) -> f64 {
    let heating = effects.thermal.and_then(|thermal| {
        InletHeating::published(conditions, Some(thermal.beta), Some(thermal.conductivity(0.0)))
    });
    factors(conditions, effects, ideal, heating).product()
}

/// For a contact that moves, and whose ideal central film is this.
fn factors(
    conditions: &Conditions,
    effects: &Effects,
    ideal: f64,
    heating: Option<InletHeating>,
) -> Factors {
    let heat = heating.map_or(1.0, |heating| heating.factor);
    // Our own factor is for an oil that has already thinned, and a published one for one that has not.
    let is_own = heating.is_some_and(|heating| heating.is_fitted || heating.is_extrapolated);
    let before = if is_own { 1.0 } else { heat };
    let thinning = effects.thinning().map_or(1.0, |oil| thinning(conditions, oil, ideal, before));
    let flooded = ideal * heat * thinning;
    let starvation = effects.supply.map_or(1.0, |supply| supply.share(conditions, flooded));
    Factors { heat, thinning, starvation }
}

/// The film goes as this power of the inlet's viscosity.
const VISCOSITY_POWER: f64 = 0.7;
/// The inlet's typical ηγ̇, over η₀/h times the mean speed and times the sliding speed. Both are
/// fitted to the solver.
const INLET_SHEAR: [f64; 2] = [2.5, 3.0];

/// The oil acts as a Newtonian one of the viscosity that it has at the inlet's typical shear rate.
fn thinning(conditions: &Conditions, oil: &Thinner, ideal: f64, heat: f64) -> f64 {
    let speed =
        (INLET_SHEAR[0] * conditions.speed).hypot(INLET_SHEAR[1] * conditions.sliding_speed());
    let warm_viscosity = conditions.fluid.viscosity * heat.powf(1.0 / VISCOSITY_POWER);
    let unthinned = warm_viscosity * speed / (ideal * heat);
    let root = find_root(-20.0, 0.0, 1e-6, |log_factor| {
        let newtonian = unthinned / log_factor.exp();
        let stress = oil.law.stress(&oil.constants, newtonian, 0.0);
        log_factor - VISCOSITY_POWER * (stress / newtonian).ln().min(0.0)
    });
    root.unwrap_or(-20.0).exp()
}
