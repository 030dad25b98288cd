//! Which effects to include, and whatever the user knows of their constants.

use crate::base::input::{FromInput, Input, Keyed, Record};
use crate::base::{Declared, Result, apply, input};
use crate::physics::contact::Solid;
use crate::physics::lubricant::{LinearInPressure, PartialThinning, ShearConstants, ShearLaw};
use serde::{Serialize, Serializer};

/// The effects of a real oil. Heat and shear thinning are on, unless they are turned off.
///
/// ```
/// use oilfilm::lubricant::ShearLaw;
/// use oilfilm::real_oil::{RealOil, Shear};
/// let starved = RealOil::default().starved(300e-9);
/// let unheated = RealOil::IDEAL.sheared(Shear::by(ShearLaw::Carreau));
/// assert!(starved.heat.is_some() && unheated.heat.is_none());
/// ```
#[apply(input!)]
#[input(usual())]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct RealOil {
    /// Shear and compression heat the film and the bodies. `false` turns that off.
    #[input(default = Some(Heat::default()), accepts = "Heat | boolean", read = switched)]
    pub heat: Option<Heat>,
    /// Shear thins the oil. `false` turns that off.
    #[input(default = Some(Shear::default()), accepts = "Shear | boolean", read = switched)]
    pub shear: Option<Shear>,
    /// Only so much oil arrives. Without it, the inlet is flooded.
    #[input(default = None)]
    pub supply: Option<Supply>,
}

fn switched<T: FromInput + Default>(effect: &Input, _: &Record) -> Result<Option<T>> {
    match effect.flag() {
        Ok(is_on) => Ok(is_on.then(T::default)),
        Err(_) => T::from_input(effect).map(Some),
    }
}

/// It is written as it is read, where an effect that is absent would be on.
impl Serialize for RealOil {
    fn serialize<S: Serializer>(&self, to: S) -> std::result::Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        #[serde(untagged)]
        enum Switched<T> {
            On(T),
            Off(bool),
        }
        #[derive(Serialize)]
        struct Written {
            heat: Switched<Heat>,
            shear: Switched<Shear>,
            supply: Option<Supply>,
        }
        let heat = self.heat.map_or(Switched::Off(false), Switched::On);
        let shear = self.shear.map_or(Switched::Off(false), Switched::On);
        Written { heat, shear, supply: self.supply }.serialize(to)
    }
}

/// How the oil and the bodies take heat. What is left out is the oil's own, or else a guess.
#[apply(input!)]
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Heat {
    /// The temperature of the oil and both bodies as they arrive, K. It does not change the given
    /// viscosity.
    #[input(TEMPERATURE in 173.15..=773.15)]
    pub temperature: Option<f64>,
    /// −d ln η/dT at the inlet, 1/K.
    #[input(PER_TEMPERATURE in 0..=1)]
    pub beta: Option<f64>,
    /// The oil's thermal conductivity at ambient pressure, W/(m·K).
    #[input(CONDUCTIVITY > 0)]
    pub conductivity: Option<f64>,
    /// The oil's specific heat capacity, J/(kg·K).
    #[input(HEAT_CAPACITY > 0)]
    pub heat_capacity: Option<f64>,
    /// The oil's density, kg/m³.
    #[input(DENSITY > 0)]
    pub density: Option<f64>,
    /// −d ln ρ/dT, 1/K.
    #[input(EXPANSIVITY in 0..=0.002)]
    pub expansivity: Option<f64>,
    /// Bodies 1 and 2. In JavaScript, a body that names its material supplies its own.
    #[input(default = [None; 2], accepts = "[Solid | null, Solid | null]", read = read_solids)]
    pub solids: [Option<Solid>; 2],
}

fn read_solids(solids: &Input, _: &Record) -> Result<[Option<Solid>; 2]> {
    solids.pair(|solid| (!solid.is_null()).then(|| Solid::from_input(solid)).transpose())
}

