//! A numerical source's films over a range of speeds, from a few solutions.

use super::Measured;
use super::theory::at_speed;
use crate::base::numerics::interpolation::{Curve, lerp, locate};
use crate::base::numerics::spacing;
use crate::base::{OnProgress, Report};
use crate::physics::contact::{Conditions, Shape};
use crate::studies::source::FilmSource;

/// A solved film with a larger error estimate is left out.
pub(super) const MAX_ERROR: f64 = 0.03;
/// A finer grid would take many seconds at each speed.
const MAX_POINT_GRID: usize = 256;

/// ln h against ln u, for the central and the minimum film.
pub(super) struct SolvedFilms([Vec<(f64, f64)>; 2]);

impl SolvedFilms {
    /// `progress` gets the share of the speeds that are done.
    pub fn new(
        source: FilmSource,
        base: &Conditions,
        [low, high]: [f64; 2],
        progress: &mut OnProgress,
    ) -> Self {
        let count = (3 + (1.5 * (high / low).log10()).ceil() as usize).min(9);
        let source =
            if base.shape() == Shape::Line { source } else { source.capped_at(MAX_POINT_GRID) };
        let mut nodes = [Vec::new(), Vec::new()];
        for (index, speed) in spacing::logarithmic(low, high, count).enumerate() {
            let films = source.films(&at_speed(base, speed)).unwrap_or_default();
            for (nodes, film) in nodes.iter_mut().zip(films.within(MAX_ERROR)) {
                nodes.extend(film.map(|film| (speed.ln(), film.ln())));
            }
            progress.report(|| (index + 1) as f64 / count as f64);
        }
        Self(nodes)
    }

    /// The value at each speed; NaN outside the speeds that were resolved.
    pub fn at(&self, quantity: Measured, speeds: &[f64]) -> Vec<f64> {
        let [central, minimum] = self.0.each_ref().map(|nodes| interpolate(nodes, speeds));
        central.into_iter().zip(minimum).map(|(hc, hmin)| quantity.of(hc, hmin)).collect()
    }
}

fn interpolate(nodes: &[(f64, f64)], speeds: &[f64]) -> Vec<f64> {
    const ROUNDING: f64 = 1e-9;
    let (x, y): (Vec<f64>, Vec<f64>) = nodes.iter().copied().unzip();
    let [first, .., last] = x[..] else { return vec![f64::NAN; speeds.len()] };
    let cubic = (nodes.len() >= 4).then(|| Curve::new(nodes.iter().copied()));
    let log_film = |at: f64| match &cubic {
        _ if at < first - ROUNDING || at > last + ROUNDING => f64::NAN,
        Some(curve) => curve.at(at),
        None => {
            let (index, along) = locate(&x, at);
            lerp(y[index], y[index + 1], along)
        }
    };
    speeds.iter().map(|speed| log_film(speed.ln()).exp()).collect()
}
