//! The same contacts, in one oil after another.

use super::{Lubricated, Need};
use crate::base::{Error, ErrorCode, Result, apply, output};
use crate::physics::contact::Conditions;
use crate::physics::film::{FilmPair, LambdaRatio};
use crate::physics::lubricant::Lubricant;
use crate::studies::Source;
use crate::studies::machine::{Meshing, Places, Running};

/// What one oil gives at the worst place, in SI.
#[apply(output!)]
#[derive(Copy)]
pub struct OilFilm {
    /// The oil's dynamic viscosity as it runs.
    pub viscosity: f64,
    /// The oil's kinematic viscosity as it runs, if its density is known.
    pub kinematic_viscosity: Option<f64>,
    /// The oil's α as it runs.
    pub alpha: f64,
    /// The central film.
    pub central: f64,
    /// The minimum film.
    pub minimum: f64,
    /// Λ, if there is a roughness.
    pub lambda: Option<f64>,
    /// κ, in a bearing that turns.
    pub kappa: Option<f64>,
    /// The least of what it gives over what is needed.
    pub margin: f64,
    /// Whether the oil gives what is needed.
    pub suffices: bool,
    /// Whether the films are the solver's, and not the instant estimate.
    pub is_solved: bool,
}

pub(super) struct Trial {
    places: Places,
    /// For κ.
    bearing: Option<Running>,
    pub need: Need,
}

impl Trial {
    pub fn new(subject: &Lubricated, need: Need) -> Result<Self> {
        let under = |key| move |error: Error| error.under(key);
        let (places, bearing) = match subject {
            Lubricated::Bearing(bearing) => {
                let running = Running::new(bearing).map_err(under("bearing"))?;
                (running.critical_places().map_err(under("bearing"))?, Some(running))
            }
            Lubricated::Gears(pair) => (Meshing::new(pair).map_err(under("gears"))?.places, None),
            Lubricated::Contact(contact, oil) => {
                let own = Conditions::new(contact).map_err(under("contact"))?;
                (Places::each(vec![own], *oil, false), None)
            }
        };
        let is_bearing = bearing.is_some();
        let is_rough = places.contacts[0].contact.roughness.is_some_and(|rq| rq > 0.0);
        let usual = Need {
            lambda: (is_rough || !is_bearing).then_some(1.0),
            kappa: is_bearing.then_some(1.0),
            ..need
        };
        let need = if need == Need::default() { usual } else { need };
        if need.lambda.is_some() && !is_rough {
            return Err(Error::new(
                ErrorCode::Missing,
                "lambda",
                "Λ needs a roughness above zero.",
            ));
        } else if need.kappa.is_some() && !is_bearing {
            return Err(Error::conflict("kappa", "Only a bearing has it."));
        }
        Ok(Self { places, bearing, need })
    }

    pub fn present_oil(&self) -> Lubricant {
        self.places.contacts[0].contact.lubricant
    }

    /// The inlet's temperature, if the effects give one.
    pub fn given_temperature(&self) -> Option<f64> {
        self.places.oil.heat?.temperature
    }

    pub fn present(&self, source: Source) -> Result<OilFilm> {
        self.judge(&self.places, source)
    }

    /// In another oil, whose data give its temperature.
    pub fn film(&self, oil: Lubricant, source: Source) -> Result<OilFilm> {
        self.judge(&self.places.in_oil(oil)?, source)
    }

    /// Whether an oil fails by its κ, which no solution can change.
    pub fn lacks_kappa(&self, film: &OilFilm) -> bool {
        self.need.kappa.is_some_and(|least| film.kappa.unwrap_or(0.0) < least)
    }

    fn judge(&self, places: &Places, source: Source) -> Result<OilFilm> {
        let films = places.films(source)?;
        let rated = self.rate(places.contacts[0].contact.lubricant, films.thinnest());
        Ok(OilFilm { is_solved: films.is_solved(), ..rated })
    }

    /// What an oil gives, if it has these films at the worst place.
    pub fn rate(&self, oil: Lubricant, FilmPair { central, minimum }: FilmPair) -> OilFilm {
        let lambda = LambdaRatio::new(minimum, self.places.contacts[0].contact.roughness)
            .map(|one| one.value);
        let ratio = self.bearing.as_ref().and_then(|bearing| bearing.viscosity_ratio(&oil));
        let kappa = ratio.map(|ratio| ratio.value);
        let need = self.need;
        let pairs = [
            (lambda, need.lambda),
            (kappa, need.kappa),
            (Some(minimum), need.minimum),
            (Some(central), need.central),
        ];
        let ratios = pairs.iter().filter_map(|(has, needs)| Some(has.unwrap_or(0.0) / (*needs)?));
        let margin = ratios.fold(f64::MAX, f64::min);
        OilFilm {
            viscosity: oil.viscosity,
            kinematic_viscosity: oil.known_density().map(|density| oil.viscosity / density),
            alpha: oil.alpha,
            central,
            minimum,
            lambda,
            kappa,
            margin,
            suffices: margin >= 1.0,
            is_solved: false,
        }
    }
}
