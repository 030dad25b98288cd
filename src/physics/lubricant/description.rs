//! A lubricant as the user describes it.

use super::oil::DataSheet;
use super::viscosity::ViscosityCurve;
use super::{DensityLaw, FluidAt, NamedFluid, OilData, OilOrigin, Roelands, Yasutomi};
use crate::base::units::measure::{ALPHA, TEMPERATURE, VISCOSITY};
use crate::base::{Error, ErrorCode, Note, Result, choices};
use std::fmt;

/// An oil at the inlet of a contact.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Lubricant {
    /// η₀, Pa·s: dynamic, at ambient pressure.
    pub viscosity: f64,
    /// α, 1/Pa. It goes unchanged into G, L, P, S and the formulas. It may be 0.
    pub alpha: f64,
    /// Which coefficient of the pressure law `alpha` is.
    pub alpha_kind: AlphaKind,
    /// How viscosity rises with pressure.
    pub pressure_law: PressureLaw,
    /// How density rises with pressure.
    pub density_law: DensityLaw,
    /// Where the viscosity and α came from, if not from the user; see [`Self::from_data`].
    pub origin: Option<OilOrigin>,
}

/// The definitions of α that a pressure law can be fitted to.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub enum AlphaKind {
    /// Blok's α* = 1 / ∫ η₀/η dp, over all pressures.
    #[default]
    Asymptotic,
    /// α₀, the slope of ln η at ambient pressure.
    Initial,
}

choices!(AlphaKind: "asymptotic" => Asymptotic, "initial" => Initial);

/// How viscosity rises with pressure.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum PressureLaw {
    /// η = η₀ exp(αp).
    Barus,
    /// Roelands' law, with z fitted to α.
    Roelands(Roelands),
    /// Yasutomi's law, scaled to η₀ and stretched along the pressure axis to α.
    Yasutomi(Yasutomi),
}

impl Lubricant {
    /// An oil with the default laws: Roelands' fitted to α*, and Dowson and Higginson's density.
    pub fn new(viscosity: f64, alpha: f64) -> Self {
        Self {
            viscosity,
            alpha,
            alpha_kind: AlphaKind::default(),
            pressure_law: PressureLaw::Roelands(Roelands::default()),
            density_law: DensityLaw::default(),
            origin: None,
        }
    }

    /// The oil of a data sheet with the default laws, or a named fluid with its own.
    pub fn from_data(data: OilData) -> Result<Self> {
        Self::new(0.0, 0.0).with_data(data)
    }

    /// The same laws, with the viscosity and α of a data sheet.
    pub fn with_data_sheet(self, sheet: DataSheet) -> Result<Self> {
        self.with_data(OilData::Sheet(sheet))
    }

    pub(super) fn with_data(self, data: OilData) -> Result<Self> {
        let under = |path| move |error: Error| error.under(path);
        let (oil, alpha) = match data {
            OilData::Sheet(_) => (data.properties().map_err(under("lubricant.dataSheet"))?, None),
            OilData::Named(FluidAt { fluid, temperature }) => (
                data.properties().map_err(under("lubricant"))?,
                Some(fluid.isotherm(temperature).1.coefficient(self.alpha_kind)),
            ),
        };
        let (alpha, origin) = (alpha.unwrap_or(oil.alpha), Some(OilOrigin::new(data, &oil)));
        Ok(Self { viscosity: oil.viscosity, alpha, origin, ..self })
    }

    /// The same oil at another temperature, if a data sheet or a named fluid says how it changes.
    pub(crate) fn at_temperature(self, temperature: f64) -> Result<Self> {
        let origin = self.origin.ok_or_else(|| {
            let reason =
                "A temperature needs an oil that is given by its name, grade or data sheet.";
            Error::new(ErrorCode::Missing, "lubricant.dataSheet", reason)
        })?;
        self.with_data(origin.data.at(temperature))
    }

    /// The same oil with an α that was measured at its present temperature.
    pub(crate) fn with_measured_alpha(mut self, alpha: f64) -> Self {
        if let Some(OilOrigin { data: OilData::Sheet(sheet), .. }) = &mut self.origin {
            (sheet.alpha, sheet.alpha_temperature) = (Some(alpha), Some(sheet.temperature));
        }
        Self { alpha, ..self }
    }

