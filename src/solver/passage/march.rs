//! The contact on one grid, from each moment to the next.

use super::transit::Transit;
use crate::solver::driver::{Flow, Goal, converge};
use crate::solver::extremes::Films;
use crate::solver::grid::Grid;
use crate::solver::newton::Newton;
use crate::solver::problem::Problem;
use crate::solver::real::{Interior, Origin, RealFlow, Relaxation};
use crate::solver::reynolds::Point;
use crate::solver::start::{Guess, WarmStart};
use crate::solver::steady::{OnGrid, Solved};
use crate::solver::transport::Transport;

/// The change of the film at which a state that is only started from has settled.
pub(super) const START_TOLERANCE: f64 = 2e-3;
/// That at which the smooth contact has.
const SMOOTH_TOLERANCE: f64 = 1e-5;
/// What will do for a feature at rest, where a spike keeps flickering above its own tolerance.
const RESTING_ENOUGH: f64 = 2e-4;
const MOST_STEPS: usize = 40;

struct Tolerances {
    /// For a feature at rest. A cavity's end creeps through a deep groove with hardly a change of
    /// the film, but decides how much oil the land behind it gets.
    resting: f64,
    /// What the moments leave adds up along the contact. So each has the tolerance of the whole,
    /// times the length of a cell, times this.
    per_cell: f64,
}

/// A point contact's `f32` allows no less at rest, and a line's steps are cheap.
const POINT: Tolerances = Tolerances { resting: 1e-5, per_cell: 6.0 };
const LINE: Tolerances = Tolerances { resting: 1e-8, per_cell: 3.0 };

/// A film that is heading below so many floors when the iteration fails has closed.
const NEARLY_CLOSED: f64 = 3.0;
/// A film that closes at one go, from more than this share of the central one, was not followed.
const THIN: f64 = 0.2;
/// A feature at rest is raised in steps, of at least this share of its height.
const LEAST_RISE: f64 = 1.0 / 512.0;
const MOST_FAILURES: usize = 16;

/// A solution, at every node.
#[derive(Default)]
pub(super) struct Fields {
    pub pressure: Vec<f64>,
    pub film: Vec<f64>,
    /// What the relief adds to the gap.
    pub relief: Vec<f64>,
    /// The oil in the gap, on the centre line only.
    pub oil: Vec<f64>,
}

/// Why a moment has no solution.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Halt {
    /// The film has fallen to the problem's floor at this X and Y.
    Closed([f64; 2]),
    NotConverged,
}

pub(super) struct March<'a> {
    problem: &'a Problem,
    grid: &'a Grid,
    tolerances: Tolerances,
    newton: Newton<'a>,
    /// None for a Newtonian oil.
    flow: Option<RealFlow<'a>>,
    /// The columns of the last solution, to return to after an iteration that fails.
    last_interior: Option<Interior>,
    transit: Transit,
    /// The relief of the last attempt.
    relief: Vec<f64>,
    /// The last solution, and the one before it.
    pub now: Fields,
    before: Fields,
}

impl<'a> March<'a> {
    /// From the smooth contact on its grid. Steps will take ΔT = ΔX/`share`.
    pub fn new(
        OnGrid { model, problem, grid, .. }: OnGrid<'a>,
        Solved { state, interior }: Solved,
        share: f64,
    ) -> Option<Self> {
        let mut march = Self {
            problem,
            grid,
            tolerances: if problem.is_line() { LINE } else { POINT },
            newton: Newton::new(
                problem,
                grid,
                Transport::rough(grid),
                Some(&state.warm_start(problem)),
            ),
            flow: interior.map(|interior| RealFlow::new(model, problem, grid, interior)),
            last_interior: None,
            transit: Transit::new(grid),
            relief: vec![0.0; grid.node_count()],
            now: Fields::default(),
            before: Fields::default(),
        };
        // A real oil's spike may keep flickering above the tighter tolerance.
        (march.settle(SMOOTH_TOLERANCE).or_else(|_| march.settle(START_TOLERANCE))).ok()?;
        let contents = march.contents();
        march.transit.start(grid, &mut march.newton.jacobian.reynolds.transport, contents, share);
        march.keep();
        march.keep();
        Some(march)
    }

    /// Goes on to the next moment, at which the relief is this. The tolerance is the whole passage's.
    pub fn step(&mut self, relief: &[f64], tolerance: f64) -> Result<(), Halt> {
        self.begin(relief);
        let tolerance = tolerance * self.tolerances.per_cell * self.grid.step();
        (self.solve(relief, 1.0, tolerance))
            .or_else(|_| self.solve(relief, 0.0, START_TOLERANCE))?;
        let contents = self.contents();
        self.transit.end(&contents, relief);
        self.keep();
        Ok(())
    }

    /// Solves a relief at rest from its solution on another grid. Returns whether it could.
    pub fn adopt(&mut self, relief: &[f64], solution: &WarmStart) -> bool {
        self.begin(relief);
        let guess = solution.guess(self.problem, self.grid);
        let is_solved =
            self.solve_from(guess, relief, START_TOLERANCE).and_then(|()| self.polish()).is_ok();
        if is_solved {
            self.find_voids();
            self.keep();
        }
        is_solved
    }

