//! A passage from its first grid to its answer.

use super::accuracy::{Figures, closes_abruptly, worst_error};
use super::course::{Course, Start};
use super::heat::isothermal_twin;
use super::march::START_TOLERANCE;
use super::notes::notes;
use super::plan::Domain;
use super::relief::{Relief, Room};
use super::{Passage, PassageOptions, PassageProgress};
use crate::base::{Declared, Error, Noted, OnProgress, Result};
use crate::physics::contact::{Conditions, Contact};
use crate::physics::real_oil::{Effects, RealOil};
use crate::physics::waviness::RoughSurface;
use crate::solver::driver::{Outcome, refine};
use crate::solver::problem::Problem;
use crate::solver::real::Model;
use crate::solver::steady::OnGrid;

/// A film of two or three molecules is no continuum, in m.
const CLOSED: f64 = 1e-9;
/// No grid after the second is tried if its nodes times its steps are more than this.
const MOST_WORK: f64 = 3e7;
/// With a looser tolerance than this, the errors of the steps can grow without bound.
const LOOSEST: f64 = 0.03;
/// A speed ratio below this is the rounding of zero.
const AT_REST: f64 = 1e-9;

/// Solves the contact while a wave, a bump, a dent, a dimple or a measured surface moves through it.
///
/// ```
/// use oilfilm::solver::{PassageOptions, PassingFeature};
/// use oilfilm::{Contact, Geometry, Lubricant, simulate_passage};
/// let roller = Contact {
///     geometry: Geometry::Line { rx: 0.01, length: 0.01 },
///     modulus: 226e9,
///     load: 4000.0,
///     u1: 1.0,
///     u2: 1.0,
///     lubricant: Lubricant::new(0.04, 20e-9),
///     roughness: None,
/// };
/// let wave = PassingFeature::Wave { amplitude: 100e-9, wavelength: 400e-6, wavelength_y: None };
/// let passage = simulate_passage(&roller, &PassageOptions::new(wave))?;
/// // A wave as long as the contact is mostly flattened.
/// assert!(passage.converged && passage.amplitude_ratio < Some(0.4));
/// # Ok::<(), oilfilm::Error>(())
/// ```
pub fn simulate_passage(contact: &Contact, options: &PassageOptions) -> Result<Noted<Passage>> {
    simulate_passage_with_progress(contact, options, None)
}

/// Like [`simulate_passage`], and hands over each frame as soon as it is solved.
pub fn simulate_passage_with_progress(
    contact: &Contact,
    options: &PassageOptions,
    on_progress: OnProgress<PassageProgress>,
) -> Result<Noted<Passage>> {
    let conditions = Conditions::new(contact)?;
    options.check_limits()?;
    let PassageOptions { surface, position, oil, tolerance, min_grid, max_grid, .. } = *options;
    let (fewest_cells, most_cells) = (min_grid.unwrap_or(0), max_grid.unwrap_or(usize::MAX));
    let settings = Settings {
        surface,
        position,
        ends_at_position: false,
        oil,
        tolerance,
        fewest_cells,
        most_cells,
    };
    pass(
        conditions,
        &settings,
        &|heading, room| Relief::new(&options.feature, heading, room),
        on_progress,
    )
}

/// What is asked beside the feature.
pub(crate) struct Settings {
    pub surface: RoughSurface,
    /// Where a feature at rest stands, in m.
    pub position: f64,
    /// Whether a moving one is followed no further than that.
    pub ends_at_position: bool,
    pub oil: RealOil,
    pub tolerance: f64,
    /// The fewest cells to end on.
    pub fewest_cells: usize,
    /// The most to try.
    pub most_cells: usize,
}

