//! The grids and the steps for one feature in one contact, in reduced units.

use super::Settings;
use super::relief::{Relief, Room, Size};
use super::rows::Rows;
use crate::base::units::measure::{FEATURE_SIZE, FILM};
use crate::base::units::significant;
use crate::base::{Error, Result};
use crate::solver::grid::Grid;
use crate::solver::layout::Layout;
use crate::solver::problem::{Gap, Problem};

/// The least cells to a wave on the coarser of two grids: along the motion, and across it.
const RESOLUTION: [f64; 2] = [6.0, 4.5];
/// More cells to a wave than these gain nothing: across the motion, and for the length of a step.
const AMPLE: [f64; 2] = [10.0, 32.0];
/// The most rows of the first grid that a relief may ask for.
const MOST_ROWS: f64 = 100.0;
/// A peak enters and leaves the even cells where the gap is this many times its height.
const CLEARANCE: f64 = 2.0;
/// So does a hollow, which spills its oil past the exit, up to this depth in central films.
const DEEPEST: f64 = 10.0;
/// The frames after the first.
const MOST_FRAMES: usize = 96;
/// As many steps cost what a feature at rest can, if it is hard to solve.
const RESTING_STEPS: usize = 400;

/// The cells along the contact.
struct Cells {
    fewest: usize,
    /// The fewest of the first grid for a measured surface, which they set the cut-off of.
    measured: usize,
    most: usize,
}

const POINT: Cells = Cells { fewest: 64, measured: 64, most: 512 };
const LINE: Cells = Cells { fewest: 128, measured: 512, most: 8192 };
const RESTING_LINE: Cells = Cells { fewest: 256, measured: 2048, most: 65_536 };

/// What can be said before the feature is known.
pub(super) struct Domain<'a> {
    problem: &'a Problem,
    layout: Layout,
    cells: Cells,
    /// The rough surface's speed over the mean speed.
    speed: f64,
}

/// The grids, and the feature's way through them.
pub(super) struct Plan {
    pub layout: Layout,
    rows: Option<Rows>,
    /// The cells of the first grid, and of the last that may be tried.
    pub first: usize,
    pub last: usize,
    pub speed: f64,
    /// ΔX/ΔT; 0 at rest.
    pub share: f64,
    /// Where the feature starts, or rests.
    pub start: f64,
    /// The frames after the first, and the steps of the first grid from each to the next.
    pub frames: usize,
    stride: usize,
}

impl<'a> Domain<'a> {
    pub fn new(problem: &'a Problem, speed: f64) -> Self {
        let cells = match (problem.is_line(), speed == 0.0) {
            (false, _) => POINT,
            (true, false) => LINE,
            (true, true) => RESTING_LINE,
        };
        Self { problem, layout: Layout::new(problem, 1.0, cells.most / 2), cells, speed }
    }

    /// The cells of the coarsest grid that resolves the smooth contact.
    fn fewest(&self) -> usize {
        (2 * self.layout.first).clamp(self.cells.fewest, self.cells.most / 2)
    }

    fn length(&self) -> f64 {
        self.layout.core()[1] - self.layout.core()[0]
    }

    /// The shortest wave of the surface that a first grid resolves, in m. A surface that outruns
    /// the oil leaves shorter waves than its own in it.
    fn shortest_wave(&self, cells: usize) -> f64 {
        let cell = self.length() / cells as f64 * self.problem.scales.length;
        RESOLUTION[0] * cell * self.speed.abs().max(1.0)
    }

    fn room(&self) -> Room {
        let unit = self.problem.scales.length;
        let length = self.length() * unit * if self.problem.is_line() { 3.0 } else { 1.0 };
        Room {
            wave: self.shortest_wave(self.cells.measured.max(self.fewest())),
            size: (length, self.layout.rows(1).map(|(_, core)| 2.0 * core * unit)),
            waves_across: MOST_ROWS / RESOLUTION[1],
        }
    }

    /// Makes the relief for the room that there is.
    pub fn plan(
        mut self,
        make: &dyn Fn(&Room) -> Result<Relief>,
        settings: &Settings,
    ) -> Result<(Plan, Relief)> {
        let of_feature = |error: Error| error.under("feature");
        let mut relief = make(&self.room()).map_err(of_feature)?;
        let per_gap = self.problem.scales.film / CLEARANCE;
        let tallest = per_gap * self.layout.widest_gap(self.problem, self.cells.most / 2);
        if relief.peak > tallest {
            return Err(of_feature(too_tall(&relief, tallest)));
        }
        let deepest = tallest.min(DEEPEST * self.problem.film_guess * self.problem.scales.film);
        let size = relief.peak.max(relief.depth.min(deepest));
        if self.layout.clear(self.problem, size / per_gap, self.cells.most / 2) {
            relief = make(&self.room()).map_err(of_feature)?;
        }
        if self.speed == 0.0 {
            let [first, last] = self.layout.core().map(|edge| edge * self.problem.scales.length);
            FEATURE_SIZE.within("position", settings.position, first, last)?;
        }
        Ok((self.grids(&relief, settings).map_err(of_feature)?, relief))
    }

