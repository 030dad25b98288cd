//! The contact on one grid, from each moment to the next.

use super::start::{TOLERANCE, carried_over, smooth_on};
use super::transit::Transit;
use crate::solver::extremes::Films;
use crate::solver::field::Field;
use crate::solver::grid::Grid;
use crate::solver::newton::Newton;
use crate::solver::problem::Problem;
use crate::solver::real::{Model, Rounds};

/// The change of the film at which the smooth contact has settled.
const SMOOTH_TOLERANCE: f64 = 1e-5;
/// The same for a feature at rest: in a point contact, whose `f32` allows no more, and in a line.
/// A cavity's end creeps through a deep groove with hardly a change of the film, but decides how
/// much oil the land behind it gets.
const RESTING_TOLERANCES: [f64; 2] = [1e-5, 1e-8];
/// What will do, where a spike keeps flickering above those.
const RESTING_ENOUGH: f64 = 2e-4;
/// What the steps leave adds up along the contact. So each has the tolerance of the whole, times
/// the length of a cell, times this: for a point, and for a line, whose steps are cheap.
const LEEWAY: [f64; 2] = [6.0, 3.0];
const MOST_ROUNDS: usize = 40;
/// The share of the way that a thinning oil's flow goes in a round, and the least that it is cut to.
const SHARES: [f64; 2] = [1.0, 0.2];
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
    rounds: Rounds<'a, Transit>,
    /// The relief of the last attempt.
    relief: Vec<f64>,
    /// The last solution, and the one before it.
    pub now: Fields,
    before: Fields,
}

impl<'a> March<'a> {
    /// Solves the smooth contact. Steps will take ΔT = ΔX/`share`.
    pub fn new(
        model: &'a Model,
        problem: &'a Problem,
        grid: &'a Grid,
        start: Option<&Field>,
        share: f64,
    ) -> Option<Self> {
        let smooth = smooth_on(model, problem, grid, start)?;
        let [now, before] = Default::default();
        let (rounds, relief) = (smooth.with_past(Transit::new(grid)), vec![0.0; grid.node_count()]);
        let mut march = Self { problem, grid, rounds, relief, now, before };
        // A real oil's spike may keep flickering above the tighter tolerance.
        (march.settle(SMOOTH_TOLERANCE).or_else(|_| march.settle(TOLERANCE))).ok()?;
        let contents = march.contents();
        march.transit().start(grid, contents, share);
        march.keep();
        march.keep();
        Some(march)
    }

    /// Goes on to the next moment, at which the relief is this. The tolerance is the whole passage's.
    pub fn step(&mut self, relief: &[f64], tolerance: f64) -> Result<(), Halt> {
        self.rounds.newton.jacobian.reynolds.past.begin(self.grid, relief);
        let tolerance = tolerance * LEEWAY[usize::from(self.problem.is_line())] * self.grid.step();
        (self.solve(relief, 1.0, tolerance)).or_else(|_| self.solve(relief, 0.0, TOLERANCE))?;
        let contents = self.contents();
        self.transit().end(&contents, relief);
        self.keep();
        Ok(())
    }

    /// Solves a relief at rest from its solution on another grid. Returns whether it could.
    pub fn adopt(&mut self, relief: &[f64], solution: &Field) -> bool {
        self.rounds.newton.jacobian.reynolds.past.begin(self.grid, relief);
        let [pressure, film] = carried_over(self.problem, self.grid, solution);
        let is_solved =
            self.solve_from(pressure, film, relief, TOLERANCE).and_then(|()| self.polish()).is_ok();
        if is_solved {
            self.rounds.balance();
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
            self.rounds.newton.jacobian.reynolds.past.begin(self.grid, &partial);
            let solved = self.solve(&partial, (share - reached) / last_rise, TOLERANCE);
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
            self.rounds.balance();
            self.keep();
        }
        Ok(())
    }

    fn polish(&mut self) -> Result<(), Halt> {
        let wanted = RESTING_TOLERANCES[usize::from(self.problem.is_line())];
        self.settle(wanted)
            .or_else(|_| self.settle(RESTING_ENOUGH))
            .inspect_err(|_| self.rounds.recall())
    }

    /// From the last solution, carried on by `ahead` times its last change.
    fn solve(&mut self, relief: &[f64], ahead: f64, tolerance: f64) -> Result<(), Halt> {
        let pressure = onward(&self.now.pressure, &self.before.pressure, ahead, 0.0);
        let film = onward(&self.now.film, &self.before.film, ahead, 0.5);
        self.solve_from(pressure, film, relief, tolerance)
    }

    fn solve_from(
        &mut self,
        pressure: Vec<f64>,
        film: Vec<f64>,
        relief: &[f64],
        tolerance: f64,
    ) -> Result<(), Halt> {
        let reshaping: Vec<f64> =
            relief.iter().zip(&self.relief).map(|(new, old)| new - old).collect();
        self.rounds.newton.move_on(pressure, film, &reshaping);
        self.relief.copy_from_slice(relief);
        self.settle(tolerance).inspect_err(|_| self.rounds.recall())
    }

    fn settle(&mut self, tolerance: f64) -> Result<(), Halt> {
        let (mut share, mut last, mut is_settled) = (SHARES[0], f64::INFINITY, false);
        for _ in 0..MOST_ROUNDS {
            let Some(step) = self.rounds.round(share) else { break };
            is_settled = step.is_nearly_within(tolerance);
            if is_settled {
                break;
            }
            share = if step.change < last { share } else { (0.7 * share).max(SHARES[1]) };
            last = step.change;
        }
        let closure = if is_settled {
            let Some(closure) = self.closure(&self.rounds.newton.film, 1.0) else { return Ok(()) };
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

    fn transit(&mut self) -> &mut Transit {
        &mut self.rounds.newton.jacobian.reynolds.past
    }

    /// ρH, once the residuals of the present state have been noted.
    fn contents(&mut self) -> Vec<f64> {
        self.rounds.balance();
        let Newton { jacobian, film, .. } = &self.rounds.newton;
        jacobian.reynolds.contents(film)
    }

    fn keep(&mut self) {
        self.rounds.remember();
        std::mem::swap(&mut self.now, &mut self.before);
        let Newton { pressure, film, jacobian, .. } = &self.rounds.newton;
        self.now.pressure.clone_from(pressure);
        self.now.film.clone_from(film);
        self.now.relief.clone_from(&self.relief);
        let (nx, [_, row]) = (self.grid.nx(), self.grid.middle());
        let lack = |node: usize| jacobian.reynolds.past.lack(node) / self.grid.y.widths[row];
        self.now.oil = (row * nx..(row + 1) * nx).map(|n| (film[n] - lack(n)).max(0.0)).collect();
    }
}

/// Values carried on by `ahead` times their last change, but to no less than a share of themselves.
fn onward(now: &[f64], before: &[f64], ahead: f64, least_share: f64) -> Vec<f64> {
    let next = |(now, before): (&f64, &f64)| (now + ahead * (now - before)).max(least_share * now);
    now.iter().zip(before).map(next).collect()
}
