//! The Stribeck curve by both models of a summit.

use super::options::SPEED_LIMITS;
use super::population::Population;
use super::sharing::{RoughContact, SummitModel};
use super::{Factors, SmoothFilm, StribeckOptions, StribeckPoint, Summits};
use crate::base::Samples;
use crate::base::error::{Error, Result};
use crate::base::input::Declared;
use crate::base::note::Severity::{Caution, Info, Warning};
use crate::base::note::{Note, Noted};
use crate::base::numerics::roots::find_root;
use crate::base::numerics::spacing;
use crate::base::units::measure::{FILM, NUMBER, PRESSURE, SPEED};
use crate::physics::contact::{Conditions, Contact, InletHeating};
use crate::physics::film::{MOLECULAR_FILM, YIELD_PRESSURE};
use serde::Serialize;
use std::ops::RangeInclusive;

/// σ* over Rq, which is mostly near 0.7.
const LIKELY_SPREAD: RangeInclusive<f64> = 0.3..=1.5;
/// Ten times the usual n β σ*.
const CROWDED: f64 = 0.5;

/// Friction against speed, in SI.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Stribeck {
    /// u₁ + u₂ at each point, in equal ratios.
    pub sum_speeds: Samples,
    /// That of the contact itself.
    pub own_sum_speed: f64,
    /// With boundary-lubricated summits: the ML model of Sloetjes' thesis.
    pub boundary: StribeckCurve,
    /// With a micro-EHL film under each summit.
    pub micro_ehl: StribeckCurve,
    /// The sum speed above which touching summits carry less than 1 % of the load.
    pub lift_off_speed: Option<f64>,
    /// Where the models stop holding.
    pub notes: Vec<String>,
}

/// One model's answer.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct StribeckCurve {
    /// One for each speed.
    pub points: Vec<StribeckPoint>,
    /// At the contact's own speed, unless it is at rest.
    pub own: Option<StribeckPoint>,
}

const LIFT_OFF_SHARE: f64 = 0.01;

/// Friction from boundary to full-film lubrication.
///
/// ```
/// use oilfilm::stribeck::{StribeckOptions, Summits, stribeck};
/// # use oilfilm::{Contact, Geometry, Lubricant};
/// # let contact = Contact { geometry: Geometry::Point { rx: 0.05, ry: 0.05 }, modulus: 231e9,
/// #     load: 90.0, u1: 0.1, u2: 0.0, lubricant: Lubricant::new(0.02, 15e-9), roughness: None };
/// let summits = Summits::Gaussian {
///     radius: 93e-6, per_square_millimetre: 25_500.0, spread: 18e-9, offset: 18e-9, roughness: 25e-9,
/// };
/// let curve = stribeck(&contact, &StribeckOptions { points: 5, ..StribeckOptions::new(summits, 12e6) })?;
/// assert!(curve.micro_ehl.points[0].friction < curve.boundary.points[0].friction);
/// # Ok::<(), oilfilm::Error>(())
/// ```
pub fn stribeck(contact: &Contact, options: &StribeckOptions) -> Result<Stribeck> {
    stribeck_with_progress(contact, options, &mut |_| ())
}

/// Like [`stribeck`], and reports the share that is done after each speed.
pub fn stribeck_with_progress(
    contact: &Contact,
    options: &StribeckOptions,
    on_progress: &mut dyn FnMut(f64),
) -> Result<Stribeck> {
    stribeck_with_notes(contact, options, SmoothFilm::default(), on_progress)
        .map(Noted::into_result)
}

/// Like [`stribeck_with_progress`], with a choice of film, and the notes as data.
pub fn stribeck_with_notes(
    contact: &Contact,
    options: &StribeckOptions,
    film: SmoothFilm,
    on_progress: &mut dyn FnMut(f64),
) -> Result<Noted<Stribeck>> {
    let rough = checked(contact, options, film)?;
    let [slowest, fastest] = options.sum_speeds;
    let sum_speeds: Samples = spacing::logarithmic(slowest, fastest, options.points).collect();
    let own_sum_speed = 2.0 * rough.smooth.speed;
    let curve = |model, on_point: &mut dyn FnMut(f64)| StribeckCurve {
        points: (sum_speeds.iter().enumerate())
            .map(|(i, speed)| {
                let point = rough.at(*speed, model);
                on_point((i + 1) as f64 / options.points as f64);
                point
            })
            .collect(),
        own: (own_sum_speed > 0.0).then(|| rough.at(own_sum_speed, model)),
    };
    // The micro films take nearly all the time.
    let boundary = curve(SummitModel::Boundary, &mut |_| ());
    let micro_ehl = curve(SummitModel::MicroEhl, on_progress);
    let excess = |x: f64| rough.at(x.exp(), SummitModel::Boundary).summit_share - LIFT_OFF_SHARE;
    let [low, high] = [SPEED_LIMITS.start(), SPEED_LIMITS.end()].map(|speed| speed.ln());
    let lift_off_speed = find_root(low, high, 1e-6, excess).map(f64::exp);
    let notes = notes(&rough, &sum_speeds, &micro_ehl.points);
    Ok(Noted::new(notes, |notes| Stribeck {
        sum_speeds,
        own_sum_speed,
        boundary,
        micro_ehl,
        lift_off_speed,
        notes,
    }))
}

