//! An oil's properties at its temperature.

use super::index::{hot_viscosity, viscosity_index};
use super::temperature::{CENTISTOKES, WARM_AND_HOT, ZERO_CELSIUS, density, walther};
use super::{DataSheet, Family, Viscosities, Vogel};
use crate::base::Severity::{Caution, Info};
use crate::base::units::measure::{
    ALPHA, DENSITY, KINEMATIC_VISCOSITY, NUMBER, TEMPERATURE, VISCOSITY,
};
use crate::base::{Error, Note, Noted, Notes, Result, apply, has_notes, output};
use crate::physics::lubricant::{FluidAt, GUESSED_DENSITY};

/// An oil at a temperature, in SI.
#[apply(output!)]
pub struct Oil {
    /// Dynamic, Pa·s.
    pub viscosity: f64,
    /// m²/s.
    pub kinematic_viscosity: f64,
    /// kg/m³.
    pub density: f64,
    /// The pressure-viscosity coefficient, 1/Pa.
    pub alpha: f64,
    /// −d ln η/dT, 1/K.
    pub beta: f64,
    /// The index by ASTM D2270, not rounded; none for an oil thinner than 2 mm²/s at 100 °C.
    pub viscosity_index: Option<f64>,
    /// The kinematic viscosity at 40 °C.
    pub nu40: f64,
    /// The kinematic viscosity at 100 °C.
    pub nu100: f64,
    /// The law through three points, if those were given.
    pub vogel: Option<Vogel>,
    /// What is uncertain.
    pub notes: Notes,
}

has_notes!(Oil);

impl DataSheet {
    /// The coldest and the hottest temperature that is accepted, K.
    pub(crate) const TEMPERATURES: [f64; 2] = [ZERO_CELSIUS - 60.0, ZERO_CELSIUS + 250.0];

    /// −d ln ρ/dT, in 1/K.
    pub(crate) fn expansivity(&self) -> f64 {
        let density15 = self.density15.unwrap_or(self.family.usual_density());
        let [colder, warmer] = [-0.5, 0.5].map(|t| density(density15, self.temperature + t));
        (colder / warmer).ln()
    }

    /// What to know about the films of this oil.
    pub(crate) fn cautions(&self) -> Vec<Note> {
        let checks = [
            (
                self.alpha.is_none(),
                Caution,
                "alpha-estimated",
                "α is estimated from the oil's family. Published estimates differ by 40 to 50 %, which is about 20 % in film.",
            ),
            (
                !(0.0..=150.0).contains(&(self.temperature - ZERO_CELSIUS)),
                Caution,
                "temperature-extrapolated",
                "This temperature is far from those of a data sheet, so the viscosity is a long extrapolation.",
            ),
        ];
        Note::among(&checks)
    }
}

enum Law {
    Walther([f64; 2]),
    Vogel(Vogel),
}

impl Law {
    fn new(DataSheet { viscosities, family, .. }: &DataSheet) -> Result<Self> {
        let kinematic = |field, nu| KINEMATIC_VISCOSITY.within(field, nu, 0.5e-6, 0.1);
        match *viscosities {
            Viscosities::WarmAndHot([nu40, nu100]) => {
                if kinematic("nu40", nu40)? <= kinematic("nu100", nu100)? {
                    return Err(Error::conflict(
                        "nu100",
                        "An oil is thinner at 100 °C than at 40 °C.",
                    ));
                }
                Ok(Self::Walther([nu40, nu100]))
            }
            Viscosities::Indexed { nu40, index } => {
                let index = index.unwrap_or(family.usual_index());
                NUMBER.within("viscosityIndex", index, -100.0, 500.0)?;
                let reason = "No such oil has this index. Give its viscosity at 100 °C instead.";
                let nu100 = hot_viscosity(kinematic("nu40", nu40)? / CENTISTOKES, index);
                Ok(Self::Walther([
                    nu40,
                    CENTISTOKES * nu100.ok_or_else(|| Error::conflict("viscosityIndex", reason))?,
                ]))
            }
            Viscosities::Points(points) => {
                for (i, [temperature, viscosity]) in points.into_iter().enumerate() {
                    TEMPERATURE.positive(&format!("points[{i}].temperature"), temperature)?;
                    VISCOSITY.positive(&format!("points[{i}].viscosity"), viscosity)?;
                }
                let reason = "Vogel's law needs three different temperatures, and a viscosity that falls ever more slowly as they rise.";
                Vogel::through(points)
                    .map(Self::Vogel)
                    .ok_or_else(|| Error::conflict("points[2].viscosity", reason))
            }
        }
    }
}

