//! Made-up measurements, for examples and for checking the fit.

use super::Measurements;
use super::theory::at_speed;
use crate::base::input::{Input, Record};
use crate::base::numerics::random::normal_numbers;
use crate::base::numerics::spacing;
use crate::base::units::measure::NUMBER;
use crate::base::{Declared, Error, Result, Samples, apply, input};
use crate::formats::films::MAX_ROWS;
use crate::physics::contact::{Conditions, Contact};
use crate::physics::real_oil::{Effects, RealOil};

/// A made-up speed sweep.
#[apply(input!)]
#[input(usual())]
#[derive(Debug, Clone, Copy)]
pub struct SimulatedSweep {
    /// The lowest and highest mean speed, m/s.
    #[input(SPEED > 0, default = [0.2, 2.0])]
    pub speeds: [f64; 2],
    /// How many speeds, in equal ratios.
    #[input(NUMBER in 2.0..=MAX_ROWS as f64, default = 12)]
    pub points: usize,
    /// The standard deviation of ln h.
    #[input(NUMBER in 0..=0.5, default = 0.03)]
    pub scatter: f64,
    /// The same seed gives the same scatter.
    #[input(NUMBER, default = 1, read = read_seed)]
    pub seed: u32,
    /// The effects in the films.
    #[input(flatten, default = RealOil::default())]
    pub oil: RealOil,
}

impl Default for SimulatedSweep {
    fn default() -> Self {
        Self::usual()
    }
}

/// The instant estimate's films, with random scatter.
pub fn simulate_measurements(
    contact: &Contact,
    simulation: &SimulatedSweep,
) -> Result<Measurements> {
    let base = Conditions::new(contact)?;
    simulation.check_limits()?;
    let effects = Effects::new(&base, &simulation.oil)?;
    let SimulatedSweep { speeds: [low, high], scatter, .. } = *simulation;
    if high <= low {
        return Err(Error::conflict("speeds[1]", "It must be above the lowest speed."));
    }
    let speed: Samples = spacing::logarithmic(low, high, simulation.points).collect();
    let films: Vec<_> = speed.iter().map(|&u| effects.estimate(&at_speed(&base, u)).real).collect();
    let mut noise = normal_numbers(simulation.seed).map(|z| (scatter * z).exp());
    let central = films.iter().zip(&mut noise).map(|(film, by)| film.central * by).collect();
    let minimum = films.iter().zip(&mut noise).map(|(film, by)| film.minimum * by).collect();
    Ok(Measurements { speed, central: Some(central), minimum: Some(minimum) })
}

fn read_seed(seed: &Input, _: &Record) -> Result<u32> {
    Ok(NUMBER.within("seed", seed.count()? as f64, 0.0, 1e9)? as u32)
}