fn checked<'a>(
    contact: &Contact,
    options: &'a StribeckOptions,
    film: SmoothFilm,
) -> Result<RoughContact<'a>> {
    let Factors { radius, roughness, eyring_stress, alpha, viscosity } = options.factors;
    for factor in [radius, roughness, eyring_stress, alpha, viscosity] {
        NUMBER.within("factors", factor, 0.01, 100.0)?;
    }
    options.check_limits()?;
    if options.sum_speeds[1] <= options.sum_speeds[0] {
        return Err(Error::conflict("sumSpeeds[1]", "It must be greater than the least speed."));
    }
    let mut varied = *contact;
    varied.lubricant.alpha *= alpha;
    varied.lubricant.viscosity *= viscosity;
    Ok(RoughContact {
        smooth: Conditions::new(&varied)?,
        population: Population::new(&options.summits, &options.factors)?,
        eyring_stress: eyring_stress * options.eyring_stress,
        options,
        film,
    })
}

fn notes(rough: &RoughContact, speeds: &[f64], points: &[StribeckPoint]) -> Vec<Note> {
    let is_molecular = |point: &StribeckPoint| point.micro_film.is_some_and(|h| h < MOLECULAR_FILM);
    let molecular = points.iter().rposition(is_molecular).map(|last| {
        let text = "Up to a sum speed of about <speed>, the mean micro film is of molecular size. Oil \
            no longer flows as a liquid there, so the boundary curve is the safer one.";
        Note::new(Caution, "molecular-micro-film", text).with("speed", &SPEED, speeds[last])
    });
    let density: f64 = rough.population.classes.iter().map(|class| class.density).sum();
    let checks = [
        (
            rough.smooth.fluid.alpha == 0.0,
            Info,
            "isoviscous-summits",
            "With α = 0 the summits build no film of their own, so both models agree.",
        ),
        (
            density * rough.smooth.hertz.area < 100.0,
            Caution,
            "few-summits",
            "The contact holds fewer than 100 summits, too few for their statistics to be sure.",
        ),
    ];
    let highest = points.iter().filter_map(|point| point.micro_pressure).fold(0.0, f64::max);
    let yields = (highest > YIELD_PRESSURE).then(|| {
        let text = "The summits' mean pressure passes <limit>, where even hardened steel yields. \
            They are taken as elastic.";
        (Note::new(Warning, "summits-yield", text).with("limit", &PRESSURE, YIELD_PRESSURE))
            .recording("pressure", &PRESSURE, highest)
    });
    let others = Note::among(&checks).into_iter().chain(yields);
    let of_oil = rough.smooth.oil_notes();
    let first = [unlikely_summits(rough), molecular, inlet_heating(rough)];
    first.into_iter().flatten().chain(others).chain(of_oil).collect()
}

/// Summits that do not belong to their surface, or that are too blunt to stand apart.
fn unlikely_summits(RoughContact { options, population, .. }: &RoughContact) -> Option<Note> {
    if let Summits::Gaussian { spread, roughness, .. } = options.summits
        && !LIKELY_SPREAD.contains(&(spread / roughness))
    {
        let text = "The summits' heights do not suit this Rq, and it is they that set the friction. \
            Their spread would be about <spread>, and their mean height <offset>.";
        let note = Note::new(Warning, "summits-unlike-surface", text);
        return Some(note.with("spread", &FILM, 0.7 * roughness).with(
            "offset",
            &FILM,
            0.8 * roughness,
        ));
    }
    let product = population.product();
    (product > CROWDED).then(|| {
        let text = format!(
            "The summits' n β σ* is {product:.1}, where 0.05 is usual. Summits so blunt run into \
            each other, but are counted apart, so the micro-EHL friction is too high."
        );
        Note::new(Warning, "summits-overlap", text).number("product", product)
    })
}

/// At the contact's own speed if it matters there, or else at the end of the curves.
fn inlet_heating(RoughContact { smooth, options, .. }: &RoughContact) -> Option<Note> {
    [2.0 * smooth.speed, options.sum_speeds[1]].into_iter().find_map(|sum_speed| {
        let rolling = smooth.rolling_at(smooth.contact.load, 0.5 * sum_speed);
        let heating =
            InletHeating::of(&rolling.sliding_at(options.slide_roll_ratio * rolling.speed));
        Some(
            heating?
                .note_on("the film at a sum speed of <speed>")?
                .with("speed", &SPEED, sum_speed),
        )
    })
}
