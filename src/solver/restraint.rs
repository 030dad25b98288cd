//! How much of a Newton step is taken.

use super::problem::Problem;

/// The share of a step by which the film falls at most 60 % and at most triples.
pub(super) fn damping(problem: &Problem, film: &[f64], change: &[f32]) -> f64 {
    let (thin, thick) = (15.0 * problem.film_floor, problem.film_guess);
    film.iter().zip(change).fold(1.0, |damping, (film, change)| {
        let limit = if *change < 0.0 { 0.6 * film.max(thin) } else { 2.0 * film.max(thick) };
        let size = f64::from(change.abs());
        if damping * size > limit { limit / size } else { damping }
    })
}

/// Cuts a step's drops of pressure. A drop thins the oil exponentially, which the linear step does
/// not foresee, and none may pass zero. The flow's share at a node counts `strictness` times.
pub(super) fn restrain(
    problem: &Problem,
    pressure: &[f64],
    step: &mut [f32],
    flow_shares: &[f32],
    strictness: f64,
) {
    for ((p, step), share) in pressure.iter().zip(step).zip(flow_shares) {
        let mut change = f64::from(*step);
        if change < -1e-4 && *share > 0.0 {
            let stiffening = problem.rheology.stiffening(*p);
            let share = (strictness * f64::from(*share)).min(1.0);
            if stiffening > 0.0 {
                change = change.max(-(-stiffening * change / share).ln_1p() / stiffening);
            }
        }
        *step = change.max(-p) as f32;
    }
}