    /// Refuses a relief that the finest grid cannot resolve.
    fn grids(self, relief: &Relief, settings: &Settings) -> Result<Plan> {
        let (unit, speed, last) = (self.problem.scales.length, self.speed, self.cells.most);
        let first = std::iter::successors(Some(self.fewest()), |cells| Some(2 * cells))
            .take_while(|cells| *cells < last)
            .find(|cells| self.shortest_wave(*cells) <= relief.along.wave * (1.0 + 1e-9))
            .ok_or_else(|| too_fine(relief.along, self.shortest_wave(last / 2)))?;
        let cell = self.length() / first as f64;
        let cells_to_a_wave = relief.along.wave / unit / cell;
        let rows = self.rows(relief, first, cells_to_a_wave)?;
        if speed == 0.0 {
            let (layout, start) = (self.layout, settings.position / unit);
            return Ok(Plan {
                layout,
                rows,
                first,
                last,
                speed,
                share: 0.0,
                start,
                frames: 0,
                stride: 0,
            });
        }

        // The oil moves one cell in a step, unless the feature is so slow or long that it can do more.
        let share = (speed.abs() / (cells_to_a_wave / AMPLE[1]).max(0.5)).min(1.0);
        let entry = self.layout.core()[usize::from(speed < 0.0)];
        let outside = entry - (relief.along.reach / unit).copysign(speed);
        let end = settings.ends_at_position.then_some(settings.position / unit);
        let duration = end.map_or(self.duration(relief), |end| (end - outside) / speed);
        let steps = ((duration * share / cell).ceil() as usize).max(1);
        let stride = steps.div_ceil(MOST_FRAMES);
        let (layout, frames) = (self.layout, steps.div_ceil(stride));
        let start =
            end.map_or(outside, |end| end - speed * (frames * stride) as f64 * cell / share);
        Ok(Plan { layout, rows, first, last, speed, share, start, frames, stride })
    }

    /// Until the feature has left, and so has the oil that it disturbed at the inlet. A wave's front
    /// leaves, and two periods follow.
    fn duration(&self, relief: &Relief) -> f64 {
        let (length, pace) = (self.length(), self.speed.abs());
        let own = match relief.wave_amplitude {
            Some(_) => relief.along.reach + 2.0 * relief.along.wave,
            None => 2.0 * relief.along.reach,
        };
        let crossing =
            if self.speed > 0.0 { length / pace.min(1.0) } else { length / pace + length };
        own / self.problem.scales.length / pace + crossing
    }

    fn rows(&self, relief: &Relief, first: usize, cells_to_a_wave: f64) -> Result<Option<Rows>> {
        let Some((_, core)) = self.layout.rows(1) else { return Ok(None) };
        let (unit, Gap { a, b, .. }) = (self.problem.scales.length, self.problem.gap);
        let reach = relief.across.map_or(core, |size| core.min(size.reach / unit));
        let closest = reach / MOST_ROWS * if relief.is_even { 1.0 } else { 2.0 };
        let shortest = RESOLUTION[1] * closest * unit;
        if let Some(size) = relief.across.filter(|size| size.wave * (1.0 + 1e-9) < shortest) {
            return Err(too_fine(size, shortest));
        }
        // A ridge meets the contact's edge at a slant, which makes waves across it too.
        let wave = relief.across.map_or(3.0 * relief.along.wave * b / a, |size| size.wave) / unit;
        let rows_to_a_wave = cells_to_a_wave * RESOLUTION[1] / RESOLUTION[0];
        let spacing = (wave / rows_to_a_wave.clamp(RESOLUTION[1], AMPLE[0])).max(closest);
        let refinement = ((first / self.layout.first) as f64).min(1.4);
        Ok(Rows::new(&self.layout, refinement, [spacing, reach], relief.is_even))
    }
}

fn too_fine(Size { input: (key, value), wave, .. }: Size, shortest_wave: f64) -> Error {
    // Rounded up, so that the limit can be typed as it is shown.
    let least = value * shortest_wave / wave;
    let digit = 10_f64.powf(least.log10().floor() - 2.0);
    let fault = if key == "surface" { "Its shorter side is too small" } else { "It is too fine" };
    let reason = format!(
        "{fault} for the grid: in this contact the solver resolves {} or more, which is {} times \
        this.",
        FEATURE_SIZE.show((least / digit).ceil() * digit),
        significant(least / value, 2),
    );
    Error::out_of_range(key, reason)
}

fn too_tall(relief: &Relief, tallest: f64) -> Error {
    let reason = format!(
        "Its peak of {} is too tall for the grid: in this contact the solver has room for {}.",
        FILM.show(relief.peak),
        FILM.show(tallest),
    );
    Error::out_of_range(relief.height_key, reason)
}

impl Plan {
    /// With `first` times a power of two cells.
    pub fn grid(&self, cells: usize) -> Grid {
        let mut grid = self.layout.grid_with_rows(cells, 1);
        if let Some(rows) = &self.rows {
            grid.y = rows.axis(cells / self.first);
        }
        grid
    }

    /// The steps from one frame to the next.
    pub fn stride(&self, cells: usize) -> usize {
        self.stride * cells / self.first
    }

    /// The nodes of a grid times its steps.
    pub fn work(&self, cells: usize) -> f64 {
        let steps = if self.frames == 0 { RESTING_STEPS } else { self.frames * self.stride(cells) };
        self.grid(cells).node_count() as f64 * steps as f64
    }
}
