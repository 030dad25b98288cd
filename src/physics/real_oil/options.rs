//! Which effects to include, and whatever the user knows of their constants.

use crate::base::error::Result;
use crate::base::input::{FromInput, Input, Record, apply, input};
use crate::physics::contact::Solid;
use crate::physics::lubricant::{LinearInPressure, PartialThinning, ShearLaw};

/// The effects of a real oil. With none, it is the ideal one.
///
/// ```
/// use oilfilm::lubricant::ShearLaw;
/// use oilfilm::real_oil::{Heat, RealOil, Shear};
/// let mut heat = Heat::default();
/// heat.beta = Some(0.045);
/// let oil = RealOil::default().heated(heat).sheared(Shear::by(ShearLaw::Eyring)).starved(300e-9);
/// assert!(!oil.is_ideal());
/// ```
#[apply(input!)]
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[non_exhaustive]
pub struct RealOil {
    /// Shear and compression heat the film and the bodies.
    pub heat: Option<Heat>,
    /// Shear thins the oil.
    pub shear: Option<Shear>,
    /// Only so much oil arrives.
    pub supply: Option<Supply>,
}

/// How the oil and the bodies take heat. What is left out is the oil's own, or else a guess.
#[apply(input!)]
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[non_exhaustive]
pub struct Heat {
    /// That of the oil and both bodies as they arrive, K. It does not change the given viscosity.
    #[input(TEMPERATURE in 173.15..=773.15)]
    pub temperature: Option<f64>,
    /// −d ln η/dT there, 1/K.
    #[input(PER_TEMPERATURE in 0..=1)]
    pub beta: Option<f64>,
    /// The oil's, at ambient pressure, W/(m·K).
    #[input(CONDUCTIVITY > 0)]
    pub conductivity: Option<f64>,
    /// The oil's, J/(kg·K).
    #[input(HEAT_CAPACITY > 0)]
    pub heat_capacity: Option<f64>,
    /// The oil's, kg/m³.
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
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[non_exhaustive]
pub struct Shear {
    /// A named fluid's own by default, or else Eyring's.
    #[input(accepts = "'newtonian' | 'eyring' | 'carreau' | 'habchi'")]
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
    /// It caps the stress in the friction, but not in the flow.
    pub limiting_stress: Option<LinearInPressure>,
    /// Whether there is such a cap: by default, if `limitingStress` is given.
    pub capped: Option<bool>,
}

/// How much oil arrives.
#[apply(input!)]
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Supply {
    /// The sum of the layers on both surfaces, m.
    #[input(FILM > 0)]
    pub oil_layer: f64,
}

impl RealOil {
    /// The same with heat.
    pub fn heated(self, heat: Heat) -> Self {
        Self { heat: Some(heat), ..self }
    }

    /// The same with shear thinning.
    pub fn sheared(self, shear: Shear) -> Self {
        Self { shear: Some(shear), ..self }
    }

    /// The same with layers of oil that sum to this, in m.
    pub fn starved(self, oil_layer: f64) -> Self {
        Self { supply: Some(Supply { oil_layer }), ..self }
    }

    /// Whether it has none of the effects.
    pub fn is_ideal(&self) -> bool {
        *self == Self::default()
    }
}

impl Shear {
    /// This law, with no constant given.
    pub fn by(law: ShearLaw) -> Self {
        Self { law: Some(law), ..Self::default() }
    }
}
