//! A wave's amplitude in a passage, and the errors from two grids.

use super::{Passage, PassageErrors, PassageFrame};
use crate::base::numerics::peaks::lopsided_trough;

/// The share of the difference between two grids that counts as the finer one's error. A clean
/// second order would leave a third.
const CAUTION: f64 = 0.5;
/// The share of the iterations' tolerance that both grids may be off by alike.
const UNSEEN: f64 = 0.25;
/// A film that closes from more than so many times its floor was not followed down.
const ABRUPT: f64 = 5.0;
/// A smaller amplitude ratio need only be as exact as this one, in absolute terms.
const SMALL_RATIO: f64 = 0.1;

/// The least and the greatest of evenly spaced values from the `first` on, between them too.
fn span(values: &[f64], first: usize) -> [f64; 2] {
    [1.0, -1.0].map(|sign: f64| {
        let lowest = |at: usize| {
            let around = values.get(at.wrapping_sub(2)..).and_then(|rest| rest.first_chunk::<5>());
            let between = around.and_then(|around| lopsided_trough(around.map(|v| sign * v)));
            between.map_or(sign * values[at], |(depth, _)| depth)
        };
        sign * (first..values.len()).map(lowest).fold(f64::INFINITY, f64::min)
    })
}

/// Half the swing of the film over the last period, or along the middle wave at rest.
pub(super) fn swing(passage: &Passage, wavelength: f64, half_length: f64) -> Option<f64> {
    let [low, high] = if let [first, second, ..] = passage.position[..] {
        let steps = (wavelength / (second - first).abs()).ceil() as usize;
        span(&passage.centre_film, passage.centre_film.len().checked_sub(steps + 3)?)
    } else {
        let (along, smooth) = (&passage.frames.first()?.along, &passage.smooth.as_ref()?.along);
        let reach = Some(0.5 * wavelength + 2.0 * passage.cell).filter(|r| *r < half_length)?;
        let middle = (0..along.x.len()).filter(|i| along.x[*i].abs() <= reach);
        span(&middle.map(|i| along.film[i] - smooth.film[i]).collect::<Vec<_>>(), 0)
    };
    Some(0.5 * (high - low))
}

/// What two grids are compared by.
#[derive(Clone, Copy)]
pub(super) struct Figures {
    centre_film: [f64; 2],
    thinnest: f64,
    highest: f64,
    /// How far the highest pressure stands above the nodes before and behind it, as a share.
    sharpness: f64,
    amplitude_ratio: Option<f64>,
}

impl Figures {
    /// None unless the passage came to its end. A snapshot is judged by its last frame.
    pub fn of(passage: &Passage, is_snapshot: bool) -> Option<Self> {
        passage.converged.then_some(())?;
        let centre_film = match (passage.frames.last(), passage.centre_film.last()) {
            (Some(PassageFrame { along, position, .. }), Some(central)) if is_snapshot => {
                [*central, along.at(&along.film, *position)]
            }
            _ => span(&passage.centre_film, 0),
        };
        let highest = passage.highest.as_ref()?;
        let field = &highest.frame.field;
        let beside = |step: f64| field.sample(&field.pressure, highest.x + step, highest.y);
        Some(Self {
            centre_film,
            thinnest: passage.thinnest.as_ref()?.value,
            highest: highest.value,
            sharpness: 1.0 - 0.5 * (beside(-passage.cell) + beside(passage.cell)) / highest.value,
            amplitude_ratio: passage.amplitude_ratio,
        })
    }

    pub fn errors(&self, coarse: &Self, tolerance: f64) -> PassageErrors {
        let error = |fine: f64, coarse: f64| {
            CAUTION * (coarse - fine).abs() / fine.max(1e-300) + UNSEEN * tolerance
        };
        let [low, high] = [0, 1].map(|end| error(self.centre_film[end], coarse.centre_film[end]));
        PassageErrors {
            centre_film: low.max(high),
            thinnest: error(self.thinnest, coarse.thinnest),
            // Two grids can agree on a spike that neither resolves.
            highest: error(self.highest, coarse.highest).max(self.sharpness),
            amplitude_ratio: (self.amplitude_ratio.zip(coarse.amplitude_ratio))
                .map(|(fine, coarse)| error(fine, coarse)),
        }
    }
}

/// The greatest of the errors that the tolerance is for.
pub(super) fn worst_error(passage: &Passage) -> Option<f64> {
    let errors = passage.errors?;
    let of_ratio = (errors.amplitude_ratio.zip(passage.amplitude_ratio))
        .map_or(0.0, |(error, ratio)| error * (ratio / SMALL_RATIO).min(1.0));
    Some(errors.centre_film.max(errors.thinnest).max(of_ratio))
}

/// Whether the film closed from so thick a one that a finer grid may find it open.
pub(super) fn closes_abruptly(passage: &Passage) -> bool {
    let last = passage.minimum_film.last();
    passage.touch.zip(last).is_some_and(|(touch, last)| *last > ABRUPT * touch.film)
}
