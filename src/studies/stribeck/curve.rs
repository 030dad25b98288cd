//! The Stribeck curve by both models of a summit.

use super::options::SPEED_LIMITS;
use super::population::Population;
use super::sharing::{RoughContact, SummitModel};
use super::{Factors, StribeckOptions, StribeckPoint, SummitStatistics};
use crate::base::Severity::{Caution, Info, Warning};
use crate::base::numerics::roots::find_root;
use crate::base::numerics::spacing;
use crate::base::units::measure::{FILM, NUMBER, PRESSURE, SPEED};
use crate::base::{
    Declared, Error, Note, Noted, Notes, OnProgress, Report, Result, Samples, apply, has_notes,
    output,
};
use crate::physics::contact::{Conditions, Contact};
use crate::physics::film::{MOLECULAR_FILM, YIELD_PRESSURE};
use crate::physics::real_oil::Constant;
use crate::physics::surface::{OFFSET_PER_RQ, SPREAD_PER_RQ};
use crate::physics::traction::notes::too_high;
use crate::physics::traction::{ShearedFilm, TractionOptions};
use std::ops::RangeInclusive;

/// σ* over Rq, which is mostly near 0.7.
const LIKELY_SPREAD: RangeInclusive<f64> = 0.3..=1.5;
/// Ten times the usual n β σ*.
const CROWDED: f64 = 0.5;

/// Friction against speed, in SI.
#[apply(output!)]
pub struct Stribeck {
    /// u₁ + u₂ at each point, in equal ratios.
    pub sum_speeds: Samples,
    /// The sum speed of the contact itself.
    pub own_sum_speed: f64,
    /// The sliding over the mean speed, all along the curves.
    pub slide_roll_ratio: f64,
    /// The summits as given or guessed, unless they were measured.
    pub summits: Option<SummitStatistics>,
    /// The constants that the effects rest on, with their origins.
    pub constants: Vec<Constant>,
    /// The curve with boundary-lubricated summits: the ML model of Sloetjes' thesis.
    pub boundary: StribeckCurve,
    /// The curve with a micro-EHL film under each summit.
    pub micro_ehl: StribeckCurve,
    /// The sum speed above which touching summits carry less than 1 % of the load.
    pub lift_off_speed: Option<f64>,
    /// Where the models stop holding.
    pub notes: Notes,
}

has_notes!(Stribeck);

/// One model's answer.
#[apply(output!)]
pub struct StribeckCurve {
    /// One for each speed.
    pub points: Vec<StribeckPoint>,
    /// The point at the contact's own speed, unless it is at rest.
    pub own: Option<StribeckPoint>,
}

const LIFT_OFF_SHARE: f64 = 0.01;

/// Friction from boundary to full-film lubrication.
///
/// ```
/// use oilfilm::stribeck::{StribeckOptions, stribeck};
/// # use oilfilm::{Contact, Geometry, Lubricant};
/// # let contact = Contact { geometry: Geometry::Point { rx: 0.05, ry: 0.05 }, modulus: 231e9,
/// #     load: 90.0, u1: 0.1, u2: 0.0, lubricant: Lubricant::new(0.02, 15e-9), roughness: Some(25e-9) };
/// let curve = stribeck(&contact, &StribeckOptions { points: 5, ..StribeckOptions::default() })?;
/// assert!(curve.micro_ehl.points[0].friction < curve.boundary.points[0].friction);
/// # Ok::<(), oilfilm::Error>(())
/// ```
pub fn stribeck(contact: &Contact, options: &StribeckOptions) -> Result<Noted<Stribeck>> {
    stribeck_with_progress(contact, options, None)
}

/// Like [`stribeck`], and reports the share that is done after each speed.
pub fn stribeck_with_progress(
    contact: &Contact,
    options: &StribeckOptions,
    mut on_progress: OnProgress,
) -> Result<Noted<Stribeck>> {
    let (rough, constants) = checked(contact, options)?;
    let [slowest, fastest] = options.sum_speeds;
    let sum_speeds: Samples = spacing::logarithmic(slowest, fastest, options.points).collect();
    let own_sum_speed = (contact.u1 + contact.u2).abs();
    let curve = |model, on_point: &mut OnProgress| StribeckCurve {
        points: (sum_speeds.iter().enumerate())
            .map(|(i, speed)| {
                let point = rough.at(*speed, model);
                on_point.report(|| (i + 1) as f64 / options.points as f64);
                point
            })
            .collect(),
        own: (own_sum_speed > 0.0).then(|| rough.at(own_sum_speed, model)),
    };
    // The micro films take nearly all the time.
    let boundary = curve(SummitModel::Boundary, &mut None);
    let micro_ehl = curve(SummitModel::MicroEhl, &mut on_progress);
    let excess = |x: f64| rough.at(x.exp(), SummitModel::Boundary).summit_share - LIFT_OFF_SHARE;
    let [low, high] = [SPEED_LIMITS.start(), SPEED_LIMITS.end()].map(|speed| speed.ln());
    let lift_off_speed = find_root(low, high, 1e-6, excess).map(f64::exp);
    let notes = notes(&rough, &sum_speeds, &micro_ehl.points, own_sum_speed);
    Ok(Noted::new(Stribeck {
        sum_speeds,
        own_sum_speed,
        slide_roll_ratio: rough.slide_roll_ratio,
        summits: rough.population.statistics,
        constants,
        boundary,
        micro_ehl,
        lift_off_speed,
        notes,
    }))
}

