//! Every grade, the thinnest that is enough, and how hot the present oil may run.

use super::range::GradeRange;
use super::trial::Trial;
use super::{Need, OilFilm, OilQuestion};
use crate::base::units::measure::TEMPERATURE;
use crate::base::{Declared, Error, ErrorCode, Result, apply, output};
use crate::physics::lubricant::oil::{DataSheet, Family, GRADES, ZERO_CELSIUS};
use crate::physics::lubricant::{Lubricant, PressureLaw, Roelands};
use crate::studies::Source;
use crate::studies::limit::{Limit, LimitSearch};

/// The answer, in SI.
#[apply(output!)]
pub struct OilChoice {
    /// The running temperature.
    pub temperature: f64,
    /// What an oil must give, as asked or by default.
    pub need: Need,
    /// The base oil of all grades: that of the present oil's data sheet, or else mineral.
    pub family: Family,
    /// The viscosity index of all grades: the present oil's, or else 100.
    pub viscosity_index: f64,
    /// What judged the advice.
    #[cfg_attr(feature = "wasm", tsify(type = "'formula' | 'solver'"))]
    pub source: Source,
    /// The grades, thinnest first, but for any that is no liquid at this temperature. The solver
    /// takes those on both sides of each change in the verdict, and the others' estimates are
    /// corrected to agree.
    pub grades: Vec<GradeFilm>,
    /// The number of the thinnest grade that suffices, if any does.
    pub thinnest_grade: Option<usize>,
    /// The present oil.
    pub present: OilFilm,
    /// The highest temperature at which that suffices, rounded down. There is none if it does not
    /// from −20 °C up, or if its data do not say how it thins.
    pub hottest: Option<f64>,
    /// Whether that is 150 °C, where the search ends.
    pub is_hottest_capped: bool,
}

/// One grade.
#[apply(output!)]
#[derive(Copy)]
pub struct GradeFilm {
    /// The grade's number in ISO 3448.
    pub grade: usize,
    /// What it gives.
    #[serde(flatten)]
    pub film: OilFilm,
}

/// Where the hottest temperature is sought, from the top.
const SEARCHED: [f64; 2] = [ZERO_CELSIUS + 150.0, ZERO_CELSIUS - 20.0];
const SEARCH_STEPS: usize = 12;

/// The film in each ISO grade at the running temperature, the thinnest that suffices, and how hot the
/// present oil may run. Unless the question says otherwise, the solver has confirmed that advice.
///
/// ```
/// use oilfilm::grades::{Lubricated, OilQuestion, which_oil};
/// use oilfilm::machine::{BearingSize, RingLoad, RollingBearing};
/// let (size, load) = (BearingSize::Designated("6310".parse()?), RingLoad::combined(5e3, 1e3));
/// let bearing = RollingBearing::new(size, load, 157.0, oilfilm::Lubricant::new(0.017, 17e-9));
/// let mut question = OilQuestion::new(Lubricated::Bearing(bearing));
/// question.temperature = Some(343.15);
/// assert_eq!(which_oil(&question)?.thinnest_grade, Some(46));
/// # Ok::<(), oilfilm::Error>(())
/// ```
pub fn which_oil(question: &OilQuestion) -> Result<OilChoice> {
    question.check_limits()?;
    let trial = Trial::new(&question.subject, question.need)?;
    let present = trial.present_oil();
    if present.origin.is_some() && question.temperature.is_some() {
        return Err(Error::conflict("temperature", "The oil already gives it."));
    }
    let known = question.temperature.or(present.temperature()).or(trial.given_temperature());
    let temperature = known.ok_or_else(|| {
        let reason = "A grade's viscosity depends on the running temperature. Give it.";
        Error::new(ErrorCode::Missing, "temperature", reason)
    })?;
    let source = question.source;
    let at_present = trial.present(source)?;

    let (sheet, laws) = (present.data_sheet(), laws_of_grades(present));
    let estimate = |grade| {
        let sheet = sheet
            .map_or_else(|| DataSheet::of_grade(grade, temperature), |own| own.in_grade(grade));
        let oil = laws.with_data_sheet(sheet?).ok()?;
        Some((oil, GradeFilm { grade, film: trial.film(oil, Source::Estimate).ok()? }))
    };
    let (oils, mut grades): (Vec<_>, Vec<_>) = GRADES.into_iter().filter_map(estimate).unzip();
    if source == Source::Solver && at_present.minimum > 0.0 {
        GradeRange::confirm(&trial, &oils, at_present, &mut grades);
    }
    let (family, hottest) =
        (sheet.map(|own| own.family).unwrap_or_default(), hottest(&trial, source));
    Ok(OilChoice {
        temperature,
        need: trial.need,
        family,
        viscosity_index: sheet.map_or(family.usual_index(), |own| own.index()),
        source,
        thinnest_grade: grades.iter().find(|one| one.film.suffices).map(|one| one.grade),
        grades,
        present: at_present,
        hottest,
        is_hottest_capped: hottest == Some(SEARCHED[0]),
    })
}

/// The present oil's laws, as far as they suit any data sheet.
fn laws_of_grades(present: Lubricant) -> Lubricant {
    let pressure_law = match present.pressure_law {
        PressureLaw::Barus => PressureLaw::Barus,
        PressureLaw::Roelands(law) => PressureLaw::Roelands(Roelands { temperature: None, ..law }),
        PressureLaw::Yasutomi(_) => PressureLaw::Roelands(Roelands::default()),
    };
    Lubricant { pressure_law, ..present }
}

fn hottest(trial: &Trial, source: Source) -> Option<f64> {
    let oil = trial.present_oil();
    let present = oil.origin.and(oil.beta()).and(oil.temperature())?;
    let margin = &|temperature, source| {
        let film = oil.at_temperature(temperature).and_then(|oil| trial.film(oil, source));
        let is_judged = |film: &OilFilm| film.is_solved || source == Source::Estimate;
        film.ok().filter(is_judged).map_or(f64::NAN, |film| film.margin.ln())
    };
    let search =
        LimitSearch { measure: &TEMPERATURE, range: SEARCHED, scan: SEARCH_STEPS, present, margin };
    match search.find(source) {
        Limit::At(found) => Some(search.rounded(found.value)),
        Limit::BeyondRange => Some(SEARCHED[0]),
        Limit::OutOfReach(_) | Limit::NotFollowed(_) => None,
    }
}