/// How the oil takes shear. What is left out is a named fluid's own, or else a guess.
#[apply(input!)]
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Shear {
    /// A named fluid's own law by default, or else Eyring's. Only the quick model of friction takes
    /// the two that level off at the limiting stress.
    pub law: Option<ShearLaw>,
    /// Eyring's τ₀, Pa.
    #[input(PRESSURE > 0)]
    pub eyring_stress: Option<f64>,
    /// Carreau's constants.
    pub carreau: Option<PartialThinning>,
    /// η∞/η of Carreau's law.
    #[input(NUMBER in 0..=1)]
    pub carreau_plateau: Option<f64>,
    /// Habchi's constants.
    pub habchi: Option<PartialThinning>,
    /// τ_L = τ_L0 + ζp. It caps the stress in the friction, but not in the flow.
    pub limiting_stress: Option<LinearInPressure>,
    /// Whether the limiting stress caps the friction: by default, if `limitingStress` is given.
    pub capped: Option<bool>,
    /// Elsharkawy and Hamrock's n: how sharply the stress turns to its limit.
    #[input(NUMBER in 0.5..=100)]
    pub limit_exponent: Option<f64>,
    /// G = G₀ + ϑp, for the quick model's elastic term. Without it, Tabor's 30 τ_L stands in.
    pub shear_modulus: Option<LinearInPressure>,
}

/// How much oil arrives.
#[apply(input!)]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Supply {
    /// The sum of the layers on both surfaces, m.
    #[input(FILM > 0)]
    pub oil_layer: f64,
    /// Chevalier's γ, for the instant estimate: by default 3 for a circle, and more for a wide contact.
    #[input(NUMBER in 1..=20)]
    pub exponent: Option<f64>,
}

impl Default for RealOil {
    fn default() -> Self {
        Self::usual()
    }
}

impl RealOil {
    /// None of the effects: the isothermal, Newtonian and flooded contact.
    pub const IDEAL: Self = Self { heat: None, shear: None, supply: None };

    /// With heat, by these constants.
    pub fn heated(self, heat: Heat) -> Self {
        Self { heat: Some(heat), ..self }
    }

    /// With shear thinning, by this law.
    pub fn sheared(self, shear: Shear) -> Self {
        Self { shear: Some(shear), ..self }
    }

    /// With layers of oil that sum to this, in m.
    pub fn starved(self, oil_layer: f64) -> Self {
        let exponent = self.supply.and_then(|supply| supply.exponent);
        Self { supply: Some(Supply { oil_layer, exponent }), ..self }
    }

    /// With these bodies, where the heat names none of its own.
    pub fn between(mut self, solids: [Option<Solid>; 2]) -> Self {
        for (own, given) in self.heat.iter_mut().flat_map(|heat| &mut heat.solids).zip(solids) {
            *own = own.or(given);
        }
        self
    }

    /// For an oil whose data give the temperature, which may then vary.
    pub(crate) fn at_its_own_temperature(self) -> Self {
        Self { heat: self.heat.map(|heat| Heat { temperature: None, ..heat }), ..self }
    }

    /// Whether it has none of the effects.
    pub fn is_ideal(&self) -> bool {
        *self == Self::IDEAL
    }
}

impl Shear {
    /// This law, with no constant given.
    pub fn by(law: ShearLaw) -> Self {
        Self { law: Some(law), ..Self::default() }
    }

    fn validate(&self) -> Result<()> {
        let guess = ShearConstants::default();
        let limiting_stress = self.limiting_stress.unwrap_or(guess.limiting_stress);
        ShearConstants { limiting_stress, shear_modulus: self.shear_modulus, ..guess }.validate()
    }
}

impl Supply {
    /// Layers of oil that sum to this, in m.
    pub fn new(oil_layer: f64) -> Self {
        Self { oil_layer, exponent: None }
    }
}

/// The effects, where the keys of `heat` and `shear` may also stand directly among the options.
#[apply(input!)]
#[input(rules = say_each_once)]
#[derive(Default)]
pub(crate) struct InlineEffects {
    #[input(flatten)]
    nested: RealOil,
    #[input(flatten)]
    heat: Option<Heat>,
    #[input(flatten)]
    shear: Option<Shear>,
    /// `false` turns heat off, like `heat: false`.
    thermal: Option<bool>,
}

fn say_each_once(keys: &Record) -> Result<()> {
    for (effect, own) in [("heat", Heat::KEYS), ("heat", &["thermal"]), ("shear", Shear::KEYS)] {
        if keys.has(effect) {
            keys.forbid(own, &format!("Give it inside “{effect}”, or leave “{effect}” out."))?;
        }
    }
    Ok(())
}

impl InlineEffects {
    pub fn merged(&self) -> Result<RealOil> {
        // Now, while an error can still name the key as it was given.
        self.check_limits()?;
        self.shear.as_ref().map_or(Ok(()), Shear::validate)?;
        let heat = self.heat.or(self.nested.heat).filter(|_| self.thermal != Some(false));
        Ok(RealOil { heat, shear: self.shear.or(self.nested.shear), ..self.nested })
    }
}
