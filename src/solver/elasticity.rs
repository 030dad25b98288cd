//! The deformation of the surfaces under a pressure field.
//!
//! In the columns of the core it is the half-space integral. Upstream and downstream it goes on from
//! their edge with the decay of a Hertz contact, and the small pressure there deforms nothing.

use super::grid::Grid;
use super::half_space::{Direction, HalfSpace};
use super::problem::{Gap, Problem};
use crate::base::numerics::convolution::{Convolution, Gains};
use crate::base::numerics::quadrature::integrate;
use std::f64::consts::PI;

pub(super) struct Elasticity {
    integral: Integral,
    /// For each row, how far a node's own pressure moves it.
    pub local_compliances: Vec<f64>,
}

enum Integral {
    /// A heavily loaded line's film is too small a part of its deformation for `f32`.
    Line(Convolution<f64, 1>, [Gains<f64, 1>; 2], Vec<f64>),
    Point(HalfSpace),
}

impl Elasticity {
    pub fn new(problem: &Problem, grid: &Grid) -> Self {
        let (length, step) = (grid.x.core.len(), grid.step());
        if problem.is_line() {
            let kernel = |i: usize| problem.gap.compliance * line_kernel(i, step, length);
            let mut convolution = Convolution::new(length);
            let gains = convolution.gains(|i| [kernel(i)]);
            let inverse = gains.inverse();
            let integral = Integral::Line(convolution, [gains, inverse], vec![0.0; length]);
            return Self { integral, local_compliances: vec![kernel(0) - kernel(2)] };
        }
        // Half as much again as the integral over its own cell, since a neighbour moves with it.
        let own = |&width: &f64| {
            3.0 * problem.gap.compliance
                * (step * (width / step).asinh() + width * (step / width).asinh())
        };
        Self {
            integral: Integral::Point(HalfSpace::new(grid, problem.gap.compliance)),
            local_compliances: grid.y.widths.iter().map(own).collect(),
        }
    }

    /// The film under a pressure, but for the rigid separation.
    pub fn film(&mut self, problem: &Problem, grid: &Grid, pressure: &[f64]) -> Vec<f64> {
        let mut film = vec![0.0; pressure.len()];
        if let Integral::Line(convolution, [gains, _], _) = &mut self.integral {
            film.copy_from_slice(pressure);
            convolution.apply(gains, [&mut film[grid.x.core.clone()]]);
            continue_outward(grid, &mut film);
        } else {
            let single: Vec<f32> = pressure.iter().map(|p| *p as f32).collect();
            let mut deformation = vec![0.0; pressure.len()];
            self.response(grid, &single, &mut deformation);
            film.iter_mut().zip(deformation).for_each(|(film, d)| *film = d.into());
        }
        for (row, &y) in film.chunks_exact_mut(grid.nx()).zip(&grid.y.nodes) {
            let (x, core) = (&grid.x.nodes, &grid.x.core);
            row.iter_mut().zip(x).for_each(|(film, x)| *film += problem.gap.at(*x, y));
            for (skirt, edge) in [(0..core.start, core.start), (core.end..x.len(), core.end - 1)] {
                let at_edge = hertz_deformation(problem, x[edge], y);
                skirt.for_each(|i| row[i] += hertz_deformation(problem, x[i], y) - at_edge);
            }
        }
        film
    }

    /// The change of the film with a change of pressure.
    pub fn response(&mut self, grid: &Grid, pressure: &[f32], film: &mut [f32]) {
        self.apply(Direction::ToDeformation, grid, pressure, film);
        continue_outward(grid, film);
    }

    /// Reads and writes the columns of the core.
    pub fn apply(&mut self, direction: Direction, grid: &Grid, input: &[f32], output: &mut [f32]) {
        let core = grid.x.core.clone();
        match &mut self.integral {
            Integral::Line(convolution, gains, double) => {
                double.iter_mut().zip(&input[core.clone()]).for_each(|(d, x)| *d = (*x).into());
                convolution.apply(&gains[direction as usize], [double]);
                output[core].iter_mut().zip(double).for_each(|(x, d)| *x = *d as f32);
            }
            Integral::Point(half_space) => half_space.apply(direction, grid, input, output),
        }
    }
}

/// Gives each node of the skirt the value of the nearest node of the core in its row.
fn continue_outward<T: Copy>(grid: &Grid, field: &mut [T]) {
    let core = &grid.x.core;
    for row in field.chunks_exact_mut(grid.nx()) {
        let (first, last) = (row[core.start], row[core.end - 1]);
        row[..core.start].fill(first);
        row[core.end..].fill(last);
    }
}

/// −∫ ln|x| over the cell `i` steps away. The datum is arbitrary: zero at the far end.
fn line_kernel(i: usize, step: f64, cells: usize) -> f64 {
    let primitive = |t: f64| t * ((t.abs() / cells as f64).ln() - 1.0);
    step * (primitive(i as f64 - 0.5) - primitive(i as f64 + 0.5))
}

/// The deformation under Hertz's pressure, on or outside the edge of the contact. For a line, its
/// datum is arbitrary.
pub(super) fn hertz_deformation(problem: &Problem, x: f64, y: f64) -> f64 {
    let Gap { a, b, .. } = problem.gap;
    if problem.is_line() {
        let t = (x.abs() / a).max(1.0).acosh();
        return -problem.gap.compliance * problem.operation.load * (t + 0.5 * (-2.0 * t).exp());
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
    problem.gap.compliance * problem.gap.hertz_pressure * PI * a * b * potential
}
