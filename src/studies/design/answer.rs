//! The answer to a question, or why it has none.

use super::variation::Variation;
use super::{Goal, Question, Unknown};
use crate::base::Severity::{Caution, Warning};
use crate::base::numerics::spacing;
use crate::base::units::measure::FILM;
use crate::base::{
    Declared, Error, ErrorCode, Note, Noted, Notes, Result, Samples, apply, has_notes, output,
};
use crate::physics::contact::{Conditions, Contact};
use crate::physics::real_oil::Effects;
use crate::studies::Source;
use crate::studies::limit::{Limit, LimitSearch, Sample};

const SCAN_POINTS: usize = 60;
const CURVE_POINTS: usize = 25;
/// The curve reaches past the answer and the present value by this factor, or by so many K.
const CURVE_REACH: f64 = 4.0;
const CURVE_REACH_KELVIN: f64 = 25.0;
/// A limit with more margin than this is not the last value that suffices.
const LOOSE_MARGIN: f64 = 0.03;
/// With more margin than this by the estimate, the present value is not solved to see that it holds.
const SURE_MARGIN: f64 = 1.0;

/// The answer, in SI.
#[apply(output!)]
pub struct Design {
    /// The lowest speed or viscosity, or the highest temperature or load, that gives the goal. By the
    /// solver it is rounded to three digits, on its safe side. If there is none, the first note says why.
    pub value: Option<f64>,
    /// The input's present value.
    pub present: f64,
    /// The surface speeds at the answer.
    pub speeds: Option<[f64; 2]>,
    /// The film that the goal stands for.
    pub target: f64,
    /// What gave the answer.
    #[cfg_attr(feature = "wasm", tsify(type = "'formula' | 'solver'"))]
    pub source: Source,
    /// The estimated film round the answer and the present value.
    pub curve: DesignCurve,
    /// Why there is no answer, or what to beware of in it.
    pub notes: Notes,
}

has_notes!(Design);

/// The film that the goal is about, against the unknown.
#[apply(output!)]
pub struct DesignCurve {
    /// The values of the unknown.
    pub x: Samples,
    /// The instant estimate at each; NaN where there is none.
    pub film: Samples,
}

/// Like [`solve_for`], but at once: by the instant estimate, whatever source the question
/// names.
pub fn estimate_for(contact: &Contact, question: &Question) -> Result<Noted<Design>> {
    solve_for(contact, &Question { source: Source::Estimate, ..*question })
}

/// The speed, viscosity, temperature or load that gives a film or a Λ.
pub fn solve_for(contact: &Contact, question: &Question) -> Result<Noted<Design>> {
    let conditions = Conditions::new(contact)?;
    let effects = Effects::new(&conditions, &question.oil)?;
    conditions.check_moving()?;
    question.check_limits()?;
    let (target, source) = (target(contact, question.goal)?, question.source);
    let variation = Variation::new(conditions, &effects, question)?;
    let Variation { measure, range, present, .. } = variation;
    let margin = &|value, source| (variation.film_at(value, source) / target).ln();
    let search = LimitSearch { measure, range, scan: SCAN_POINTS, present, margin };

    let limit = search.find(source);
    let mut notes = Vec::from_iter(note_on(&limit, &search, source, target));
    let value = if let Limit::At(found) = limit { Some(found.value) } else { None };
    let answer = value.and_then(|value| variation.contact_at(value));
    if let Some(answer) = &answer {
        let effects = variation.effects(answer)?;
        notes.extend(effects.estimate(answer).caution().filter(|_| source == Source::Estimate));
        notes.extend(effects.film_warnings(answer, target));
        if source == Source::Solver {
            let of_solution = variation.solver_notes(answer)?;
            let is_new = |note: &Note| notes.iter().all(|known| known.code != note.code);
            notes.extend(Vec::from_iter(of_solution.into_iter().filter(is_new)));
        }
    }
    notes.extend(effects.note_on_guesses());
    let speeds = answer.map(|found| [found.contact.u1, found.contact.u2]);
    let curve = curve(&variation, question.unknown, value.unwrap_or(present));
    Ok(Noted::new(Design { value, present, speeds, target, source, curve, notes }))
}

fn target(contact: &Contact, goal: Goal) -> Result<f64> {
    match goal {
        Goal::Minimum(film) | Goal::Central(film) => Ok(film),
        Goal::Lambda(lambda) => {
            let reason = "Λ needs a roughness above zero.";
            let roughness = contact.roughness.filter(|rq| *rq > 0.0);
            Ok(lambda
                * roughness.ok_or_else(|| Error::new(ErrorCode::Missing, "roughness", reason))?)
        }
    }
}

fn note_on(limit: &Limit, search: &LimitSearch, source: Source, target: f64) -> Option<Note> {
    let LimitSearch { measure, range, present, margin, .. } = *search;
    let near = |severity, code, text: &str, Sample { value, margin }: Sample| {
        let note = Note::new(severity, code, text).with("near", measure, value);
        if margin.is_finite() { note.with("film", &FILM, target * margin.exp()) } else { note }
    };
    let is_lost_again = |found: Sample| {
        search.is_safer(present, found.value)
            && margin(present, Source::Estimate) < SURE_MARGIN
            && margin(present, source) < 0.0
    };
    Some(match *limit {
        Limit::At(found) if is_lost_again(found) => {
            let text = "At the present <present>, heat has made the film too thin again.";
            Note::new(Warning, "target-lost-again", text).with("present", measure, present)
        }
        Limit::At(found) if found.margin > LOOSE_MARGIN => {
            let text = "At <near> the film is still <film>. Past that, it jumps below the target or \
                cannot be calculated, so the true limit may lie further out.";
            near(Caution, "target-in-jump", text, found)
        }
        Limit::At(_) => return None,
        Limit::BeyondRange => {
            let text = "There is no limit to find: the film is thick enough even at <end>, where the \
                search ends.";
            Note::new(Warning, "out-of-reach", text).with("end", measure, range[0])
        }
        Limit::OutOfReach(best) if best.margin.is_finite() => {
            let text = "No value gives this film. It is thickest near <near>, at about <film>.";
            near(Warning, "target-past-peak", text, best)
        }
        Limit::NotFollowed(last) if last.margin.is_finite() => {
            let text = "The film is still about <film> at <near>, and the solver cannot follow it \
                further to the target.";
            near(Warning, "target-not-followed", text, last)
        }
        Limit::OutOfReach(start) | Limit::NotFollowed(start) => {
            near(Warning, "target-unconfirmed", "No film can be calculated near <near>.", start)
        }
    })
}

fn curve(variation: &Variation, unknown: Unknown, answer: f64) -> DesignCurve {
    let [least, most] = [answer.min(variation.present), answer.max(variation.present)];
    let x: Samples = if unknown == Unknown::Temperature {
        spacing::linear(least - CURVE_REACH_KELVIN, most + CURVE_REACH_KELVIN, CURVE_POINTS)
            .collect()
    } else {
        spacing::logarithmic(least / CURVE_REACH, most * CURVE_REACH, CURVE_POINTS).collect()
    };
    let film = x.iter().map(|value| variation.film_at(*value, Source::Estimate)).collect();
    DesignCurve { x, film }
}
