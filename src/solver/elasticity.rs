//! The deformation of the surfaces under a pressure field.
//!
//! In the core it is the half-space integral. The skirt continues it from the core's edge with the
//! decay of a Hertz contact; the skirt's own small pressure deforms nothing.

use super::grid::Grid;
use super::problem::Problem;
use crate::base::numerics::convolution::{LineConvolution, MirroredConvolution};
use crate::base::numerics::quadrature::integrate;
use std::f64::consts::PI;

pub(super) struct Elasticity {
    convolution: Convolution,
    /// How far a node's own pressure moves it.
    pub local_compliance: f64,
    /// The film without the rigid separation and the core's deformation.
    shape: Vec<f64>,
    single: [Vec<f32>; 2],
}

/// A heavily loaded line's film is too small a part of its deformation for `f32`.
enum Convolution {
    Line(LineConvolution),
    Point(MirroredConvolution),
}

impl Elasticity {
    pub fn new(problem: &Problem, grid: &Grid) -> Self {
        let (nx, ny) = (grid.x.core.len(), grid.y.core.len());
        let (convolution, local_compliance) = if problem.is_line() {
            let kernel = |i: usize| problem.compliance * line_kernel(i, grid.x.step, nx);
            (Convolution::Line(LineConvolution::new(nx, kernel)), kernel(0) - kernel(2))
        } else {
            let kernel = point_kernel(nx, ny, grid.x.step, grid.y.step, problem.compliance);
            (Convolution::Point(MirroredConvolution::new(nx, ny, &kernel)), kernel[0].into())
        };
        let shape = grid.tabulate(|i, j| {
            let (x, y) = (grid.x.nodes[i], grid.y.nodes[j]);
            if grid.is_in_core(i, j) {
                return problem.gap(x, y);
            }
            let edge_x = grid.x.nodes[grid.x.nearest_in_core(i)];
            let edge_y = grid.y.nodes[grid.y.nearest_in_core(j)];
            problem.gap(x, y) + hertz_deformation(problem, x, y)
                - hertz_deformation(problem, edge_x, edge_y)
        });
        let single = [vec![0.0; grid.node_count()], vec![0.0; grid.node_count()]];
        Self { convolution, local_compliance, shape, single }
    }

    /// The film under a pressure, at a rigid separation.
    pub fn film(&mut self, grid: &Grid, pressure: &[f64], separation: f64, film: &mut [f64]) {
        let first = grid.x.core.start;
        match &mut self.convolution {
            Convolution::Line(line) => {
                line.apply(pressure[grid.x.core.clone()].iter().copied(), |i, d| {
                    film[first + i] = d
                });
            }
            Convolution::Point(point) => {
                let [input, output] = &mut self.single;
                input.iter_mut().zip(pressure).for_each(|(single, p)| *single = *p as f32);
                point.apply(&input[first..], &mut output[first..], grid.nx());
                film.iter_mut().zip(output).for_each(|(film, d)| *film = (*d).into());
            }
        }
        continue_outward(grid, film);
        film.iter_mut().zip(&self.shape).for_each(|(film, shape)| *film += shape + separation);
    }

    /// The change of the film with a change of pressure.
    pub fn response(&mut self, grid: &Grid, pressure: &[f32], film: &mut [f32]) {
        let first = grid.x.core.start;
        match &mut self.convolution {
            Convolution::Line(line) => {
                let input = pressure[grid.x.core.clone()].iter().map(|p| f64::from(*p));
                line.apply(input, |i, d| film[first + i] = d as f32);
            }
            Convolution::Point(point) => {
                point.apply(&pressure[first..], &mut film[first..], grid.nx())
            }
        }
        continue_outward(grid, film);
    }
}

/// Gives each node of the skirt the value of the nearest node of the core.
fn continue_outward<T: Copy>(grid: &Grid, field: &mut [T]) {
    let (nx, core, rows) = (grid.nx(), &grid.x.core, grid.y.core.end);
    for row in field.chunks_exact_mut(nx).take(rows) {
        let (first, last) = (row[core.start], row[core.end - 1]);
        row[..core.start].fill(first);
        row[core.end..].fill(last);
    }
    for j in rows..grid.ny() {
        field.copy_within((rows - 1) * nx..rows * nx, j * nx);
    }
}

/// −∫ ln|x| over the cell `i` steps away. The datum is arbitrary: zero at the far end.
fn line_kernel(i: usize, step: f64, cells: usize) -> f64 {
    let primitive = |t: f64| t * ((t.abs() / cells as f64).ln() - 1.0);
    step * (primitive(i as f64 - 0.5) - primitive(i as f64 + 0.5))
}

/// ∫ 1/r over each cell, for `nx` columns and `2 ny + 1` rows.
fn point_kernel(nx: usize, ny: usize, dx: f64, dy: f64, factor: f64) -> Vec<f32> {
    let primitive = |x: f64, y: f64| x * (y / x.abs()).asinh() + y * (x / y.abs()).asinh();
    let cell = |x: f64, y: f64| {
        let r2 = x * x + y * y;
        if r2 > (8.0 * dx.max(dy)).powi(2) {
            // The midpoint rule with its second-order term: as exact as `f32`, and far cheaper.
            let bend = dx * dx * (3.0 * x * x - r2) + dy * dy * (3.0 * y * y - r2);
            return dx * dy / r2.sqrt() * (1.0 + bend / (24.0 * r2 * r2));
        }
        let strip = |x: f64| primitive(x, y + 0.5 * dy) - primitive(x, y - 0.5 * dy);
        strip(x + 0.5 * dx) - strip(x - 0.5 * dx)
    };
    let value = |n: usize| (factor * cell((n % nx) as f64 * dx, (n / nx) as f64 * dy)) as f32;
    (0..nx * (2 * ny + 1)).map(value).collect()
}

/// The deformation under Hertz's pressure, on or outside the edge of the contact. For a line, its
/// datum is arbitrary.
pub(super) fn hertz_deformation(problem: &Problem, x: f64, y: f64) -> f64 {
    let [a, b] = problem.hertz;
    if problem.is_line() {
        let t = (x.abs() / a).max(1.0).acosh();
        return -problem.compliance * problem.load * (t + 0.5 * (-2.0 * t).exp());
    }
    // The potential of a flattened ellipsoid (Johnson, Contact Mechanics, §3.5), integrated from
    // the confocal ellipse through the point, with w = λ/v².
    let (a2, b2, x2, y2) = (a * a, b * b, x * x, y * y);
    let half_sum = 0.5 * (x2 + y2 - a2 - b2);
    let lambda = half_sum + (half_sum * half_sum + x2 * b2 + y2 * a2 - a2 * b2).max(0.0).sqrt();
    let potential = integrate(0.0, 1.0, 1, |v| {
        let (along, across) = (a2 * v * v + lambda, b2 * v * v + lambda);
        (1.0 - v * v * (x2 / along + y2 / across)) * (lambda / (along * across)).sqrt()
    });
    problem.compliance * problem.hertz_pressure * PI * a * b * potential
}
