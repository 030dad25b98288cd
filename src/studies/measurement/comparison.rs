//! Every theory against the measurements.

use super::alpha::Search;
use super::solved::SolvedFilms;
use super::theory::{at_speed, predicted, with_alpha};
use super::{
    AlphaEstimate, ComparisonOptions, Measured, MeasuredSeries, Measurements, TheorySeries, notes,
};
use crate::base::numerics::spacing;
use crate::base::{
    Error, Noted, Notes, OnProgress, Report, Result, Samples, apply, has_notes, output,
};
use crate::physics::contact::{Conditions, Contact};
use crate::physics::film::{MODELS, Model, Recommendation, model_by_id};
use crate::physics::real_oil::{Effects, RealOil};
use crate::studies::source::{FilmSource, Source, Theory};

const CURVE_POINTS: usize = 41;

/// Measurements against theory, in SI.
#[apply(output!)]
pub struct MeasurementComparison {
    /// The speeds of every `curve`.
    pub curve_speed: Samples,
    /// The central film, the minimum and their ratio, as far as they were measured.
    pub series: Vec<MeasuredSeries>,
    /// The effective α by the chosen model.
    pub fit: AlphaFit,
    /// For each series, the chosen model at the fitted α; NaN where it has no value. Empty if no α was found.
    pub fitted_curves: Vec<Samples>,
    /// What to know about the data and the fit.
    pub notes: Notes,
}

has_notes!(MeasurementComparison);

/// The effective α, and what it rests on.
#[apply(output!)]
pub struct AlphaFit {
    /// The formula's id, or `solver`.
    pub model: &'static str,
    /// The model's name for people.
    pub name: &'static str,
    /// The film that was fitted.
    pub film: Measured,
    /// The result; a note says why there is none.
    pub alpha: Option<AlphaEstimate>,
    /// The least and greatest α by the formulas that suit the regime.
    pub spread: Option<[f64; 2]>,
}

/// Holds measured films against each formula and, on request, the solver, and fits α. The
/// measured speeds replace the contact's.
///
/// ```
/// use oilfilm::measurement::{compare_measurements, read_measurements};
/// use oilfilm::{Contact, Geometry, Lubricant};
///
/// let table = "speed (m/s),central (nm)\n0.5,140\n1,228\n2,361";
/// let file = read_measurements(table.as_bytes(), &Default::default())?.result;
/// let rig = Contact {
///     geometry: Geometry::Point { rx: 0.0127, ry: 0.0127 },
///     modulus: 120e9,
///     load: 20.0,
///     u1: 1.0,
///     u2: 1.0,
///     lubricant: Lubricant::new(0.04, 20e-9),
///     roughness: None,
/// };
/// let fit = compare_measurements(&rig, &file.into(), &Default::default())?.result.fit;
/// println!("{:.1}/GPa by {}", fit.alpha.unwrap().value * 1e9, fit.name);
/// # Ok::<(), oilfilm::Error>(())
/// ```
pub fn compare_measurements(
    contact: &Contact,
    measurements: &Measurements,
    options: &ComparisonOptions,
) -> Result<Noted<MeasurementComparison>> {
    compare_measurements_with_progress(contact, measurements, options, None)
}

