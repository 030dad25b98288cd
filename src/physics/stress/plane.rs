//! The stresses at one depth below the centre line. Boussinesq's and Cerruti's point loads
//! (Johnson, Contact Mechanics, §3.2 and §3.6) are integrated over each cell in closed form.

use super::Footprint;
use std::f64::consts::PI;

/// How far the places reach past either end of the pressure, over its length.
const MARGIN: f64 = 0.25;

/// σx, σy, σz and τxz. Tension is positive. On the centre line the other shears vanish.
#[derive(Clone, Copy, Default)]
pub(super) struct Stress([f64; 4]);

impl Stress {
    /// The greatest shear, von Mises' stress and τxz.
    pub fn measures(self) -> [f64; 3] {
        let [x, y, z, shear] = self.0;
        let (middle, radius) = (0.5 * (x + z), (0.5 * (x - z)).hypot(shear));
        let greatest = radius.max(0.5 * (radius + (middle - y).abs()));
        [greatest, (3.0 * radius * radius + (middle - y).powi(2)).sqrt(), shear]
    }
}

/// A body under a pressure, and under a traction of `friction` times it towards +x.
pub(super) struct HalfSpace<'a> {
    footprint: &'a Footprint,
    poisson: f64,
    friction: f64,
    /// For the outer edge of each row, the pressure's mixed difference at each corner along it.
    corners: Vec<Vec<f64>>,
    /// The places beyond each end.
    margin: usize,
}

impl<'a> HalfSpace<'a> {
    pub fn new(footprint: &'a Footprint, poisson: f64, friction: f64) -> Self {
        let (rows, nx) = (&footprint.rows, footprint.rows[0].len());
        let at = |i: usize, j: usize| rows.get(j).and_then(|row| row.get(i)).map_or(0.0, |p| *p);
        let rise = |i: usize, j: usize| at(i, j) - at(i.wrapping_sub(1), j);
        let corners =
            (0..rows.len()).map(|j| (0..=nx).map(|i| rise(i, j) - rise(i, j + 1)).collect());
        let margin = (MARGIN * nx as f64) as usize;
        Self { footprint, poisson, friction, corners: corners.collect(), margin }
    }

    /// The x of each place: the middles of the cells, continued outward.
    pub fn places(&self) -> impl Iterator<Item = f64> {
        let (Footprint { start, cell, rows, .. }, margin) = (self.footprint, self.margin);
        (0..rows[0].len() + 2 * margin)
            .map(move |i| start + cell[0] * (i as f64 + 0.5 - margin as f64))
    }

    pub fn at_depth(&self, depth: f64) -> Vec<Stress> {
        let (nx, [length, width]) = (self.footprint.rows[0].len(), self.footprint.cell);
        let mut stresses = vec![Stress::default(); nx + 2 * self.margin];
        for (j, corners) in self.corners.iter().enumerate() {
            let offset = |k: usize| length * (k as f64 + 0.5 - (nx + self.margin) as f64);
            let kernel: Vec<[f64; 4]> = (0..stresses.len() + nx)
                .map(|k| self.primitive(offset(k), width * (j + 1) as f64, depth))
                .collect();
            for (i, Stress(sum)) in stresses.iter_mut().enumerate() {
                for (weight, part) in corners.iter().rev().zip(&kernel[i..]) {
                    *sum = std::array::from_fn(|k| sum[k] + weight * part[k]);
                }
            }
        }
        stresses
    }

    /// The stresses of a unit load, integrated over x and from −y to y.
    fn primitive(&self, x: f64, y: f64, z: f64) -> [f64; 4] {
        let (nu, (xz, yz)) = (self.poisson, (x * x + z * z, y * y + z * z));
        let r = (xz + y * y).sqrt();
        let angle = (x * y / (z * r)).atan();
        let along = (x * y * (r - z) / (x * x * r + y * y * z)).atan();
        let (bend_x, bend_y) = (x * y * z / (r * xz), x * y * z / (r * yz));
        let tilt = y * z * z / (r * xz);
        let pressed = [
            bend_x - 2.0 * nu * angle - (1.0 - 2.0 * nu) * along,
            bend_y - 2.0 * nu * angle - (1.0 - 2.0 * nu) * (angle - along),
            -angle - bend_x - bend_y,
            tilt,
        ];
        let spread = ((y + r) / xz.sqrt()).ln();
        let across = 2.0 * nu * spread - y / r + (1.0 - 2.0 * nu) * y / (r + z);
        let dragged = [2.0 * (1.0 + nu) * spread - across - tilt, across, tilt, bend_x - angle];
        std::array::from_fn(|k| (pressed[k] + self.friction * dragged[k]) / PI)
    }
}
