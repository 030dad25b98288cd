//! From a viscosity back to the oils that have it.

use super::temperature::CENTISTOKES;
use super::{DataSheet, Family, GRADES, Viscosities, oil};
use crate::base::numerics::roots::find_root;
use crate::base::{Error, Result, apply, input, output};

/// An oil of which only one viscosity is known, in SI.
#[apply(input!)]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct KnownViscosity {
    /// The dynamic viscosity.
    #[input(VISCOSITY > 0)]
    pub viscosity: f64,
    /// The temperature at which the oil has that viscosity.
    #[input(TEMPERATURE)]
    pub temperature: f64,
    /// The base oil, from which the rest is guessed: mineral by default.
    #[input(default = Family::Mineral)]
    pub family: Family,
    /// The density at 15 °C, if it is known.
    #[input(DENSITY)]
    pub density15: Option<f64>,
}

/// The data sheets that come closest to one known viscosity.
#[apply(output!)]
#[derive(Copy, PartialEq)]
pub struct LikeOil {
    /// The kinematic viscosity at 40 °C of the oil that has exactly the known one.
    pub nu40: f64,
    /// The kinematic viscosity of that oil at 100 °C.
    pub nu100: f64,
    /// The nearest ISO grade.
    pub grade: usize,
    /// The temperature at which that grade has the known viscosity.
    pub grade_temperature: f64,
}

/// The ν₄₀ to search, in mm²/s: from that of the thinnest grade.
const NU40_RANGE: [f64; 2] = [2.2, 50_000.0];

/// The oil of a family that has a viscosity at a temperature, and the ISO grade nearest to it.
pub fn like_oil(known: &KnownViscosity) -> Result<LikeOil> {
    let KnownViscosity { viscosity, temperature, family, density15 } = *known;
    let sheet = |nu40: f64, temperature| DataSheet {
        family,
        density15,
        ..DataSheet::new(
            Viscosities::Indexed { nu40: nu40 * CENTISTOKES, index: None },
            temperature,
        )
    };
    let excess =
        |sheet: DataSheet| oil(&sheet).map_or(f64::NAN, |o| (o.viscosity / viscosity).ln());
    let unlike = || Error::out_of_range("viscosity", "No usual oil has it at this temperature.");

    let [thinnest, thickest] = NU40_RANGE.map(f64::ln);
    let nu40 = find_root(thinnest, thickest, 1e-10, |ln| excess(sheet(ln.exp(), temperature)));
    let nu40 = nu40.ok_or_else(unlike)?.exp();
    let distance = |grade: &usize| (*grade as f64 / nu40).ln().abs();
    let grade = GRADES.into_iter().min_by(|a, b| distance(a).total_cmp(&distance(b)));
    let grade = grade.ok_or_else(unlike)?;
    let exact = sheet(nu40, temperature);
    let graded = exact.in_grade(grade).ok_or_else(unlike)?;
    let at = |temperature| excess(DataSheet { temperature, ..graded });
    let grade_temperature = find_root(temperature - 40.0, temperature + 40.0, 1e-8, at);
    Ok(LikeOil {
        nu40: nu40 * CENTISTOKES,
        nu100: oil(&exact)?.nu100,
        grade,
        grade_temperature: grade_temperature.unwrap_or(temperature),
    })
}
