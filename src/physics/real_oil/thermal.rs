//! The oil and the bodies under heat, with every constant known.

use super::Heat;
use super::constants::Ledger;
use crate::base::units::measure::{
    CONDUCTIVITY, DENSITY, EXPANSIVITY, HEAT_CAPACITY, PER_TEMPERATURE, SOLID_CONDUCTIVITY,
    TEMPERATURE,
};
use crate::base::{Error, Result};
use crate::physics::contact::{Conditions, Solid};
use crate::physics::lubricant::oil::ZERO_CELSIUS;
use crate::physics::lubricant::{GUESSED_BETA, GUESSED_CONDUCTIVITY, GUESSED_DENSITY, Warming};

/// A mineral oil's, in SI.
const GUESSED_HEAT_CAPACITY: f64 = 2000.0;
const GUESSED_EXPANSIVITY: f64 = 6.5e-4;
const GUESSED_TEMPERATURE: f64 = ZERO_CELSIUS + 40.0;

/// In SI.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Thermal {
    /// At the inlet.
    pub temperature: f64,
    pub beta: f64,
    pub warming: Warming,
    /// ρc at the inlet.
    pub heat_per_volume: f64,
    pub solids: [Solid; 2],
    /// k₀, c₁ and c₂ of k = k₀ (1 + c₁p/(1 + c₂p)).
    conductivity: [f64; 3],
    expansivity: f64,
    /// If the expansivity is that of the compressed oil, the rate at which it decays with pressure.
    expansivity_decay: Option<f64>,
}

impl Thermal {
    pub fn new(conditions: &Conditions, heat: Heat, ledger: &mut Ledger) -> Result<Self> {
        let lubricant = &conditions.contact.lubricant;
        if let (Some(given), Some(own)) = (heat.temperature, lubricant.temperature())
            && (given - own).abs() > 0.01
        {
            let reason = format!("The oil is given at {}. Change that.", TEMPERATURE.show(own));
            return Err(Error::conflict("temperature", reason));
        }
        let solids = heat.solids.map(|solid| solid.unwrap_or(Solid::STEEL));
        for (solid, key) in solids.iter().zip(["solids[0]", "solids[1]"]) {
            solid.validate().map_err(|error| error.under(key))?;
        }

        let named = lubricant.named().map(|(fluid, _)| fluid.heat);
        let own_expansivity = named.and_then(|own| own.expansivity);
        let [like, rise, decay] =
            named.map_or([GUESSED_CONDUCTIVITY, 0.0, 0.0], |own| own.conductivity);
        let is_own = named.is_some_and(|own| !own.is_conductivity_borrowed);

        let temperature = ledger.choose(
            ("heat.temperature", "the inlet temperature", &TEMPERATURE),
            [heat.temperature, lubricant.temperature()],
            GUESSED_TEMPERATURE,
        );
        let beta = ledger.choose(
            ("heat.beta", "the thinning with heat β", &PER_TEMPERATURE),
            [heat.beta, lubricant.beta()],
            GUESSED_BETA,
        );
        let conductivity = ledger.choose(
            ("heat.conductivity", "the oil's conductivity", &CONDUCTIVITY),
            [heat.conductivity, is_own.then_some(like)],
            like,
        );
        let heat_capacity = ledger.choose(
            ("heat.heatCapacity", "the oil's heat capacity", &HEAT_CAPACITY),
            [heat.heat_capacity, named.and_then(|own| own.heat_capacity)],
            GUESSED_HEAT_CAPACITY,
        );
        let density = ledger.choose(
            ("heat.density", "the oil's density", &DENSITY),
            [heat.density, lubricant.known_density()],
            GUESSED_DENSITY,
        );
        // A data sheet's follows from its density, by a standard for petroleum oils.
        let sheet = lubricant.data_sheet();
        let by_standard = sheet.map(|sheet| sheet.expansivity());
        let expansivity = ledger.choose(
            ("heat.expansivity", "the oil's expansivity", &EXPANSIVITY),
            [heat.expansivity, own_expansivity.map(|own| own[0]).or(by_standard)],
            GUESSED_EXPANSIVITY,
        );
        if heat.solids.contains(&None) {
            let name = "the bodies' thermal constants";
            ledger.choose(
                ("heat.solids", name, &SOLID_CONDUCTIVITY),
                [None; 2],
                Solid::STEEL.conductivity,
            );
        }
        let warming =
            Warming::new(lubricant, conditions.fluid, [temperature, beta], heat.beta.is_none());
        Ok(Self {
            temperature,
            beta,
            warming,
            heat_per_volume: density * heat_capacity,
            solids,
            conductivity: [conductivity, rise, decay],
            expansivity,
            expansivity_decay: own_expansivity.map(|own| own[1]),
        })
    }

    pub fn conductivity(&self, pressure: f64) -> f64 {
        let [ambient, rise, decay] = self.conductivity;
        ambient * (1.0 + rise * pressure / (1.0 + decay * pressure))
    }

    /// −∂(ρ/ρ₀)/∂T, where the unheated oil has this ρ/ρ₀.
    pub fn expansion(&self, pressure: f64, density: f64) -> f64 {
        let compressed = |decay: f64| density * (-decay * pressure).exp();
        self.expansivity * self.expansivity_decay.map_or(1.0, compressed)
    }
}
