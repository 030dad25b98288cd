//! An oil as its data sheet describes it.

use super::index::GRADES;
use super::temperature::WARM_AND_HOT;
use crate::base::error::{ErrorCode, Result, quoted};
use crate::base::input::{FromInput, Input, Record};
use crate::base::units::measure::{
    ALPHA, DENSITY, KINEMATIC_VISCOSITY, NUMBER, TEMPERATURE, VISCOSITY,
};

/// An oil and the temperature at which it runs, in SI.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct DataSheet {
    /// How thick it is.
    pub viscosities: Viscosities,
    /// Its density at 15 °C, kg/m³.
    pub density15: f64,
    /// Its base oil, from which α is estimated. It plays no part beside a measured α.
    pub family: Family,
    /// Its temperature at the inlet, K.
    pub temperature: f64,
    /// A measured α, 1/Pa, in place of the estimate at every temperature.
    pub alpha: Option<f64>,
}

/// The ways to state viscosity against temperature. Kinematic viscosities are in m²/s.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Viscosities {
    /// At 40 and at 100 °C.
    WarmAndHot([f64; 2]),
    /// At 40 °C, with the viscosity index.
    Indexed {
        /// The kinematic viscosity at 40 °C.
        nu40: f64,
        /// The index of ASTM D2270.
        index: f64,
    },
    /// Three pairs of a temperature and a dynamic viscosity, for Vogel's law.
    Points([[f64; 2]; 3]),
}

/// The kinds of base oil for which ISO/TS 6336-22 estimates α.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub enum Family {
    /// Mineral oil.
    #[default]
    Mineral,
    /// Polyalphaolefin.
    Pao,
    /// Polyalkylene glycol.
    Pag,
}

impl FromInput for Family {
    fn from_input(input: &Input) -> Result<Self> {
        input.choice(&[("mineral", Self::Mineral), ("pao", Self::Pao), ("pag", Self::Pag)])
    }
}

impl FromInput for DataSheet {
    fn from_input(input: &Input) -> Result<Self> {
        let fields = input.record(&[
            "nu40",
            "grade",
            "nu100",
            "viscosityIndex",
            "points",
            "density15",
            "family",
            "temperature",
            "alpha",
        ])?;
        let alpha = fields.optional_quantity("alpha", &ALPHA)?;
        Ok(Self {
            viscosities: read_viscosities(&fields)?,
            density15: fields.quantity("density15", &DENSITY)?,
            family: read_family(&fields, alpha.is_some())?,
            temperature: fields.quantity("temperature", &TEMPERATURE)?,
            alpha,
        })
    }
}

/// The family serves only to estimate α, so with a measured one it may be any.
fn read_family(fields: &Record, has_alpha: bool) -> Result<Family> {
    let Some(input) = fields.get("family") else { return Ok(Family::default()) };
    let name = input.text()?;
    match Family::from_input(&input) {
        Err(_) if has_alpha => Ok(Family::default()),
        Err(error) => {
            let reason = format!(
                "α cannot be estimated for {}, only for mineral, PAO and PAG. Give a measured α.",
                quoted(name)
            );
            Err(input.error(error.code, reason))
        }
        known => known,
    }
}

fn read_viscosities(fields: &Record) -> Result<Viscosities> {
    let [warm, hot] = WARM_AND_HOT;
    let kinematic = |key, kelvin| fields.require(key)?.quantity_at(&KINEMATIC_VISCOSITY, kelvin);
    if let Some(points) = fields.get("points") {
        fields.forbid(
            &["nu40", "grade", "nu100", "viscosityIndex"],
            "The three points already give it.",
        )?;
        let point = |item: &Input| {
            let point = item.record(&["temperature", "viscosity"])?;
            Ok([
                point.quantity("temperature", &TEMPERATURE)?,
                point.quantity("viscosity", &VISCOSITY)?,
            ])
        };
        let all: Vec<_> = points.items()?.iter().map(point).collect::<Result<_>>()?;
        let three = all
            .try_into()
            .map_err(|_| points.error(ErrorCode::WrongType, "Expected three points."))?;
        return Ok(Viscosities::Points(three));
    }
    let nu40 = match fields.get("grade") {
        Some(grade) => {
            fields.forbid(&["nu40"], "The grade already gives it.")?;
            read_grade(&grade)?
        }
        None => kinematic("nu40", warm)?,
    };
    Ok(match fields.optional_quantity("viscosityIndex", &NUMBER)? {
        Some(index) => {
            fields.forbid(&["nu100"], "The viscosity index already gives it.")?;
            Viscosities::Indexed { nu40, index }
        }
        None => Viscosities::WarmAndHot([nu40, kinematic("nu100", hot)?]),
    })
}

/// ν₄₀ from 68, "VG 68" or "ISO VG68".
fn read_grade(input: &Input) -> Result<f64> {
    let number = match input.text() {
        Ok(text) => text
            .trim()
            .trim_start_matches(|c: char| "isovg -".contains(c.to_ascii_lowercase()))
            .parse()
            .ok(),
        Err(_) => input.count().ok(),
    };
    number
        .and_then(super::index::grade_viscosity)
        .map(|nu| nu * super::temperature::CENTISTOKES)
        .ok_or_else(|| {
            let grades = GRADES.map(|grade| grade.to_string()).join(", ");
            input.error(ErrorCode::OutOfRange, format!("The ISO grades are {grades}."))
        })
}