    /// Raises a relief at rest to its full height. If it cannot, it tells the share that it reached.
    pub fn raise(&mut self, relief: &[f64]) -> Result<(), (Halt, f64)> {
        let mut failures = 0;
        let (mut reached, mut rise, mut last_rise) = (0.0_f64, 0.125_f64, 1.0);
        while reached < 1.0 {
            let share = (reached + rise).min(1.0);
            let partial: Vec<f64> = relief.iter().map(|gap| share * gap).collect();
            self.begin(&partial);
            let solved = self.solve(&partial, (share - reached) / last_rise, START_TOLERANCE);
            match solved.and_then(|()| if share < 1.0 { Ok(()) } else { self.polish() }) {
                Ok(()) => {
                    (last_rise, reached, rise) = (share - reached, share, (1.5 * rise).min(0.25))
                }
                Err(_) if rise > LEAST_RISE && failures < MOST_FAILURES => {
                    (rise, failures) = (0.4 * (share - reached), failures + 1);
                    continue;
                }
                Err(halt) => return Err((halt, share)),
            }
            self.find_voids();
            self.keep();
        }
        Ok(())
    }

    fn polish(&mut self) -> Result<(), Halt> {
        self.settle(self.tolerances.resting)
            .or_else(|_| self.settle(RESTING_ENOUGH))
            .inspect_err(|_| self.recall())
    }

    /// From the last solution, carried on by `ahead` times its last change.
    fn solve(&mut self, relief: &[f64], ahead: f64, tolerance: f64) -> Result<(), Halt> {
        let pressure = onward(&self.now.pressure, &self.before.pressure, ahead, 0.0);
        let film = onward(&self.now.film, &self.before.film, ahead, 0.5);
        self.solve_from(Guess { pressure, film }, relief, tolerance)
    }

    fn solve_from(&mut self, guess: Guess, relief: &[f64], tolerance: f64) -> Result<(), Halt> {
        let reshaping: Vec<f64> =
            relief.iter().zip(&self.relief).map(|(new, old)| new - old).collect();
        self.newton.move_on(guess, &reshaping);
        self.relief.copy_from_slice(relief);
        self.settle(tolerance).inspect_err(|_| self.recall())
    }

    fn settle(&mut self, tolerance: f64) -> Result<(), Halt> {
        let goal = Goal { tolerance, most_steps: MOST_STEPS, awaits_edge: false };
        self.flow.iter_mut().for_each(|flow| flow.relaxation = Relaxation::ONWARD);
        let flow = self.flow.as_mut().map(|flow| flow as &mut dyn Flow);
        let closure = if converge(&mut self.newton, flow, goal) {
            // The next moment starts from this one's flow.
            let Newton { pressure, film, .. } = &self.newton;
            if let Some(flow) = &mut self.flow {
                flow.sweep(pressure, film, Origin::Round, flow.relaxation.share);
            }
            let Some(closure) = self.closure(&self.newton.film, 1.0) else { return Ok(()) };
            Some(closure)
        } else {
            // An iteration that fails may close any film, so only where it was heading counts.
            let heading = onward(&self.now.film, &self.before.film, 1.0, f64::NEG_INFINITY);
            self.closure(&heading, NEARLY_CLOSED)
        };
        let was_thin = self.now.film.iter().any(|film| *film < THIN * self.problem.film_guess);
        Err(closure.filter(|_| was_thin).unwrap_or(Halt::NotConverged))
    }

    /// Where a film is at most so many times the floor, at a node or between nodes.
    fn closure(&self, film: &[f64], floors: f64) -> Option<Halt> {
        let node = (0..film.len()).min_by(|a, b| film[*a].total_cmp(&film[*b]))?;
        let between = Films::new(self.grid, film);
        [(film[node], self.grid.place(node)), (between.minimum, between.minimum_at)]
            .into_iter()
            .find(|(film, _)| *film <= floors * self.problem.film_floor)
            .map(|(_, place)| Halt::Closed(place))
    }

    fn begin(&mut self, relief: &[f64]) {
        self.transit.begin(self.grid, &mut self.newton.jacobian.reynolds.transport, relief);
    }

    fn recall(&mut self) {
        if let Some((flow, last)) = self.flow.as_mut().zip(self.last_interior.as_ref()) {
            flow.interior.clone_from(last);
        }
    }

    fn find_voids(&mut self) {
        let Newton { pressure, film, jacobian, .. } = &mut self.newton;
        let faces = self.flow.as_ref().map(Flow::faces);
        jacobian.reynolds.find_voids(self.problem, self.grid, Point { pressure, film, faces });
    }

    /// ρH, once the voids of the present state have been found.
    fn contents(&mut self) -> Vec<f64> {
        self.find_voids();
        let Newton { jacobian, film, .. } = &self.newton;
        jacobian.reynolds.contents(film)
    }

    fn keep(&mut self) {
        self.last_interior = self.flow.as_ref().map(|flow| flow.interior.clone());
        std::mem::swap(&mut self.now, &mut self.before);
        let Newton { pressure, film, jacobian, .. } = &self.newton;
        self.now.pressure.clone_from(pressure);
        self.now.film.clone_from(film);
        self.now.relief.clone_from(&self.relief);
        let (nx, [_, row]) = (self.grid.nx(), self.grid.middle());
        let void = |node: usize| {
            self.transit.void_at(&jacobian.reynolds.transport, node) / self.grid.y.widths[row]
        };
        self.now.oil = (row * nx..(row + 1) * nx).map(|n| (film[n] - void(n)).max(0.0)).collect();
    }
}

/// Values carried on by `ahead` times their last change, but to no less than a share of themselves.
fn onward(now: &[f64], before: &[f64], ahead: f64, least_share: f64) -> Vec<f64> {
    let next = |(now, before): (&f64, &f64)| (now + ahead * (now - before)).max(least_share * now);
    now.iter().zip(before).map(next).collect()
}