/// The passage of any relief, which is made from its heading and the room that it has.
pub(crate) fn pass(
    conditions: Conditions,
    settings: &Settings,
    relief: &dyn Fn(f64, &Room) -> Result<Relief>,
    on_progress: OnProgress<PassageProgress>,
) -> Result<Noted<Passage>> {
    conditions.check_moving()?;
    settings.surface.check()?;
    if settings.oil.supply.is_some() {
        let reason = "A passage is solved with a flooded inlet only.";
        return Err(Error::conflict("supply", reason));
    }
    let heated = settings.surface.in_contact(&conditions);
    let (conditions, on_heat) = isothermal_twin(&heated, &settings.oil)?;
    let speed = settings.surface.speed_ratio(&conditions.contact);
    let (speed, heading) = if speed.abs() > AT_REST { (speed, speed.signum()) } else { (0.0, 0.0) };
    let conditions = RoughSurface::SpeedRatio(speed).in_contact(&conditions);
    let effects = Effects::new(&conditions, &RealOil { heat: None, ..settings.oil })?;
    let mut problem = Problem::new(&conditions, &effects);
    problem.film_floor = problem.film_floor.min(CLOSED / problem.scales.film);
    let (plan, relief) =
        Domain::new(&problem, speed).plan(&|room| relief(heading, room), settings)?;

    let model = Model::new(&conditions, &effects, &problem);
    // The smooth contact comes up through the half grids that are too coarse for the feature.
    let smooth = refine(plan.layout.first..=plan.first / 2, None, |cells, coarse| {
        let grid = &plan.layout.sketch(cells);
        let solved = OnGrid { model: &model, problem: &problem, grid, tolerance: START_TOLERANCE }
            .solve(coarse.as_ref());
        Outcome { start: solved.state.converged.then_some(solved), is_last: false }
    });
    if !relief.is_even {
        problem.operation.load *= 2.0;
    }
    let course =
        Course { model, problem, plan, relief, tolerance: settings.tolerance.min(LOOSEST) };
    let passage = follow_course(&course, Start { smooth, rough: None }, settings, on_progress);
    let mut notes =
        notes(&heated, &Effects::new(&heated, &settings.oil)?, &passage, settings.tolerance);
    notes.extend(course.relief.notes.into_iter().chain(on_heat));
    Ok(Noted::new(Passage { notes, ..passage }))
}

/// Solves two grids, and finer ones until the last two agree.
fn follow_course(
    course: &Course,
    start: Start,
    &Settings { tolerance, ends_at_position, fewest_cells, most_cells, .. }: &Settings,
    mut on_progress: OnProgress<PassageProgress>,
) -> Passage {
    let plan = &course.plan;
    let is_snapshot = ends_at_position || plan.frames == 0;
    let (mut best, mut done) = (Passage::default(), 0.0);
    refine(plan.first..=plan.last, Some(start), |cells, start| {
        let (work, is_first) = (plan.work(cells), cells == plan.first);
        let whole = done + work + if is_first { plan.work(2 * cells) } else { 0.0 };
        let (mut start, progress) =
            (start.unwrap_or_default(), done / whole..(done + work) / whole);
        let mut found = course.on_grid(cells, &mut start, progress, &mut on_progress);
        found.errors = Figures::of(&found, is_snapshot)
            .zip(Figures::of(&best, is_snapshot))
            .map(|(new, old)| new.errors(&old, course.tolerance));
        found.tolerance_met = worst_error(&found).is_some_and(|error| error <= tolerance);
        let is_settled = match (found.converged, found.touch) {
            (true, _) => found.tolerance_met,
            (false, Some(_)) => best.touch.is_some() && !closes_abruptly(&found),
            (false, None) => best.converged || cells > 2 * plan.first,
        };
        // A finer grid that merely fails says nothing against a coarser one that did not.
        if found.converged || found.touch.is_some() || !best.converged {
            best = found;
        }
        done += work;
        let is_due = is_first || cells < fewest_cells;
        let is_affordable =
            || 2 * cells <= most_cells.min(plan.last) && plan.work(2 * cells) <= MOST_WORK;
        Outcome { start: Some(start), is_last: !is_due && (is_settled || !is_affordable()) }
    });
    best
}
