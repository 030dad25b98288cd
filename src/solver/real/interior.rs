//! What is known inside the film on one grid. A column stands midway from each node to the next
//! along x, where the pressure gradient and the flux are those of the Reynolds equation.

use super::column::Column;
use crate::solver::faces::{Face, cubed_gap};
use crate::solver::grid::Grid;
use crate::solver::problem::Problem;
use crate::solver::rheology::Oil;
use std::array::from_fn;

/// A node's column, and what it passes between the rounds.
#[derive(Clone, Copy, Default)]
pub(super) struct Place {
    pub column: Column,
    /// The reduced flux beyond ρH, through the face along x and the one along y.
    pub excess: [f64; 2],
    /// The part of the first that is due to thermal expansion.
    pub expansion: f64,
    /// The `factor` and `linear` of a face across the motion here; zero where there is no film.
    pub across: [f64; 2],
    /// Whether any of its oil moves against the mean speed.
    pub is_reversed: bool,
}

#[derive(Clone)]
pub(in crate::solver) struct Interior {
    pub(super) places: Vec<Place>,
    pub faces: Vec<[Face; 2]>,
    /// The heat that each body takes at each column, W/m².
    pub fluxes: [Vec<f64>; 2],
}

impl Interior {
    /// Cold, and with the ideal oil's flow.
    pub fn new(grid: &Grid) -> Self {
        let size = grid.node_count();
        Self {
            places: vec![Place::default(); size],
            faces: vec![[Face::IDEAL; 2]; size],
            fluxes: [vec![0.0; size], vec![0.0; size]],
        }
    }

    /// None unless the grid is its own, or has every cell of that halved.
    pub fn carried_over(&self, own: &Grid, grid: &Grid) -> Option<Self> {
        let [from, to] = [own, grid].map(|grid| [grid.nx(), grid.ny()]);
        let is_nested =
            from == to.map(|nodes| nodes.div_ceil(2)) && own.is_half() == grid.is_half();
        if from == to { Some(self.clone()) } else { is_nested.then(|| self.refined(grid)) }
    }

    /// Interpolated from the next coarser grid's. Its faces wait for the first sweep.
    fn refined(&self, grid: &Grid) -> Self {
        let (nx, ny) = (grid.nx().div_ceil(2), grid.ny().div_ceil(2));
        // Values at nodes are split evenly, and those between them three to one.
        let at_nodes = |i: usize| [(i / 2, 0.5), (i.div_ceil(2), 0.5)];
        let between = |i: usize, count: usize| {
            let other = if i.is_multiple_of(2) { (i / 2).saturating_sub(1) } else { i / 2 + 1 };
            [(i / 2, 0.75), (other, 0.25)].map(|(i, share)| (i.min(count.saturating_sub(2)), share))
        };
        let around = |along: [(usize, f64); 2], across: [(usize, f64); 2]| -> [(usize, f64); 4] {
            from_fn(|k| (across[k / 2].0 * nx + along[k % 2].0, across[k / 2].1 * along[k % 2].1))
        };
        let of_column = |i: usize, j: usize| around(between(i, nx), at_nodes(j));
        let places = grid.tabulate(|i, j| {
            let mut place = Place::default();
            for (n, share) in of_column(i, j) {
                let Place { column, excess, expansion, is_reversed, .. } = &self.places[n];
                place.column.add(column, share);
                place.excess[0] += share * excess[0];
                place.expansion += share * expansion;
                place.is_reversed |= is_reversed;
            }
            let sideways = around(at_nodes(i), between(j, ny));
            place.excess[1] =
                sideways.iter().map(|(n, share)| share * self.places[*n].excess[1]).sum();
            place
        });
        let fluxes = self.fluxes.each_ref().map(|coarse| {
            grid.tabulate(|i, j| of_column(i, j).iter().map(|(n, share)| share * coarse[*n]).sum())
        });
        Self { places, faces: vec![[Face::IDEAL; 2]; grid.node_count()], fluxes }
    }

    /// Takes the fluxes from a pressure that was solved with the present faces.
    pub fn measure(
        &mut self,
        problem: &Problem,
        grid: &Grid,
        pressure: &[f64],
        film: &[f64],
        oil: &[Oil],
    ) {
        let nx = grid.nx();
        for (n, (place, faces)) in self.places.iter_mut().zip(&self.faces).enumerate() {
            let through = |face: Face, apart: usize, nodes: &[f64]| {
                let [here, there, ..] = *nodes else { return 0.0 };
                let rise = oil[n + apart].reduced_pressure - oil[n].reduced_pressure;
                let drive = face.drive(rise, pressure[n + apart] - pressure[n]);
                let (cubed, _) = cubed_gap([film[n], film[n + apart]], problem.film_floor);
                face.remainder - cubed * drive / (problem.operation.speed_number * (there - here))
            };
            place.excess = [
                through(faces[0], 1, &grid.x.nodes[n % nx..]),
                through(faces[1], nx, &grid.y.nodes[n / nx..]),
            ];
        }
    }

    /// Hot oil at the exit turns the error of an unfinished pressure into a jet that would heat
    /// itself without end. No solution moves more than the faster surface could carry through the
    /// gap and the centre together. `pace` is its speed over the mean.
    pub fn restrain(&mut self, grid: &Grid, film: &[f64], pace: f64) {
        let central = film[grid.centre()].abs();
        for (n, place) in self.places.iter_mut().enumerate() {
            let widest = [n, n + 1, n + grid.nx()]
                .iter()
                .filter_map(|n| film.get(*n))
                .fold(0.0, |a: f64, b| a.max(*b));
            let most = 1.5 * pace * (widest + central);
            place.excess = place.excess.map(|flux| flux.max(-most).min(most));
        }
    }

    /// Renews the faces across the motion from the columns round each, by a share of the change.
    pub fn join_rows(&mut self, grid: &Grid, share: f64) {
        let nx = grid.nx();
        for n in (0..grid.node_count() - nx).filter(|n| n % nx > 0) {
            let around = [n - 1, n, n + nx - 1, n + nx].map(|n| self.places[n].across);
            let [count, resistance, linear] = (around.iter().filter(|across| across[0] > 0.0))
                .fold([0.0; 3], |sum, across| {
                    [sum[0] + 1.0, sum[1] + 1.0 / across[0], sum[2] + across[1]]
                });
            if count > 0.0 {
                let face =
                    Face { factor: count / resistance, linear: linear / count, ..Face::IDEAL };
                self.faces[n][1].approach(face, share);
            }
        }
    }
}
