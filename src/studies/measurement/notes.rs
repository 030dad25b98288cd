//! Cautions about the data and the fit.

use super::alpha::SEARCHED;
use super::solved::MAX_ERROR;
use super::theory::at_speed;
use super::{AlphaFit, Measured, MeasuredSeries};
use crate::base::Note;
use crate::base::Severity::{Caution, Warning};
use crate::base::units::measure::{ALPHA, SPEED};
use crate::physics::contact::Conditions;
use crate::physics::film::film_warnings;
use crate::physics::real_oil::Effects;
use crate::studies::source::FilmSource;

/// Theories differ among themselves by this much in slope.
const NOTABLE_TREND: f64 = 0.05;

pub(super) fn on_fit(fit: &AlphaFit, series: &MeasuredSeries) -> Vec<Note> {
    let (name, film, points) = (fit.name, fit.film.name(), series.speed.len());
    let row = series.theory(fit.model);
    let Some(alpha) = fit.alpha else {
        return vec![match row {
            Some(row) if row.deviation.count == points => {
                let text = format!(
                    "{name}: no α from <least> to <most> explains the {film}. Check the units and \
                     the viscosity; or the film hardly depends on α in this contact."
                );
                let note = Note::new(Warning, "no-alpha-fits", text);
                note.with("least", &ALPHA, SEARCHED[0]).with("most", &ALPHA, SEARCHED[1])
            }
            _ => {
                let text = format!(
                    "{name} lacks the {film} at some or all speeds, so it cannot fit α. Choose \
                     another model."
                );
                Note::new(Warning, "model-lacks-film", text)
            }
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
        let text = format!(
            "The {film} rises {how} steeply than the model, by {:.2} in the slope, so no single α \
             describes it. Look for {cause}.",
            trend.value.abs()
        );
        notes.push(Note::new(Warning, "other-slope", text).number("slope", trend.value));
    }
    if row.is_some_and(|row| !row.in_regime) {
        let text = format!("{name} was made for another regime than most of these points.");
        notes.push(Note::new(Caution, "other-regime", text));
    } else if let Some(outside @ 1..) = row.and_then(|row| row.outside_range) {
        let text = format!("{name} is outside its fitted range at {outside} of {points} points.");
        notes.push(Note::new(Caution, "outside-range", text).count("points", outside));
    }
    if alpha.interval.is_none() {
        let text = "One point gives α, but not its uncertainty.";
        notes.push(Note::new(Caution, "one-point", text));
    }
    notes
}

pub(super) fn on_data(
    base: &Conditions,
    effects: &Effects,
    series: &[MeasuredSeries],
) -> Vec<Note> {
    let (ratios, films): (Vec<_>, Vec<_>) =
        series.iter().partition(|one| one.quantity == Measured::Ratio);
    let points = films.iter().flat_map(|one| one.speed.iter().zip(one.values.iter()));
    let fastest = points.clone().map(|point| *point.0).fold(0.0, f64::max);
    let heating = effects.heat_left_out(&at_speed(base, fastest));
    let heated = heating.and_then(|heating| heating.note_on("the film at <speed>"));
    let mut notes = Vec::from_iter(heated.map(|note| note.with("speed", &SPEED, fastest)));
    if let Some((&speed, &thinnest)) = points.min_by(|a, b| a.1.total_cmp(b.1)) {
        notes.extend(film_warnings(&at_speed(base, speed), thinnest));
    }
    if let Some(ratios) = ratios.first()
        && let inverted @ 1.. = ratios.values.iter().filter(|ratio| **ratio < 1.0).count()
    {
        let rows = ratios.values.len();
        let text = format!(
            "The minimum exceeds the central film in {inverted} of {rows} rows. Are the columns swapped?"
        );
        notes.push(Note::new(Warning, "minimum-above-central", text).count("rows", inverted));
    }
    notes
}

pub(super) fn on_solver(
    source: FilmSource,
    series: &[MeasuredSeries],
) -> impl Iterator<Item = Note> {
    series.iter().filter(|one| one.quantity != Measured::Ratio).filter_map(move |one| {
        let points = one.speed.len();
        let missed = points - one.theory(source.theory().id()).map_or(0, |row| row.deviation.count);
        (missed > 0).then(|| {
            let text = format!(
                "The solver leaves out the {} at {missed} of {points} points, where its error exceeds {:.0} %.",
                one.quantity.name(),
                100.0 * MAX_ERROR
            );
            Note::new(Caution, "unresolved-points", text).count("points", missed)
        })
    })
}