fn checked<'a>(
    contact: &Contact,
    options: &'a StribeckOptions,
) -> Result<(RoughContact<'a>, Vec<Constant>)> {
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
    let own = Conditions::new(&varied)?;
    let own_ratio = if own.is_at_rest() { 2.0 } else { own.sliding_speed() / own.speed };
    // The curve sets its own speeds, so it is there for a contact at rest too.
    let moving = Contact { u1: 1.0, u2: 1.0, ..varied };
    let (mut smooth, constants) = ShearedFilm::new(
        &moving,
        &TractionOptions { oil: options.oil, ..TractionOptions::default() },
    )?;
    let shear = &mut smooth.thinner.constants;
    for threshold in [&mut shear.eyring_stress, &mut shear.carreau.stress, &mut shear.habchi.stress]
    {
        *threshold *= eyring_stress;
    }
    let population = Population::new(&options.summits, contact.roughness, &options.factors)?;
    let slide_roll_ratio = options.slide_roll_ratio.unwrap_or(own_ratio);
    Ok((RoughContact { smooth, population, slide_roll_ratio, options }, constants))
}

fn notes(
    rough: &RoughContact,
    speeds: &[f64],
    points: &[StribeckPoint],
    own_speed: f64,
) -> Vec<Note> {
    let smooth = &rough.smooth.conditions;
    let is_molecular = |point: &StribeckPoint| point.micro_film.is_some_and(|h| h < MOLECULAR_FILM);
    let molecular = points.iter().rposition(is_molecular).map(|last| {
        let text = "Up to a sum speed of about <speed>, the mean micro film is of molecular size. Oil \
            no longer flows as a liquid there, so the boundary curve is the safer one.";
        Note::new(Caution, "molecular-micro-film", text).with("speed", &SPEED, speeds[last])
    });
    let density: f64 = rough.population.classes.iter().map(|class| class.density).sum();
    let highest_friction = points.iter().map(|point| point.friction).fold(0.0, f64::max);
    let checks = [
        too_high(if rough.smooth.thinner.thins() { 0.0 } else { highest_friction }),
        (
            rough.slide_roll_ratio == 0.0,
            Info,
            "no-sliding",
            "Nothing slides, so the film has no friction, and the summits build no film of their own. \
             Their friction is that of the slightest sliding.",
        ),
        (
            smooth.fluid.alpha == 0.0,
            Info,
            "isoviscous-summits",
            "With α = 0 the summits build no film of their own, so both models agree.",
        ),
        (
            density * smooth.hertz.area < 100.0,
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
    let of_oil = smooth.oil_notes();
    let first = [unlikely_summits(rough), molecular, inlet_heating(rough, own_speed)];
    first.into_iter().flatten().chain(others).chain(of_oil).collect()
}

/// Summits that do not belong to their surface, or that are too blunt to stand apart.
fn unlikely_summits(RoughContact { population, .. }: &RoughContact) -> Option<Note> {
    if let Some(SummitStatistics { spread, roughness, .. }) = population.statistics
        && !LIKELY_SPREAD.contains(&(spread / roughness))
    {
        let text = "The summits' heights do not suit this Rq, and it is they that set the friction. \
            Their spread would be about <spread>, and their mean height <offset>.";
        let note = Note::new(Warning, "summits-unlike-surface", text);
        return Some(note.with("spread", &FILM, SPREAD_PER_RQ * roughness).with(
            "offset",
            &FILM,
            OFFSET_PER_RQ * roughness,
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

/// With heat turned off: at the contact's own speed if it matters there, or else at the curves' end.
fn inlet_heating(rough: &RoughContact, own_speed: f64) -> Option<Note> {
    [own_speed, rough.options.sum_speeds[1]].into_iter().find_map(|sum_speed| {
        let smooth = rough.smooth_at(sum_speed);
        let heating = smooth.effects().heat_left_out(&smooth.conditions);
        Some(
            heating?
                .note_on("the film at a sum speed of <speed>")?
                .with("speed", &SPEED, sum_speed),
        )
    })
}
