//! Made-up measurements, for examples and for checking the fit.

use super::Measurements;
use super::theory::at_speed;
use crate::base::Samples;
use crate::base::error::{Error, Result};
use crate::base::input::{FromInput, Input};
use crate::base::numerics::random::normal_numbers;
use crate::base::numerics::spacing;
use crate::base::units::measure::{NUMBER, SPEED};
use crate::formats::films::MAX_ROWS;
use crate::physics::contact::{Conditions, Contact};
use crate::physics::film::Recommendation;

/// A made-up speed sweep.
#[derive(Debug, Clone, Copy)]
pub struct SimulatedSweep {
    /// The lowest and highest mean speed, m/s.
    pub speeds: [f64; 2],
    /// How many speeds, in equal ratios.
    pub points: usize,
    /// The standard deviation of ln h, 0 to 0.5.
    pub scatter: f64,
    /// The same seed gives the same scatter.
    pub seed: u32,
}

impl Default for SimulatedSweep {
    fn default() -> Self {
        Self { speeds: [0.2, 2.0], points: 12, scatter: 0.03, seed: 1 }
    }
}

/// The recommended formulas' films, with random scatter.
pub fn simulate_measurements(
    contact: &Contact,
    simulation: &SimulatedSweep,
) -> Result<Measurements> {
    let base = Conditions::new(contact)?;
    let low = SPEED.positive("speeds[0]", simulation.speeds[0])?;
    let high = SPEED.positive("speeds[1]", simulation.speeds[1])?;
    if high <= low {
        return Err(Error::conflict("speeds[1]", "It must be above the lowest speed."));
    }
    NUMBER.within("points", simulation.points as f64, 2.0, MAX_ROWS as f64)?;
    let scatter = NUMBER.within("scatter", simulation.scatter, 0.0, 0.5)?;
    let speed: Samples = spacing::logarithmic(low, high, simulation.points).collect();
    let films: Vec<_> = speed.iter().map(|&u| Recommendation::new(&at_speed(&base, u))).collect();
    let mut noise = normal_numbers(simulation.seed).map(|z| (scatter * z).exp());
    let central = films.iter().zip(&mut noise).map(|(film, by)| film.central * by).collect();
    let minimum = films.iter().zip(&mut noise).map(|(film, by)| film.minimum * by).collect();
    Ok(Measurements { speed, central: Some(central), minimum: Some(minimum) })
}

impl FromInput for SimulatedSweep {
    fn from_input(input: &Input) -> Result<Self> {
        let fields = input.record(&["speeds", "points", "scatter", "seed"])?;
        let usual = Self::default();
        let speeds = fields.get("speeds").map(|pair| pair.pair(|speed| speed.quantity(&SPEED)));
        let seed = fields.optional::<usize>("seed")?.map_or(usual.seed.into(), |seed| seed as f64);
        Ok(Self {
            speeds: speeds.transpose()?.unwrap_or(usual.speeds),
            points: fields.optional("points")?.unwrap_or(usual.points),
            scatter: fields.optional_quantity("scatter", &NUMBER)?.unwrap_or(usual.scatter),
            seed: NUMBER.within("seed", seed, 0.0, 1e9)? as u32,
        })
    }
}