/// The viscosity, density and α of an oil at its temperature.
///
/// ```
/// use oilfilm::lubricant::oil::{DataSheet, Viscosities, oil};
/// let sheet = DataSheet::new(Viscosities::WarmAndHot([32e-6, 5.4e-6]), 333.15);
/// assert!((oil(&sheet)?.kinematic_viscosity - 15.19e-6).abs() < 0.01e-6);
/// # Ok::<(), oilfilm::Error>(())
/// ```
pub fn oil(sheet: &DataSheet) -> Result<Noted<Oil>> {
    let law = Law::new(sheet)?;
    let density15 = sheet.density15.unwrap_or(sheet.family.usual_density());
    DENSITY.within("density15", density15, 500.0, 2500.0)?;
    let dynamic = |t: f64| match &law {
        Law::Walther(known) => walther(*known, t) * density(density15, t),
        Law::Vogel(vogel) => vogel.viscosity(t),
    };
    let (stated, vogel) = match law {
        Law::Walther(known) => (Some(known), None),
        Law::Vogel(vogel) => (None, Some(vogel)),
    };
    let oil = Oil::by_law(&dynamic, density15, sheet.temperature, stated)?;
    let alpha = sheet.alpha(dynamic(ALPHA_REFERENCE))?;

    let is_index_guessed = matches!(sheet.viscosities, Viscosities::Indexed { index: None, .. });
    let on_index = is_index_guessed.then(|| {
        let index = sheet.family.usual_index();
        let text = format!("The viscosity index is guessed as {index}, from the oil's family.");
        Note::new(Info, "index-guessed", text).number("index", index)
    });
    let notes = sheet.cautions().into_iter().chain(on_index).collect();
    Ok(Noted::new(Oil { alpha, vogel, notes, ..oil }))
}

/// ISO/TS 6336-22 estimates α from the viscosity at this temperature, in K.
const ALPHA_REFERENCE: f64 = ZERO_CELSIUS + 38.0;

impl DataSheet {
    /// α at the running temperature, for an oil with this viscosity at [`ALPHA_REFERENCE`].
    fn alpha(&self, reference_viscosity: f64) -> Result<f64> {
        let trend = |temperature: f64| 1.0 + 516.0 * (1.0 / temperature - 1.0 / 311.0);
        let (factor, power) = match self.family {
            Family::Mineral => (2.657e-8, 0.1348),
            Family::Pao => (1.466e-8, 0.0507),
            Family::Pag => (1.392e-8, 0.1572),
        };
        match (self.alpha, self.alpha_temperature) {
            (None, None) => Ok(factor * reference_viscosity.powf(power) * trend(self.temperature)),
            (None, Some(_)) => Err(Error::conflict("alphaTemperature", "It needs a measured α.")),
            (Some(measured), at) => {
                let at = liquid_temperature("alphaTemperature", at.unwrap_or(WARM_AND_HOT[0]))?;
                Ok(ALPHA.non_negative("alpha", measured)? * (trend(self.temperature) / trend(at)))
            }
        }
    }
}

impl FluidAt {
    pub(in crate::physics::lubricant) fn properties(&self) -> Result<Noted<Oil>> {
        let Self { fluid, temperature } = *self;
        let density15 = fluid.heat.density15.unwrap_or(GUESSED_DENSITY);
        let oil = Oil::by_law(&|t| fluid.isotherm(t).0, density15, temperature, None)?;
        let alpha = fluid.isotherm(temperature).1.alpha_star_from(0.0);
        let on_density = fluid.heat.density15.is_none().then(|| {
            let text = "Its source gives no density, so <density> is a guess. Only the kinematic \
                viscosities and the viscosity index rest on that.";
            Note::new(Info, "density-guessed", text).with("density", &DENSITY, density15)
        });
        let notes = fluid.temperature_note(temperature).into_iter().chain(on_density).collect();
        Ok(Noted::new(Oil { alpha, notes, ..oil }))
    }
}

fn liquid_temperature(field: &str, temperature: f64) -> Result<f64> {
    let [coldest, hottest] = DataSheet::TEMPERATURES;
    TEMPERATURE.within(field, temperature, coldest, hottest)
}

impl Oil {
    /// All but α, from the dynamic viscosity against temperature. `stated` are ν₄₀ and ν₁₀₀.
    fn by_law(
        dynamic: &dyn Fn(f64) -> f64,
        density15: f64,
        temperature: f64,
        stated: Option<[f64; 2]>,
    ) -> Result<Self> {
        liquid_temperature("temperature", temperature)?;
        let [colder, warmer] = [-0.01, 0.01].map(|step| dynamic(temperature + step));
        if ![colder, dynamic(ALPHA_REFERENCE)].iter().all(|one| (1e-5..1e9).contains(one)) {
            let reason = "By its data, the oil is no liquid at this temperature or at 38 °C.";
            return Err(Error::out_of_range("temperature", reason));
        }
        let kinematic = |t: f64| dynamic(t) / density(density15, t);
        let [nu40, nu100] = stated.unwrap_or_else(|| WARM_AND_HOT.map(kinematic));
        let (viscosity, density) = (dynamic(temperature), density(density15, temperature));
        Ok(Self {
            viscosity,
            kinematic_viscosity: viscosity / density,
            density,
            alpha: 0.0,
            beta: (colder / warmer).ln() / 0.02,
            viscosity_index: viscosity_index(nu40 / CENTISTOKES, nu100 / CENTISTOKES),
            nu40,
            nu100,
            vogel: None,
            notes: Vec::new(),
        })
    }
}
