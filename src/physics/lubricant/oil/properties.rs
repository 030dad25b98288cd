//! An oil's properties at its temperature.

use super::index::{hot_viscosity, viscosity_index};
use super::temperature::{CENTISTOKES, WARM_AND_HOT, ZERO_CELSIUS, density, walther};
use super::{DataSheet, Family, Viscosities, Vogel};
use crate::base::error::{Error, Result};
use crate::base::note::Severity::{Caution, Info};
use crate::base::note::{Note, Noted};
use crate::base::units::measure::{
    ALPHA, DENSITY, KINEMATIC_VISCOSITY, NUMBER, TEMPERATURE, VISCOSITY,
};
use crate::physics::lubricant::NamedFluid;
use serde::Serialize;

/// An oil at a temperature, in SI.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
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
    /// By ASTM D2270, not rounded; none for an oil thinner than 2 mm²/s at 100 °C.
    pub viscosity_index: Option<f64>,
    /// The kinematic viscosity at 40 °C.
    pub nu40: f64,
    /// That at 100 °C.
    pub nu100: f64,
    /// The law through three points, if those were given.
    pub vogel: Option<Vogel>,
    /// What is uncertain.
    pub notes: Vec<String>,
}

impl DataSheet {
    /// The coldest and the hottest temperature that is accepted, K.
    pub const TEMPERATURES: [f64; 2] = [ZERO_CELSIUS - 60.0, ZERO_CELSIUS + 250.0];

    pub(crate) fn is_alpha_estimated(&self) -> bool {
        self.alpha.is_none() && NamedFluid::of(self).is_none()
    }

    /// −d ln ρ/dT, in 1/K.
    pub(crate) fn expansivity(&self) -> f64 {
        let [colder, warmer] = [-0.5, 0.5].map(|t| density(self.density15, self.temperature + t));
        (colder / warmer).ln()
    }

    /// What to know about the films of this oil.
    pub(crate) fn cautions(&self) -> Vec<Note> {
        if let Some(fluid) = NamedFluid::of(self) {
            return fluid.temperature_note(self.temperature).into_iter().collect();
        }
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
    Named(&'static NamedFluid),
}

impl Law {
    fn new(viscosities: Viscosities) -> Result<Self> {
        let kinematic = |field, nu| KINEMATIC_VISCOSITY.within(field, nu, 0.5e-6, 0.1);
        match viscosities {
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
                NUMBER.within("viscosityIndex", index, -100.0, 500.0)?;
                let reason =
                    "So thin an oil has no such index. Give its viscosity at 100 °C instead.";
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
/// use oilfilm::lubricant::oil::{DataSheet, Family, Viscosities, oil};
/// let sheet = DataSheet {
///     viscosities: Viscosities::WarmAndHot([32e-6, 5.4e-6]),
///     density15: 870.0, family: Family::Mineral, temperature: 333.15, alpha: None,
/// };
/// assert!((oil(&sheet)?.kinematic_viscosity - 15.19e-6).abs() < 0.01e-6);
/// # Ok::<(), oilfilm::Error>(())
/// ```
pub fn oil(sheet: &DataSheet) -> Result<Oil> {
    oil_with_notes(sheet).map(Noted::into_result)
}

/// Like [`oil`], with the notes as data.
pub fn oil_with_notes(sheet: &DataSheet) -> Result<Noted<Oil>> {
    let law =
        NamedFluid::of(sheet).map_or_else(|| Law::new(sheet.viscosities), |f| Ok(Law::Named(f)))?;
    let density15 = DENSITY.within("density15", sheet.density15, 500.0, 2500.0)?;
    let [coldest, hottest] = DataSheet::TEMPERATURES;
    let temperature = TEMPERATURE.within("temperature", sheet.temperature, coldest, hottest)?;
    let dynamic = |t: f64| match &law {
        Law::Walther(known) => walther(*known, t) * density(density15, t),
        Law::Vogel(vogel) => vogel.viscosity(t),
        Law::Named(fluid) => fluid.isotherm(t).0,
    };
    let kinematic = |t: f64| dynamic(t) / density(density15, t);
    let [nu40, nu100] = match law {
        Law::Walther(known) => known,
        Law::Vogel(_) | Law::Named(_) => WARM_AND_HOT.map(kinematic),
    };
    // ISO/TS 6336-22 starts from the viscosity at 38 °C.
    let reference = dynamic(ZERO_CELSIUS + 38.0);
    if ![dynamic(temperature - 0.01), reference]
        .iter()
        .all(|viscosity| (1e-5..1e9).contains(viscosity))
    {
        return Err(Error::out_of_range(
            "temperature",
            "By its data, the oil is no liquid at this temperature or at 38 °C.",
        ));
    }
    let (factor, power) = match sheet.family {
        Family::Mineral => (2.657e-8, 0.1348),
        Family::Pao => (1.466e-8, 0.0507),
        Family::Pag => (1.392e-8, 0.1572),
    };
    let estimate = match law {
        Law::Named(fluid) => fluid.isotherm(temperature).1.alpha_star_from(0.0),
        _ => factor * reference.powf(power) * (1.0 + 516.0 * (1.0 / temperature - 1.0 / 311.0)),
    };
    let alpha = ALPHA.non_negative("alpha", sheet.alpha.unwrap_or(estimate))?;
    let is_density_guessed = matches!(law, Law::Named(fluid) if fluid.heat.density15.is_none());
    let on_density = is_density_guessed.then(|| {
        let text = "Its source gives no density, so <density> is a guess. Only the kinematic \
            viscosities and the viscosity index rest on that.";
        Note::new(Info, "density-guessed", text).with("density", &DENSITY, density15)
    });
    Ok(Noted::new(sheet.cautions().into_iter().chain(on_density).collect(), |notes| Oil {
        viscosity: dynamic(temperature),
        kinematic_viscosity: kinematic(temperature),
        density: density(density15, temperature),
        alpha,
        beta: (dynamic(temperature - 0.01) / dynamic(temperature + 0.01)).ln() / 0.02,
        viscosity_index: viscosity_index(nu40 / CENTISTOKES, nu100 / CENTISTOKES),
        nu40,
        nu100,
        vogel: if let Law::Vogel(vogel) = law { Some(vogel) } else { None },
        notes,
    }))
}
