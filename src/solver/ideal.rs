//! The ideal contact: isothermal, Newtonian and fully flooded.

use super::newton::iterate;
use super::problem::Problem;
use super::refinement::Run;
use super::state::Guess;
use super::{Solution, SolveOptions};
use crate::base::error::Result;
use crate::base::noted::Noted;
use crate::base::progress::OnProgress;
use crate::physics::contact::{Conditions, Contact};
use crate::physics::real_oil::Effects;

/// Solves the ideal contact: Reynolds' equation, elasticity and the load balance, without heat or
/// shear thinning. [`simulate`](super::simulate) has those.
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
    let mut run = Run::new(conditions, options, Problem::new)?;
    let solution = |run: &Run| {
        let mut found = run.solution();
        let on_film =
            found.minimum.map(|minimum| Effects::default().film_warnings(&conditions, minimum));
        found.notes.extend(on_film.into_iter().flatten());
        Noted::new(found)
    };
    let mut coarse = None;
    while let Some(grid) = run.next_grid() {
        if let Some(report) = on_progress.as_mut().filter(|_| run.has_films()) {
            report(&solution(&run));
        }
        let guess = Guess::new(&run.problem, &grid, coarse.as_ref());
        let state = iterate(&run.problem, &grid, guess, run.iteration_tolerance(), usize::MAX);
        run.record(&state);
        coarse = state.converged.then_some(state);
    }
    Ok(solution(&run))
}
