//! A steady contact from its first grid to its answer.

use super::findings::Findings;
use super::losses::losses;
use super::on_grid::{OnGrid, Solved};
use super::refinement::Refinement;
use super::uncertainty::Probe;
use super::{Explanation, SimulateOptions, Solution, SolveOptions};
use crate::base::{Declared, Noted, OnProgress, Report, Result};
use crate::physics::contact::{Conditions, Contact};
use crate::physics::real_oil::Effects;
use crate::solver::driver::{Outcome, refine};
use crate::solver::layout::Layout;
use crate::solver::problem::Problem;
use crate::solver::real::Model;

/// The uncertainty is found on the finest grid with no more nodes than this, or else on the first.
const PROBE_NODES: usize = 6000;

/// After a failure on more nodes, a fresh start on the next grid would take many seconds to fail again.
const DEAREST_IDEAL_FAILURE: usize = 40_000;
const DEAREST_REAL_FAILURE: usize = 20_000;

/// Solves the ideal contact: Reynolds' equation, elasticity and the load balance, without heat or
/// shear thinning. [`simulate`] has those.
///
/// ```
/// use oilfilm::{Contact, Geometry, Lubricant, SolveOptions};
/// let roller = Contact {
///     geometry: Geometry::Line { rx: 0.01, length: 0.01 },
///     modulus: 226e9,
///     load: 2000.0,
///     u1: 2.0,
///     u2: 2.0,
///     lubricant: Lubricant::new(0.04, 20e-9),
///     roughness: None,
/// };
/// let solution = oilfilm::solve(&roller, &SolveOptions::default())?;
/// assert!(solution.converged && solution.minimum < solution.central);
/// # Ok::<(), oilfilm::Error>(())
/// ```
pub fn solve(contact: &Contact, options: &SolveOptions) -> Result<Noted<Solution>> {
    solve_with_progress(contact, options, None)
}

/// Like [`solve`], and hands over the answer so far after each grid but the last.
pub fn solve_with_progress(
    contact: &Contact,
    options: &SolveOptions,
    mut on_progress: OnProgress<Noted<Solution>>,
) -> Result<Noted<Solution>> {
    let conditions = Conditions::new(contact)?;
    let (solution, _) =
        run(&conditions, &Effects::default(), options, Wanted::Films, &mut on_progress)?;
    Ok(Noted::new(solution))
}

/// Solves a contact with a real oil: with heat and shear thinning by default, and any starvation.
///
/// ```
/// use oilfilm::real_oil::RealOil;
/// use oilfilm::{Contact, Geometry, Lubricant, simulate};
/// let gear_flank = Contact {
///     geometry: Geometry::Line { rx: 0.01, length: 0.01 },
///     modulus: 226e9,
///     load: 4000.0,
///     u1: 5.0,
///     u2: 3.0,
///     lubricant: Lubricant::new(0.04, 20e-9),
///     roughness: None,
/// };
/// let real = simulate(&gear_flank, &Default::default())?;
/// let ideal = simulate(&gear_flank, &RealOil::IDEAL.into())?;
/// assert!(real.minimum < ideal.minimum && real.temperature_rise > Some(50.0));
/// # Ok::<(), oilfilm::Error>(())
/// ```
pub fn simulate(contact: &Contact, options: &SimulateOptions) -> Result<Noted<Solution>> {
    simulate_with_progress(contact, options, None)
}

/// Like [`simulate`], and hands over the answer so far before each further grid, and before the
/// explanation.
pub fn simulate_with_progress(
    contact: &Contact,
    options: &SimulateOptions,
    mut on_progress: OnProgress<Noted<Solution>>,
) -> Result<Noted<Solution>> {
    let conditions = &Conditions::new(contact)?;
    options.check_limits()?;
    let effects = &Effects::new(conditions, &options.oil)?;
    let wanted = if options.explain.is_some() { Wanted::Probe } else { Wanted::Friction };
    let (mut found, start) = run(conditions, effects, &options.grids(), wanted, &mut on_progress)?;
    if let Some((assumed, start)) = options.explain.zip(start.as_ref()) {
        on_progress.report(|| Noted::new(found.clone()));
        let doubt =
            Probe { conditions, oil: options.oil, effects, start }.uncertainty(&found, assumed);
        found.explanation =
            Some(Explanation { losses: losses(contact, options, effects, &found), doubt });
    }
    Ok(Noted::new(found))
}

/// Each includes those before it.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Wanted {
    Films,
    /// With power and temperatures, which take a sweep over the film even if the oil is ideal.
    Friction,
    /// A solution on a coarse grid, to vary.
    Probe,
}

/// The solution, and the probe if one is wanted.
fn run(
    conditions: &Conditions,
    effects: &Effects,
    options: &SolveOptions,
    wanted: Wanted,
    on_progress: &mut OnProgress<Noted<Solution>>,
) -> Result<(Solution, Option<Solved>)> {
    let is_line = conditions.hertz.ry.is_none();
    let finest = *options.final_grids(is_line, usize::MAX)?.end();
    conditions.check_moving()?;
    let problem = &Problem::new(conditions, effects);
    let (model, layout) = (
        &Model::new(conditions, effects, problem),
        Layout::new(problem, options.domain(), finest / 2),
    );
    let is_ideal = !model.is_coupled() && effects.oil_layer().is_none();
    let dearest_failure = if is_ideal { DEAREST_IDEAL_FAILURE } else { DEAREST_REAL_FAILURE };
    let refinement = Refinement::new(
        options.tolerance,
        options.final_grids(is_line, layout.first)?,
        dearest_failure,
    );
    let (tolerance, mut probe) = (refinement.iteration_tolerance(), None);
    let mut findings = Findings::new(conditions, effects, refinement);

    refine(layout.first..=finest, None, |cells, coarse| {
        let on_grid = OnGrid { model, problem, grid: &layout.grid(cells), tolerance };
        let solved = on_grid.solve(coarse.as_ref());
        drop(coarse);
        let is_solution = findings.refinement.record(problem, &solved.state);
        if is_solution && wanted >= Wanted::Friction {
            findings.record_interior(on_grid, &solved);
        }
        if is_solution
            && wanted >= Wanted::Probe
            && (probe.is_none() || on_grid.grid.node_count() <= PROBE_NODES)
        {
            probe = Some(solved.clone());
        }
        let is_last = findings.refinement.is_over();
        if !is_last && findings.refinement.best.is_some() {
            on_progress.report(|| Noted::new(findings.solution()));
        }
        Outcome { start: solved.state.converged.then_some(solved), is_last }
    });
    Ok((findings.solution(), probe))
}
