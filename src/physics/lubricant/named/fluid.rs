//! One named fluid, and how it becomes a lubricant.

use super::laws::ViscosityLaw;
use super::{FLUIDS, OwnHeat, OwnShear};
use crate::base::Severity::{Caution, Warning};
use crate::base::units::measure::{PER_TEMPERATURE, PRESSURE, TEMPERATURE};
use crate::base::{Note, Result, apply, custom_input, input};
use crate::physics::lubricant::density::DensityCurve;
use crate::physics::lubricant::roelands::GUESSED_BETA;
use crate::physics::lubricant::viscosity::ViscosityCurve;
use crate::physics::lubricant::{Lubricant, OilData};
use serde::{Serialize, Serializer};

/// How far past its range the hottest layer of a film may go unremarked, in K.
const NOTABLE_EXCESS: f64 = 10.0;

/// A fluid with laws of its own.
///
/// ```
/// let squalane = oilfilm::lubricant::NamedFluid::by_id("squalane").unwrap().at(298.15)?;
/// assert!((squalane.alpha - 19.5e-9).abs() < 0.01e-9);
/// # Ok::<(), oilfilm::Error>(())
/// ```
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct NamedFluid {
    /// The name in inputs.
    pub id: &'static str,
    /// The name for people.
    pub name: &'static str,
    /// Which laws are its own.
    pub laws: &'static str,
    /// Where they come from.
    pub source: &'static str,
    /// The coldest and hottest temperature at which its laws have been checked, K.
    pub temperatures: [f64; 2],
    /// The pressure up to which they hold, Pa, if the source gives one.
    pub max_pressure: Option<f64>,
    #[serde(skip)]
    pub(super) viscosity: ViscosityLaw,
    #[serde(skip)]
    pub(in crate::physics::lubricant) density: DensityCurve,
    #[serde(skip)]
    pub(crate) heat: OwnHeat,
    /// The fluid's own law under shear, if it has one.
    #[serde(rename = "shearLaw", serialize_with = "as_law")]
    #[cfg_attr(feature = "wasm", tsify(type = "ShearLaw | null"))]
    pub(crate) shear: OwnShear,
}

fn as_law<S: Serializer>(shear: &OwnShear, to: S) -> std::result::Result<S::Ok, S::Error> {
    shear.law().serialize(to)
}

custom_input!(&'static NamedFluid, "string", |id| id.one_of(FLUIDS, |fluid| fluid.id));

/// A named fluid at its temperature.
#[apply(input!)]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct FluidAt {
    /// An id from `fluids()`.
    pub fluid: &'static NamedFluid,
    /// At the inlet.
    #[input(TEMPERATURE)]
    pub temperature: f64,
}

impl PartialEq for NamedFluid {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl NamedFluid {
    /// The one of [`FLUIDS`] with this id.
    pub fn by_id(id: &str) -> Option<&'static Self> {
        FLUIDS.iter().find(|fluid| fluid.id == id)
    }

    /// The fluid at a temperature in K, with its own viscosity and α*.
    pub fn at(&'static self, temperature: f64) -> Result<Lubricant> {
        Lubricant::from_data(OilData::Named(FluidAt { fluid: self, temperature }))
    }

    /// The viscosity at ambient pressure, and its rise with pressure.
    pub(in crate::physics::lubricant) fn isotherm(
        &self,
        temperature: f64,
    ) -> (f64, ViscosityCurve) {
        self.viscosity.isotherm(temperature)
    }

    /// Whether its source says how it thins with heat.
    pub(crate) fn knows_temperature(&self) -> bool {
        !matches!(self.viscosity, ViscosityLaw::Doolittle { .. })
    }

    /// The note for a temperature outside its range.
    pub(crate) fn temperature_note(&self, temperature: f64) -> Option<Note> {
        let ([coldest, hottest], name) = (self.temperatures, self.name);
        // Half a kelvin lets a temperature that was rounded in °F pass.
        if (coldest - 0.5..=hottest + 0.5).contains(&temperature) {
            return None;
        }
        let code = "fluid-temperature";
        let note = if self.knows_temperature() {
            let text = format!(
                "The laws of {name} are checked from <coldest> to <hottest>. Outside that range \
                 they are extrapolated."
            );
            Note::new(Caution, code, text).with("hottest", &TEMPERATURE, hottest)
        } else {
            let text = format!(
                "{name} is known at <coldest> only. At any other temperature its viscosity rests \
                 on a guess: that β is <beta> there."
            );
            Note::new(Warning, code, text).with("beta", &PER_TEMPERATURE, GUESSED_BETA)
        };
        Some(note.with("coldest", &TEMPERATURE, coldest))
    }

    /// The note for an oil that enters within its range, and is heated well past it.
    pub(crate) fn heated_note(&self, inlet: f64, film: f64) -> Option<Note> {
        let limit = self.temperatures[1];
        (self.temperature_note(inlet).is_none() && film > limit + NOTABLE_EXCESS).then(|| {
            let text = format!(
                "The film reaches <hottest>, and the laws of {} are checked to <limit>. That \
                 bears on friction more than on the film.",
                self.name
            );
            let note = Note::new(Caution, "fluid-heated", text);
            note.with("hottest", &TEMPERATURE, film).with("limit", &TEMPERATURE, limit)
        })
    }

    /// The note for a pressure above its range.
    pub(crate) fn pressure_note(&self, pressure: f64) -> Option<Note> {
        let limit = self.max_pressure.filter(|limit| pressure > *limit)?;
        let text = format!(
            "The laws of {} hold to about <limit>, and are extrapolated to this contact's \
             <pressure>. That bears on friction, and hardly on the film.",
            self.name
        );
        let note = Note::new(Caution, "fluid-pressure", text);
        Some(note.with("limit", &PRESSURE, limit).with("pressure", &PRESSURE, pressure))
    }
}
