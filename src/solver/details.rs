//! The fields and profiles of a state, in SI.

use super::elasticity::hertz_deformation;
use super::extremes::{Films, MinimumPlace};
use super::field::Field;
use super::grid::Grid;
use super::problem::{Gap, Problem, Scales};
use super::state::State;
use crate::base::numerics::quadrature::integrate;
use crate::base::{Samples, apply, output};
use std::f64::consts::PI;

/// What the inside of the contact looks like on the finest grid. The oil flows towards +x.
#[apply(output!)]
pub struct Details {
    /// Where the film is thinnest.
    pub minimum_place: MinimumPlace,
    /// The x of the place where the film is thinnest.
    pub minimum_x: f64,
    /// How far from the centre line the film is thinnest.
    pub minimum_y: f64,
    /// The highest pressure. Where that is the spike's, it depends on the grid.
    pub max_pressure: f64,
    /// The height of the pressure spike, if the grid shows one. It depends on the grid.
    pub spike_pressure: Option<f64>,
    /// Film and pressure round the contact.
    pub field: Field,
    /// The centre line.
    pub along: Profile,
    /// The section at x = 0. A line contact has none.
    pub across: Option<Profile>,
}

/// A section through the centre, with the dry contact for comparison.
#[apply(output!)]
pub struct Profile {
    /// The distance from the centre.
    pub position: Samples,
    /// The film.
    pub film: Samples,
    /// The pressure.
    pub pressure: Samples,
    /// Hertz's pressure.
    pub hertz_pressure: Samples,
    /// The gap of the dry contact.
    pub hertz_gap: Samples,
}

/// The nodes that a field shows: the core and the first of the skirt, on both sides of the motion.
pub(super) struct Window {
    pub columns: Vec<usize>,
    /// Each row's index and its Y.
    pub rows: Vec<(usize, f64)>,
    nx: usize,
}

impl Window {
    pub fn new(problem: &Problem, grid: &Grid) -> Self {
        let (nx, margin) = (grid.nx(), grid.x.core.len() / 32);
        let columns = grid.x.core.start - margin..nx.min(grid.x.core.end + margin + 1);
        let end = if problem.is_line() { 1 } else { grid.y.core.end + 1 };
        let mirrored = 1..if grid.is_half() { end } else { 1 };
        let rows = (mirrored.rev().map(|j| (j, -grid.y.nodes[j])))
            .chain((grid.y.core.start.saturating_sub(1)..end).map(|j| (j, grid.y.nodes[j])));
        Self { columns: columns.collect(), rows: rows.collect(), nx }
    }

    /// With at most so many columns and rows, by leaving some out. The centre line stays.
    pub fn thinned(self, [columns, rows]: [usize; 2]) -> Self {
        let (middle, stride) = (self.rows.len() / 2, self.rows.len().div_ceil(rows));
        let kept = self.columns.iter().step_by(self.columns.len().div_ceil(columns));
        Self {
            columns: kept.copied().collect(),
            rows: self.rows.into_iter().skip(middle % stride).step_by(stride).collect(),
            nx: self.nx,
        }
    }

    /// A reduced film and pressure, in SI.
    pub fn field(&self, problem: &Problem, grid: &Grid, film: &[f64], pressure: &[f64]) -> Field {
        Field {
            x: self.columns.iter().map(|i| grid.x.nodes[*i] * problem.scales.length).collect(),
            y: self.rows.iter().map(|(_, y)| y * problem.scales.length).collect(),
            film: self.sample(|node| film[node] * problem.scales.film),
            pressure: self.sample(|node| pressure[node] * problem.scales.pressure),
        }
    }

    /// A value at each of its nodes, in the order of a [`Field`].
    pub fn sample(&self, value: impl Fn(usize) -> f64) -> Samples {
        let nodes =
            self.rows.iter().flat_map(|(j, _)| self.columns.iter().map(move |i| j * self.nx + i));
        nodes.map(value).collect()
    }
}

impl Details {
    pub(super) fn new(problem: &Problem, state: &State, films: &Films) -> Self {
        let Scales { length, pressure, .. } = problem.scales;
        let (Gap { a, b, .. }, window) = (problem.gap, Window::new(problem, &state.grid));
        let (grid, Window { columns, rows, .. }) = (&state.grid, &window);

        let along = columns.iter().map(|&i| [grid.x.nodes[i], state.film[i], state.pressure[i]]);
        let along = Profile::new(problem, [a, b], along.collect());
        let section = |&(j, y): &(usize, f64)| {
            [y, grid.at_centre(&state.film, j), grid.at_centre(&state.pressure, j).max(0.0)]
        };
        Self {
            minimum_place: films.place(problem),
            minimum_x: films.minimum_at[0] * length,
            minimum_y: films.minimum_at[1] * length,
            max_pressure: state.pressure.iter().copied().fold(0.0, f64::max) * pressure,
            spike_pressure: state.spike().map(|p| p * pressure),
            field: window.field(problem, grid, &state.film, &state.pressure),
            along,
            across: (!problem.is_line())
                .then(|| Profile::new(problem, [b, a], rows.iter().map(section).collect())),
        }
    }
}

impl Profile {
    /// From the position, film and pressure of each point on an axis. `half_widths` are Hertz's,
    /// that axis's first.
    fn new(problem: &Problem, half_widths: [f64; 2], points: Vec<[f64; 3]>) -> Self {
        let column = |value: &dyn Fn(&[f64; 3]) -> f64, unit: f64| {
            points.iter().map(|p| value(p) * unit).collect()
        };
        let hertz = |s: f64| (1.0 - (s / half_widths[0]).powi(2)).max(0.0).sqrt();
        Self {
            position: column(&|p| p[0], problem.scales.length),
            film: column(&|p| p[1], problem.scales.film),
            pressure: column(&|p| p[2], problem.scales.pressure),
            hertz_pressure: column(
                &|p| hertz(p[0]) * problem.gap.hertz_pressure,
                problem.scales.pressure,
            ),
            hertz_gap: column(&|p| dry_gap(problem, half_widths, p[0]), problem.scales.film),
        }
    }
}

/// The gap of the dry contact on one of its axes.
fn dry_gap(problem: &Problem, [own, other]: [f64; 2], position: f64) -> f64 {
    if position.abs() <= own {
        return 0.0;
    }
    if problem.is_line() {
        let surface = |x: f64| problem.gap.at(x, 0.0) + hertz_deformation(problem, x, 0.0);
        return (surface(position) - surface(own)).max(0.0);
    }
    // The part of the Hertz potential that lies inside the confocal ellipse through the point.
    let squared = position * position;
    let potential = integrate(0.0, (squared - own * own).sqrt(), 4, |t| {
        let (along, across) = (own * own + t * t, other * other + t * t);
        (squared / along - 1.0) / (along * across).sqrt()
    });
    PI * problem.gap.compliance * problem.gap.hertz_pressure * own * other * potential
}
