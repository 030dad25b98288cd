//! Cautions about the data and the fit.

use super::alpha::SEARCHED;
use super::solved::MAX_ERROR;
use super::theory::at_speed;
use super::{AlphaFit, Measured, MeasuredSeries, Theory};
use crate::base::units::measure::{ALPHA, SPEED};
use crate::physics::contact::{Conditions, InletHeating};
use crate::physics::film::isothermal_warnings;

/// Theories differ among themselves by this much in slope.
const NOTABLE_TREND: f64 = 0.05;

pub(super) fn on_fit(fit: &AlphaFit, series: &MeasuredSeries) -> Vec<String> {
    let (name, film, points) = (fit.name, fit.film.name(), series.speed.len());
    let row = series.theory(fit.model);
    let Some(alpha) = fit.alpha else {
        let [low, high] = SEARCHED.map(|alpha| ALPHA.show(alpha));
        return vec![match row {
            Some(row) if row.deviation.count == points => format!(
                "{name}: no α from {low} to {high} explains the {film}. Check the units and the \
                 viscosity; or the film hardly depends on α in this contact."
            ),
            _ => format!(
                "{name} lacks the {film} at some or all speeds, so it cannot fit α. Choose another model."
            ),
        }];
    };
    let mut notes = Vec::new();
    if let Some(trend) = alpha.trend
        && trend.margin.is_some_and(|margin| trend.value.abs() > margin.max(NOTABLE_TREND))
    {
        let (how, cause) = if trend.value < 0.0 {
            ("less", "starvation, inlet heating, shear thinning or a boundary film")
        } else {
            ("more", "a wrong zero of the film or a drifting temperature")
        };
        notes.push(format!(
            "The {film} rises {how} steeply than the model, by {:.2} in the slope, so no single α \
             describes it. Look for {cause}.",
            trend.value.abs()
        ));
    }
    if row.is_some_and(|row| !row.in_regime) {
        notes.push(format!("{name} was made for another regime than most of these points."));
    } else if let Some(outside @ 1..) = row.and_then(|row| row.outside_range) {
        notes.push(format!("{name} is outside its fitted range at {outside} of {points} points."));
    }
    if alpha.interval.is_none() {
        notes.push("One point gives α, but not its uncertainty.".to_owned());
    }
    notes
}

pub(super) fn on_data(base: &Conditions, series: &[MeasuredSeries]) -> Vec<String> {
    let (ratios, films): (Vec<_>, Vec<_>) =
        series.iter().partition(|one| one.quantity == Measured::Ratio);
    let points = films.iter().flat_map(|one| one.speed.iter().zip(one.values.iter()));
    let fastest = points.clone().map(|point| *point.0).fold(0.0, f64::max);
    let at_fastest = format!("the film at {}", SPEED.show(fastest));
    let heating = InletHeating::of(&at_speed(base, fastest));
    let mut notes = Vec::from_iter(heating.and_then(|heating| heating.note_on(&at_fastest)));
    if let Some((&speed, &thinnest)) = points.min_by(|a, b| a.1.total_cmp(b.1)) {
        notes.extend(isothermal_warnings(&at_speed(base, speed), thinnest));
    }
    if let Some(ratios) = ratios.first()
        && let inverted @ 1.. = ratios.values.iter().filter(|ratio| **ratio < 1.0).count()
    {
        let rows = ratios.values.len();
        notes.push(format!(
            "The minimum exceeds the central film in {inverted} of {rows} rows. Are the columns swapped?"
        ));
    }
    notes
}

pub(super) fn on_solver(series: &[MeasuredSeries]) -> impl Iterator<Item = String> {
    series.iter().filter(|one| one.quantity != Measured::Ratio).filter_map(|one| {
        let points = one.speed.len();
        let missed = points - one.theory(Theory::Solver.id()).map_or(0, |row| row.deviation.count);
        (missed > 0).then(|| {
            format!(
                "The solver leaves out the {} at {missed} of {points} points, where its error exceeds {:.0} %.",
                one.quantity.name(),
                100.0 * MAX_ERROR
            )
        })
    })
}
