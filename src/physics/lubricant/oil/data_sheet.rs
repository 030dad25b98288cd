//! An oil as its data sheet describes it.

use super::index::GRADES;
use super::temperature::WARM_AND_HOT;
use crate::base::error::quoted;
use crate::base::input::{FromInput, Input, Record};
use crate::base::units::measure::KINEMATIC_VISCOSITY;
use crate::base::{ErrorCode, Result, apply, choices, input, output};
use crate::physics::lubricant::GUESSED_DENSITY;
use std::array::from_fn;

/// An oil and the temperature at which it runs, in SI.
#[apply(input!)]
#[input(with(stated: Stated))]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct DataSheet {
    /// How thick it is.
    #[input(from = stated.into())]
    pub viscosities: Viscosities,
    /// The density at 15 °C, kg/m³. If it is left out, it is guessed from the family.
    #[input(DENSITY)]
    pub density15: Option<f64>,
    /// Its base oil, from which α is estimated: mineral by default. Beside a measured α,
    /// JavaScript may give any name, and an unknown one takes a mineral oil's guesses.
    #[input(default = Family::Mineral)]
    #[input(accepts = "'mineral' | 'pao' | 'pag' | (string & {})", read = read_family)]
    pub family: Family,
    /// The oil's temperature at the inlet, K.
    #[input(TEMPERATURE)]
    pub temperature: f64,
    /// A measured α, 1/Pa. At other temperatures it follows the trend of the estimate.
    #[input(ALPHA)]
    pub alpha: Option<f64>,
    /// The temperature at which `alpha` was measured, K: 40 °C by default.
    #[input(TEMPERATURE)]
    pub alpha_temperature: Option<f64>,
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
        /// The index of ASTM D2270. If it is left out, it is guessed from the family.
        index: Option<f64>,
    },
    /// Three pairs of a temperature and a dynamic viscosity, for Vogel's law.
    Points([[f64; 2]; 3]),
}

/// The kinds of base oil for which ISO/TS 6336-22 estimates α.
#[apply(output!)]
#[derive(Default)]
pub enum Family {
    /// Mineral oil.
    #[default]
    Mineral,
    /// Polyalphaolefin.
    Pao,
    /// Polyalkylene glycol.
    Pag,
}

choices!(Family: "mineral" => Mineral, "pao" => Pao, "pag" => Pag);

impl Family {
    /// The viscosity index that is guessed for an oil of this family.
    pub(crate) fn usual_index(self) -> f64 {
        match self {
            Self::Mineral => 100.0,
            Self::Pao => 150.0,
            Self::Pag => 200.0,
        }
    }

    /// The density at 15 °C that is guessed for an oil of this family, kg/m³.
    pub(crate) fn usual_density(self) -> f64 {
        match self {
            Self::Mineral => GUESSED_DENSITY,
            Self::Pao => 850.0,
            Self::Pag => 1020.0,
        }
    }
}

impl DataSheet {
    /// A mineral oil of the usual density, whose α is estimated, at a temperature in K.
    pub fn new(viscosities: Viscosities, temperature: f64) -> Self {
        let (density15, alpha, alpha_temperature) = (None, None, None);
        Self {
            viscosities,
            density15,
            family: Family::Mineral,
            temperature,
            alpha,
            alpha_temperature,
        }
    }
}

#[apply(input!)]
enum Stated {
    /// Three dynamic viscosities, for Vogel's law.
    Points(#[input(points: read = read_three)] Vec<Point>),
    #[input(else = "The three points already give it.")]
    Kinematic(#[input(warm: flatten)] Warm, #[input(hot: flatten)] Hot),
}

#[apply(input!)]
struct Point {
    #[input(TEMPERATURE)]
    temperature: f64,
    #[input(VISCOSITY)]
    viscosity: f64,
}

#[apply(input!)]
enum Warm {
    /// The ISO grade, as 68 or "VG 68".
    Grade(#[input(grade: NUMBER, read = read_grade)] f64),
    /// A bare number is in m²/s; write "68 cSt" or "68 mm²/s".
    #[input(else = "The grade already gives it.")]
    At40(#[input(nu40: KINEMATIC_VISCOSITY, read = |nu, _| read_kinematic(nu, 0))] f64),
}

#[apply(input!)]
enum Hot {
    At100(#[input(nu100: KINEMATIC_VISCOSITY, read = |nu, _| read_kinematic(nu, 1))] f64),
    /// If it is left out, it is guessed as 100 for a mineral oil, 150 for PAO and 200 for PAG.
    #[input(else = "The viscosity at 100 °C already gives it.")]
    Index(#[input(viscosity_index: NUMBER)] Option<f64>),
}

impl From<Stated> for Viscosities {
    fn from(stated: Stated) -> Self {
        match stated {
            Stated::Points(all) => {
                Self::Points(from_fn(|i| [all[i].temperature, all[i].viscosity]))
            }
            Stated::Kinematic(Warm::Grade(nu40) | Warm::At40(nu40), hot) => match hot {
                Hot::Index(index) => Self::Indexed { nu40, index },
                Hot::At100(nu100) => Self::WarmAndHot([nu40, nu100]),
            },
        }
    }
}

fn read_three(points: &Input, _: &Record) -> Result<Vec<Point>> {
    let three = Some(Vec::from_input(points)?).filter(|all| all.len() == 3);
    three.ok_or_else(|| points.error(ErrorCode::WrongType, "Expected three points."))
}

fn read_kinematic(input: &Input, which: usize) -> Result<f64> {
    input.quantity_at(&KINEMATIC_VISCOSITY, WARM_AND_HOT[which])
}

/// The family serves only to estimate α, so with a measured one it may be any.
fn read_family(input: &Input, keys: &Record) -> Result<Family> {
    let name = input.text()?;
    match Family::from_input(input) {
        Err(_) if keys.has("alpha") => Ok(Family::default()),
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

/// ν₄₀ from 68, "VG 68" or "ISO VG68".
fn read_grade(input: &Input, _: &Record) -> Result<f64> {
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