    /// With the viscosity and α that it has a few K warmer. Its laws keep their temperature.
    pub(crate) fn warmed(self, rise: f64, beta: f64) -> Self {
        let alpha_at =
            |rise: f64| Some(self.at_temperature(self.temperature()? + rise).ok()?.alpha);
        let alphas = alpha_at(0.0).zip(alpha_at(rise)).filter(|(now, _)| *now > 0.0);
        let alpha = self.alpha * alphas.map_or(1.0, |(now, warmer)| warmer / now);
        Self { viscosity: self.viscosity * (-beta * rise).exp(), alpha, ..self }
    }

    /// The named fluid that it is, and its temperature. Another pressure law makes it another oil.
    pub(crate) fn named(&self) -> Option<(&'static NamedFluid, f64)> {
        let is_untouched = self.pressure_law == PressureLaw::Roelands(Roelands::default());
        match self.origin?.data {
            OilData::Named(FluidAt { fluid, temperature }) if is_untouched => {
                Some((fluid, temperature))
            }
            _ => None,
        }
    }

    /// The data sheet that it came from, if any.
    pub fn data_sheet(&self) -> Option<DataSheet> {
        match self.origin?.data {
            OilData::Sheet(sheet) => Some(sheet),
            OilData::Named(_) => None,
        }
    }

    /// Whether α is an estimate from the oil's family.
    pub(crate) fn is_alpha_estimated(&self) -> bool {
        self.data_sheet().is_some_and(|sheet| sheet.alpha.is_none())
    }

    /// The temperature at the inlet, if the description has one.
    pub(crate) fn temperature(&self) -> Option<f64> {
        match (self.origin, self.pressure_law) {
            (Some(origin), _) => Some(origin.data.temperature()),
            (None, PressureLaw::Roelands(law)) => Some(law.temperature?.inlet),
            (None, PressureLaw::Yasutomi(law)) => Some(law.temperature),
            (None, PressureLaw::Barus) => None,
        }
    }

    /// The density at the inlet, if a data sheet or a named fluid's source gives it.
    pub(crate) fn known_density(&self) -> Option<f64> {
        self.origin?.density
    }

    /// What to know about the films of an oil that is given by its data sheet.
    pub(crate) fn cautions(&self) -> Vec<Note> {
        self.origin.map(|origin| origin.data.cautions()).unwrap_or_default()
    }

    /// β = −d ln η/dT at the inlet, if the description says how the oil thins with heat.
    pub(crate) fn beta(&self) -> Option<f64> {
        match (self.origin, self.pressure_law) {
            (Some(origin), _) => origin.beta,
            (None, PressureLaw::Roelands(law)) => Some(law.temperature?.beta(self.viscosity)),
            (None, PressureLaw::Yasutomi(law)) => Some(law.beta()),
            (None, PressureLaw::Barus) => None,
        }
    }

    /// An oil whose η₀ and α follow from Yasutomi's constants.
    pub fn from_yasutomi(law: Yasutomi, alpha_kind: AlphaKind) -> Result<Self> {
        law.validate()?;
        let alpha = ViscosityCurve::yasutomi(law, 1.0).coefficient(alpha_kind);
        let pressure_law = PressureLaw::Yasutomi(law);
        Ok(Self { alpha_kind, pressure_law, ..Self::new(law.ambient_viscosity(), alpha) })
    }
}

impl fmt::Display for Lubricant {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let (viscosity, alpha) = (VISCOSITY.show(self.viscosity), ALPHA.show(self.alpha));
        let kind = if self.alpha_kind == AlphaKind::Initial { "α₀" } else { "α*" };
        if let Some((NamedFluid { name, .. }, temperature)) = self.named() {
            let temperature = TEMPERATURE.show(temperature);
            return write!(formatter, "{name} at {temperature}, {viscosity}, {kind} = {alpha}");
        }
        let law = match self.pressure_law {
            PressureLaw::Barus => "Barus",
            PressureLaw::Roelands(_) => "Roelands",
            PressureLaw::Yasutomi(_) => "Yasutomi",
        };
        let density = match self.density_law {
            DensityLaw::DowsonHigginson => "Dowson-Higginson density",
            DensityLaw::Murnaghan { .. } => "Murnaghan density",
            DensityLaw::Incompressible => "incompressible",
        };
        write!(formatter, "{law}, {viscosity}, {kind} = {alpha}, {density}")
    }
}
