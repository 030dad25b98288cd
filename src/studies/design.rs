//! The speed, viscosity, temperature or load that gives a wanted film.

use super::source::{FilmSource, FormulaOrSolver};
use crate::base::error::{Error, ErrorCode, Result};
use crate::base::input::{Declared, Keyed, Record, apply, choices, input};
use crate::base::note::Severity::Warning;
use crate::base::note::{Note, Noted};
use crate::base::numerics::roots::find_root;
use crate::base::numerics::spacing;
use crate::base::units::measure::{FORCE, SPEED, TEMPERATURE, VISCOSITY};
use crate::physics::contact::{Conditions, Contact};
use crate::physics::film::{AT_REST, warnings};
use crate::physics::lubricant::oil::DataSheet;
use serde::Serialize;
use std::ops::Range;

/// The input to find.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Unknown {
    /// The mean speed, at the same slide-roll ratio.
    Speed,
    /// The dynamic viscosity, at the same α.
    Viscosity,
    /// The temperature of an oil that has a data sheet.
    Temperature,
    /// The load.
    Load,
}

choices!(Unknown:
    "speed" => Speed, "viscosity" => Viscosity, "temperature" => Temperature, "load" => Load,
);

/// What is wanted.
#[apply(input!)]
#[input(rules = exactly_one)]
#[derive(Debug, Clone, Copy)]
pub enum Goal {
    /// A minimum film, m.
    Minimum(#[input(minimum: FILM > 0)] f64),
    /// A central film, m.
    Central(#[input(central: FILM > 0)] f64),
    /// A film ratio Λ.
    Lambda(#[input(lambda: NUMBER > 0)] f64),
}

fn exactly_one(keys: &Record) -> Result<()> {
    match Goal::KEYS.iter().filter(|key| keys.has(key)).count() {
        1 => Ok(()),
        _ => Err(Error::conflict("question", "Give one of minimum, central and lambda.")),
    }
}

/// A design question.
#[apply(input!)]
#[input(with(by: FormulaOrSolver))]
#[derive(Debug, Clone, Copy)]
pub struct Question {
    /// The input to find.
    pub unknown: Unknown,
    /// What it must give.
    #[input(flatten)]
    pub goal: Goal,
    /// Whether the solver gives the film, and not the recommended formula.
    #[input(from = by.is_solver())]
    pub by_solver: bool,
}

/// The answer, in SI.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Design {
    /// The input that gives the goal; none if no value does, and the first note says why.
    pub value: Option<f64>,
    /// The input's present value.
    pub present: f64,
    /// The surface speeds at the answer.
    pub speeds: Option<[f64; 2]>,
    /// The film that the goal stands for.
    pub target: f64,
    /// Why there is no answer, or what to beware of in it.
    pub notes: Vec<String>,
}

const SCAN_POINTS: usize = 200;
const MAX_STEPS: usize = 5;
/// Of ln(film/target). The solver's film jumps a little where it takes another grid, so near is near
/// enough; but on the thick side, or the answer for a Λ of 3 would be classed as mixed.
const CLOSE_ENOUGH: Range<f64> = 1e-4..0.004;
/// The load is searched up to this Hertz pressure.
const MAX_PRESSURE: f64 = 5e9;

struct Search<'a> {
    contact: &'a Contact,
    question: &'a Question,
    speed: f64,
    target: f64,
}

impl Search<'_> {
    fn contact_at(&self, log_value: f64) -> Option<Contact> {
        let (mut contact, value) = (*self.contact, log_value.exp());
        match self.question.unknown {
            Unknown::Speed => {
                [contact.u1, contact.u2] = [contact.u1, contact.u2].map(|u| u * value / self.speed)
            }
            Unknown::Viscosity => contact.lubricant.viscosity = value,
            Unknown::Load => contact.load = value,
            Unknown::Temperature => {
                let sheet = DataSheet { temperature: value, ..contact.lubricant.data_sheet? };
                contact.lubricant = contact.lubricant.with_data_sheet(sheet).ok()?;
            }
        }
        Some(contact)
    }

    /// ln(film/target), or NaN where there is no film.
    fn miss(&self, log_value: f64, source: FilmSource) -> f64 {
        let films = self.contact_at(log_value).and_then(|contact| {
            let films = source.films(&Conditions::new(&contact).ok()?).ok()?;
            films.central.zip(films.minimum).filter(|_| films.shortfall.is_none())
        });
        let is_central = matches!(self.question.goal, Goal::Central(_));
        films.map_or(f64::NAN, |(central, minimum)| {
            (if is_central { central } else { minimum } / self.target).ln()
        })
    }

    /// Where the formulas pass the target, nearest to the present value first. The recommendation
    /// jumps where it changes formula, so some of these are jumps and not roots.
    fn crossings(&self, [low, high]: [f64; 2], present: f64) -> Vec<f64> {
        let scan: Vec<_> = spacing::linear(low, high, SCAN_POINTS)
            .map(|x| (x, self.miss(x, FilmSource::Recommended)))
            .collect();
        let mut found: Vec<f64> = (scan.windows(2).filter(|pair| pair[0].1 * pair[1].1 <= 0.0))
            .filter_map(|pair| {
                find_root(pair[0].0, pair[1].0, 1e-12, |x| self.miss(x, FilmSource::Recommended))
            })
            .collect();
        found.sort_by(|a, b| (a - present).abs().total_cmp(&(b - present).abs()));
        found
    }