/// Like [`compare_measurements`], and reports a guess at the share of the solving that is done.
pub fn compare_measurements_with_progress(
    contact: &Contact,
    measurements: &Measurements,
    options: &ComparisonOptions,
    mut on_progress: OnProgress,
) -> Result<Noted<MeasurementComparison>> {
    let base = Conditions::new(contact)?;
    let (oil, effects) = (options.oil, Effects::new(&base, &options.oil)?);
    measurements.validate()?;
    let range = measurements.speed_range();
    let curve_speed: Samples = spacing::logarithmic(range[0], range[1], CURVE_POINTS).collect();
    let mut series: Vec<_> = (Measured::ALL.into_iter())
        .filter_map(|quantity| MeasuredSeries::new(measurements, quantity))
        .collect();
    let film = options.film.unwrap_or(series[0].quantity);
    let is_fitted = |one: &MeasuredSeries| one.quantity == film && film != Measured::Ratio;
    let fitted = series.iter().position(is_fitted).ok_or_else(|| {
        Error::conflict("film", format!("There is no measured {} to fit.", film.name()))
    })?;
    let usual = recommended(&at_speed(&base, (range[0] * range[1]).sqrt()), film);
    let chosen = match options.model {
        None | Some(Theory::Own(Source::Estimate)) => usual,
        Some(theory) => theory,
    };
    chosen.check_kind(&base, "model", chosen.name())?;

    for one in &mut series {
        let formulas =
            MODELS.iter().filter_map(|model| one.by_formula(model, oil, &base, &curve_speed));
        one.theories = formulas.collect();
    }
    let spread = series[fitted].alpha_spread();
    let fits_solver = chosen.with(oil).is_numerical();
    // A numerical fit starts from the usual formula's.
    let mut alpha =
        series[fitted].fit_formula((if fits_solver { usual } else { chosen }).with(oil), &base);
    let numerical = (fits_solver || options.solver).then(|| Source::Solver.with(oil));
    if let Some(source) = numerical {
        // A fit takes an unknown number of sweeps, so each gets a share of what is left.
        let (share, mut done) = (if fits_solver { 0.35 } else { 1.0 }, 0.0);
        let mut sweep = |conditions: &Conditions| {
            let (from, width) = (done, share * (1.0 - done));
            done += width;
            let report = &mut |part: &f64| on_progress.report(|| from + width * part);
            SolvedFilms::new(source, conditions, range, &mut Some(report))
        };
        let solved = sweep(&base);
        if fits_solver {
            let MeasuredSeries { speed, values, .. } = &series[fitted];
            let predict = |alpha| Some(sweep(&with_alpha(&base, alpha)?).at(film, speed));
            alpha = alpha.and_then(|near| Search::SOLVER.fit(near.value, (speed, values), predict));
        }
        for one in &mut series {
            let (quantity, own_alpha) =
                (one.quantity, alpha.filter(|_| fits_solver && one.quantity == film));
            let row = one.against(source, &curve_speed, |speeds| solved.at(quantity, speeds));
            one.theories.splice(..0, row.map(|row| TheorySeries { alpha: own_alpha, ..row }));
        }
    }
    let fit = AlphaFit { model: chosen.id(), name: chosen.name(), film, alpha, spread };
    let ideal = Effects::default();
    let mut notes = notes::on_fit(&fit, &series[fitted]);
    notes.extend(notes::on_data(
        &base,
        if chosen.has_effects() { &effects } else { &ideal },
        &series,
    ));
    notes.extend(numerical.into_iter().flat_map(|source| notes::on_solver(source, &series)));
    let fitted = alpha.and_then(|alpha| with_alpha(&base, alpha.value));
    let fitted_curves = fitted
        .map_or_else(Vec::new, |fitted| curves(chosen.with(oil), &fitted, &series, &curve_speed));
    Ok(Noted::new(MeasurementComparison { curve_speed, series, fit, fitted_curves, notes }))
}

/// For each series, its quantity at these rising speeds.
fn curves(
    source: FilmSource,
    conditions: &Conditions,
    series: &[MeasuredSeries],
    speeds: &[f64],
) -> Vec<Samples> {
    let range = [speeds[0], speeds[speeds.len() - 1]];
    let solved =
        source.is_numerical().then(|| SolvedFilms::new(source, conditions, range, &mut None));
    let curve = |one: &MeasuredSeries| match &solved {
        Some(solved) => solved.at(one.quantity, speeds),
        None => predicted(source, conditions, one.quantity, speeds),
    };
    series.iter().map(curve).map(Samples).collect()
}

fn recommended(conditions: &Conditions, film: Measured) -> Theory {
    let Recommendation { central_model, minimum_model, .. } = Recommendation::new(conditions);
    let id = if film == Measured::Central { central_model } else { minimum_model };
    let gives_film = |model: &&'static Model| {
        predicted(FilmSource::Formula(model, RealOil::IDEAL), conditions, film, &[conditions.speed])
            [0]
        .is_finite()
    };
    // Moes' line formula has no minimum of its own.
    let others = MODELS.iter().copied().filter(|model| model.is_for(conditions));
    let mut models = id.and_then(model_by_id).into_iter().chain(others);
    Theory::Formula(models.clone().find(gives_film).or(models.next()).unwrap_or(MODELS[0]))
}
