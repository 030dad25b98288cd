//! The whole passage on one grid.

use super::accuracy::swing;
use super::march::{Halt, March, START_TOLERANCE};
use super::plan::Plan;
use super::record::{Record, When};
use super::relief::Relief;
use super::{Passage, PassageProgress, Touch};
use crate::base::OnProgress;
use crate::solver::grid::Grid;
use crate::solver::problem::{Problem, Scales};
use crate::solver::real::Model;
use crate::solver::start::WarmStart;
use crate::solver::steady::{OnGrid, Solved};
use std::ops::Range;

/// What stays the same on every grid.
pub(super) struct Course {
    pub model: Model,
    pub problem: Problem,
    pub plan: Plan,
    pub relief: Relief,
    /// The iterations' tolerance, for the whole passage.
    pub tolerance: f64,
}

/// What a grid leaves to the next.
#[derive(Default)]
pub(super) struct Start {
    pub smooth: Option<Solved>,
    /// With a feature at rest.
    pub rough: Option<WarmStart>,
}

/// Why a passage stopped, when, and at what share of a resting feature's height.
type Stop = (Halt, When, Option<f64>);

impl Course {
    /// `start` is from a coarser grid, and becomes this one's. The work on it takes the share that is done
    /// over the range `progress`.
    pub fn on_grid(
        &self,
        cells: usize,
        start: &mut Start,
        progress: Range<f64>,
        on_frame: &mut OnProgress<PassageProgress>,
    ) -> Passage {
        let Self { model, problem, plan, relief, .. } = self;
        let grid = plan.grid(cells);
        let on_grid = OnGrid { model, problem, grid: &grid, tolerance: START_TOLERANCE };
        let smooth =
            Some(on_grid.solve(start.smooth.as_ref())).filter(|smooth| smooth.state.converged);
        // Its columns go on changing, and a copy would take much memory.
        let fields =
            smooth.as_ref().map(|smooth| Solved { state: smooth.state.clone(), interior: None });
        let Some(mut march) = smooth.and_then(|smooth| March::new(on_grid, smooth, plan.share))
        else {
            return Passage::default();
        };
        start.smooth = fields;
        let mut record =
            Record::new(problem, &grid, &march.now, plan.frames + 1, progress, on_frame);
        let stop = match plan.frames {
            0 => self.rest(&grid, &mut march, &mut record, start),
            _ => self.travel(&grid, &mut march, &mut record),
        };
        let mut passage = record.passage;
        passage.converged = stop.is_none();
        passage.touch = stop.and_then(|stop| self.touch(stop));
        let amplitude = relief.wave_amplitude.filter(|height| *height > 0.0 && passage.converged);
        passage.amplitude_ratio = amplitude.and_then(|amplitude| {
            let half_length = problem.gap.a * problem.scales.length;
            Some(swing(&passage, relief.along.wave, half_length)? / amplitude)
        });
        passage
    }

    fn rest(
        &self,
        grid: &Grid,
        march: &mut March,
        record: &mut Record,
        start: &mut Start,
    ) -> Option<Stop> {
        let (when, gaps) = self.moment(grid, 0.0);
        let is_adopted = start.rough.as_ref().is_some_and(|coarse| march.adopt(&gaps, coarse));
        let raised = if is_adopted { Ok(()) } else { march.raise(&gaps) };
        start.rough = raised
            .ok()
            .map(|()| WarmStart::new(&self.problem, grid, &march.now.pressure, &march.now.film));
        let stop = raised.err().map(|(halt, share)| (halt, when, Some(share)));
        // A lower feature is no answer, unless it shows where the surfaces are about to meet.
        if stop.is_none_or(|(halt, ..)| halt != Halt::NotConverged) {
            record.add(&march.now, when);
            record.add_frame(&march.now);
        }
        stop
    }

    fn travel(&self, grid: &Grid, march: &mut March, record: &mut Record) -> Option<Stop> {
        let stride = self.plan.stride(grid.x.core.len());
        for step in 0..=self.plan.frames * stride {
            let (when, gaps) = self.moment(grid, step as f64 * grid.step() / self.plan.share);
            if let Some(Err(halt)) = (step > 0).then(|| march.step(&gaps, self.tolerance)) {
                record.add_frame(&march.now);
                return Some((halt, when, None));
            }
            record.add(&march.now, when);
            if step % stride == 0 {
                record.add_frame(&march.now);
            }
        }
        None
    }

    /// A reduced time in SI, and what the relief then adds to the gap at every node.
    fn moment(&self, grid: &Grid, time: f64) -> (When, Vec<f64>) {
        let (Self { problem, plan, relief, .. }, Scales { length, film, .. }) =
            (self, self.problem.scales);
        let position = plan.start + plan.speed * time;
        let mut gaps = vec![0.0; grid.node_count()];
        for j in grid.y.core.clone() {
            let first = j * grid.nx();
            if relief.across.is_none() && j > grid.y.core.start {
                gaps.copy_within(first - grid.nx()..first, first);
                continue;
            }
            for i in grid.x.core.clone() {
                let [x, y] = [grid.x.nodes[i] - position, grid.y.nodes[j]].map(|at| at * length);
                gaps[first + i] = -(relief.height)(x, y) / film;
            }
        }
        let time = time * length / problem.operation.mean_speed();
        (When { time, position: position * length }, gaps)
    }

    fn touch(&self, (halt, When { position, .. }, share): Stop) -> Option<Touch> {
        let Halt::Closed(place) = halt else { return None };
        let [x, y] = place.map(|at| at * self.problem.scales.length);
        Some(Touch {
            x,
            y,
            position,
            film: self.problem.film_floor * self.problem.scales.film,
            share,
        })
    }
}