    /// Steps out from the formula's answer until the solver's film passes the target, and closes in.
    fn refine(&self, source: FilmSource, start: f64, [low, high]: [f64; 2]) -> Option<f64> {
        let miss = |x| {
            let miss = self.miss(x, source);
            if CLOSE_ENOUGH.contains(&miss) { 0.0 } else { miss - CLOSE_ENOUGH.start }
        };
        let first = Some(miss(start)).filter(|m| !m.is_nan())?;
        if first == 0.0 {
            return Some(start);
        }
        let thickens = matches!(self.question.unknown, Unknown::Speed | Unknown::Viscosity);
        let mut step = 0.01 * if thickens == (first < 0.0) { high - low } else { low - high };
        let mut near = start;
        for _ in 0..MAX_STEPS {
            let far = (near + step).clamp(low, high);
            if Some(miss(far)).filter(|m| !m.is_nan())? * first <= 0.0 {
                let root = find_root(near, far, 1e-5 * (high - low), miss)?;
                return (miss(root).abs() < 0.01).then_some(root);
            }
            (near, step) = (far, 2.0 * step);
        }
        None
    }
}

/// The speed, viscosity, temperature or load that gives a film or a Λ.
pub fn solve_for(contact: &Contact, question: &Question) -> Result<Design> {
    solve_for_with_notes(contact, question).map(Noted::into_result)
}

/// Like [`solve_for`], with the notes as data.
pub fn solve_for_with_notes(contact: &Contact, question: &Question) -> Result<Noted<Design>> {
    let conditions = Conditions::new(contact)?;
    if conditions.is_at_rest() {
        return Err(Error::out_of_range("u1", AT_REST));
    }
    question.check_limits()?;
    let missing = |field, reason: &str| Error::new(ErrorCode::Missing, field, reason);
    let target = match question.goal {
        Goal::Minimum(film) | Goal::Central(film) => film,
        Goal::Lambda(lambda) => {
            let roughness = contact.roughness.filter(|rq| *rq > 0.0);
            lambda
                * roughness
                    .ok_or_else(|| missing("roughness", "Λ needs a roughness above zero."))?
        }
    };
    let (measure, present, range) = match question.unknown {
        Unknown::Speed => (&SPEED, conditions.speed, [1e-6, 300.0]),
        Unknown::Viscosity => (&VISCOSITY, contact.lubricant.viscosity, [2e-4, 100.0]),
        Unknown::Load => {
            let power = if conditions.hertz.ry.is_some() { 3 } else { 2 };
            let heaviest =
                contact.load * (MAX_PRESSURE / conditions.hertz.max_pressure).powi(power);
            (&FORCE, contact.load, [1e-12 * heaviest, heaviest])
        }
        Unknown::Temperature => {
            let reason = "A temperature can only be found for an oil that is given by its grade or data sheet.";
            let sheet = contact
                .lubricant
                .data_sheet
                .ok_or_else(|| missing("lubricant.dataSheet", reason))?;
            (&TEMPERATURE, sheet.temperature, DataSheet::TEMPERATURES)
        }
    };
    let search = Search { contact, question, speed: conditions.speed, target };
    let logs = range.map(f64::ln);
    let crossings = search.crossings(logs, present.ln());
    let source = FilmSource::solver_if(question.by_solver);
    let root = if source.is_numerical() {
        crossings.first().and_then(|start| search.refine(source, *start, logs))
    } else {
        crossings.iter().copied().find(|x| search.miss(*x, source).abs() < 1e-6)
    };
    let answer = root.and_then(|x| search.contact_at(x));
    let notes = match (answer, crossings.first()) {
        (Some(answer), _) => warnings(&Conditions::new(&answer)?, target),
        (None, None) => {
            let text = "By the formulas, no value from <least> to <most> gives this film.";
            let note = Note::new(Warning, "out-of-reach", text);
            vec![note.with("least", measure, range[0]).with("most", measure, range[1])]
        }
        (None, Some(near)) => {
            let (code, text) = if source.is_numerical() { UNCONFIRMED } else { JUMPED };
            vec![Note::new(Warning, code, text).with("near", measure, near.exp())]
        }
    };
    let (value, speeds) = (root.map(f64::exp), answer.map(|found| [found.u1, found.u2]));
    Ok(Noted::new(notes, |notes| Design { value, present, speeds, target, notes }))
}

const UNCONFIRMED: (&str, &str) = (
    "target-unconfirmed",
    "The formulas point to about <near>, but the solver does not reach this film to 1 % near there.",
);
const JUMPED: (&str, &str) = (
    "target-in-jump",
    "The recommended formula changes at <near>, and its film jumps past the target. Use the solver.",
);
