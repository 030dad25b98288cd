//! What is kept of each moment on one grid, in SI.

use super::march::Fields;
use super::{CentreLine, Moment, Passage, PassageFrame, PassageProgress, SmoothContact};
use crate::base::numerics::interpolation::lerp;
use crate::base::{OnProgress, Report, Samples};
use crate::solver::details::Window;
use crate::solver::extremes::Films;
use crate::solver::grid::Grid;
use crate::solver::problem::Problem;
use std::ops::Range;

/// The most columns and rows of a frame's field.
const FRAME_SIZE: [usize; 2] = [300, 101];

/// A later moment is no more extreme than an earlier one for less than this share.
const NOISE: f64 = 1e-4;

pub(super) struct Record<'a, 'b> {
    problem: &'a Problem,
    grid: &'a Grid,
    whole: Window,
    thinned: Window,
    latest: When,
    /// The frames that there will be.
    count: usize,
    /// The share of all work that is done before the first, and after the last.
    progress: Range<f64>,
    on_frame: &'a mut OnProgress<'b, PassageProgress>,
    pub passage: Passage,
}

/// A time, and the feature's position then.
#[derive(Clone, Copy, Default)]
pub(super) struct When {
    pub time: f64,
    pub position: f64,
}

impl<'a, 'b> Record<'a, 'b> {
    /// From the smooth contact.
    pub fn new(
        problem: &'a Problem,
        grid: &'a Grid,
        now: &Fields,
        count: usize,
        progress: Range<f64>,
        on_frame: &'a mut OnProgress<'b, PassageProgress>,
    ) -> Self {
        let (whole, cells) = (Window::new(problem, grid), grid.x.core.len());
        let thinned = Window::new(problem, grid).thinned(FRAME_SIZE);
        let passage = Passage {
            grid: cells,
            cell: grid.step() * problem.scales.length,
            ..Passage::default()
        };
        let mut record = Self {
            problem,
            grid,
            whole,
            thinned,
            latest: When::default(),
            count,
            progress,
            on_frame,
            passage,
        };
        let films = Films::new(grid, &now.film);
        record.passage.smooth = Some(SmoothContact {
            central: films.central * problem.scales.film,
            minimum: films.minimum * problem.scales.film,
            max_pressure: record.highest(now).0,
            along: record.section(now),
        });
        record
    }

    /// Adds a moment to the arrays, and to the extremes if it is one.
    pub fn add(&mut self, now: &Fields, when: When) {
        self.latest = when;
        let scales = self.problem.scales;
        let (films, (pressure, peak_at)) = (Films::new(self.grid, &now.film), self.highest(now));
        let film = films.minimum * scales.film;
        let moment = |value: f64, [x, y]: [f64; 2]| {
            let frame = self.frame(&self.whole, now);
            Moment { value, x: x * scales.length, y: y * scales.length, frame }
        };
        let Passage { thinnest, highest, .. } = &self.passage;
        let thinner = (thinnest.as_ref().is_none_or(|so_far| film < so_far.value * (1.0 - NOISE)))
            .then(|| moment(film, films.minimum_at));
        let higher =
            (highest.as_ref().is_none_or(|so_far| pressure > so_far.value * (1.0 + NOISE)))
                .then(|| moment(pressure, peak_at));

        let passage = &mut self.passage;
        passage.thinnest = thinner.or(passage.thinnest.take());
        passage.highest = higher.or(passage.highest.take());
        for (series, value) in [
            (&mut passage.time, when.time),
            (&mut passage.position, when.position),
            (&mut passage.centre_film, films.central * scales.film),
            (&mut passage.minimum_film, film),
            (&mut passage.max_pressure, pressure),
        ] {
            series.0.push(value);
        }
    }

    /// Keeps and reports a frame of the last moment that was added, unless it has one.
    pub fn add_frame(&mut self, now: &Fields) {
        let Passage { frames, smooth: Some(smooth), grid, .. } = &self.passage else { return };
        if frames.last().is_some_and(|frame| frame.time == self.latest.time) {
            return;
        }
        let (frame, index, count) = (self.frame(&self.thinned, now), frames.len(), self.count);
        let progress =
            lerp(self.progress.start, self.progress.end, (index + 1) as f64 / count as f64);
        self.on_frame.report(|| PassageProgress {
            frame: frame.clone(),
            index,
            count,
            grid: *grid,
            smooth: smooth.clone(),
            progress,
        });
        self.passage.frames.push(frame);
    }

    /// The highest pressure, and its X and Y.
    fn highest(&self, now: &Fields) -> (f64, [f64; 2]) {
        let pressure = &now.pressure;
        let node =
            (0..pressure.len()).fold(0, |at, n| if pressure[n] > pressure[at] { n } else { at });
        (pressure[node] * self.problem.scales.pressure, self.grid.place(node))
    }

    fn frame(&self, window: &Window, now: &Fields) -> PassageFrame {
        let When { time, position } = self.latest;
        let field = window.field(self.problem, self.grid, &now.film, &now.pressure);
        PassageFrame { time, position, along: self.section(now), field }
    }

    fn section(&self, now: &Fields) -> CentreLine {
        let scales = self.problem.scales;
        let [_, row] = self.grid.middle();
        let first = row * self.grid.nx();
        let along = |unit: f64, value: &dyn Fn(usize) -> f64| -> Samples {
            self.whole.columns.iter().map(|i| unit * value(first + i)).collect()
        };
        CentreLine {
            x: along(scales.length, &|n| self.grid.x.nodes[n - first]),
            film: along(scales.film, &|n| now.film[n]),
            pressure: along(scales.pressure, &|n| now.pressure[n]),
            relief: along(scales.film, &|n| 0.0 - now.relief[n]),
            oil: along(scales.film, &|n| now.oil[n - first]),
        }
    }
}
