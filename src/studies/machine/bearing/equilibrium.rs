//! Where the inner ring settles on its elastic elements, if the rings stay round and parallel.
//!
//! It follows ISO/TS 16281, at second hand.

use super::{BearingGeometry, BearingType};
use crate::base::numerics::roots::find_rising_root;
use crate::base::units::measure::FILM;
use crate::base::{Error, Result};
use crate::physics::contact::Hertz;
use std::f64::consts::TAU;

/// One ball or roller under load, in SI.
#[derive(Debug, Clone, Copy)]
pub(super) struct Element {
    /// From the line of the radial load.
    pub azimuth: f64,
    /// 0 for the row that the axial load presses.
    pub row: usize,
    pub load: f64,
    pub angle: f64,
}

impl Element {
    /// That under the radial load, at the bearing's own contact angle.
    pub fn first(load: f64, geometry: &BearingGeometry) -> Self {
        Self { azimuth: 0.0, row: 0, load, angle: geometry.contact_angle }
    }
}

pub(super) fn azimuths(count: usize) -> impl Iterator<Item = f64> {
    (0..count).map(move |at| TAU * at as f64 / count as f64)
}

/// A radial and an axial part.
type Pair = [f64; 2];

enum Seat {
    /// From one groove's centre of curvature to the other's, at rest; and how far apart they are
    /// when the ball just touches.
    Balls { centres: Pair, touching: f64 },
    /// The contact's normal, and half of the clearance.
    Rollers { normal: Pair, gap: f64 },
}

pub(super) struct Rings {
    seat: Seat,
    /// An element's load is this times a power of its squeeze.
    stiffness: f64,
    /// Each element's azimuth, its cosine, and its row.
    places: Vec<(f64, f64, usize)>,
}

/// Q = 35948 L^(8/9) δ^(10/9), in N and mm, is for the steel that has this E′.
const ROLLER: [f64; 2] = [35948.0, 227.5e9];

impl Rings {
    pub fn new(geometry: &BearingGeometry, modulus: f64, clearance: f64) -> Result<Self> {
        let (sine, cosine) = geometry.contact_angle.sin_cos();
        let (seat, stiffness) = match geometry.grooves() {
            Some([inner, outer]) => {
                let touching = (inner + outer - 1.0) * geometry.element_diameter;
                if clearance >= 2.0 * touching {
                    let most = FILM.show(2.0 * touching);
                    let reason = format!("From {most}, these grooves no longer hold the balls.");
                    return Err(Error::conflict("clearance", reason));
                }
                let centres = match geometry.kind {
                    BearingType::DeepGroove => [touching - 0.5 * clearance, 0.0],
                    _ => [touching * cosine, touching * sine],
                };
                let both = geometry.raceways(geometry.contact_angle);
                let by_one_newton = both.map(|one| Hertz::new(one, modulus, 1.0).approach);
                let in_series: f64 = by_one_newton.into_iter().flatten().sum();
                (Seat::Balls { centres, touching }, in_series.powf(-1.5))
            }
            None => {
                let length = 1e3 * geometry.roller_length.unwrap_or_default();
                let of_steel = ROLLER[0] * length.powf(8.0 / 9.0) * 1e3_f64.powf(10.0 / 9.0);
                let seat = Seat::Rollers { normal: [cosine, sine], gap: 0.5 * clearance };
                (seat, of_steel * modulus / ROLLER[1])
            }
        };
        let row = |row| azimuths(geometry.elements).map(move |at| (at, at.cos(), row));
        Ok(Self { seat, stiffness, places: (0..geometry.rows).flat_map(row).collect() })
    }

    /// An element's load, and the direction in which it pushes.
    fn push(&self, [radial, axial]: Pair, cosine: f64, row: usize) -> (f64, Pair) {
        match self.seat {
            Seat::Balls { centres, touching } => {
                let apart = [(centres[0] + radial * cosine).max(0.0), centres[1] + axial];
                let distance = (apart[0] * apart[0] + apart[1] * apart[1]).sqrt();
                let squeeze = (distance - touching).max(0.0);
                let direction = apart.map(|part| part / distance.max(f64::MIN_POSITIVE));
                (self.stiffness * squeeze * squeeze.sqrt(), direction)
            }
            Seat::Rollers { normal, gap } => {
                let direction = [normal[0], if row == 0 { normal[1] } else { -normal[1] }];
                let squeeze = (radial * cosine - gap) * direction[0] + axial * direction[1];
                let load = if squeeze > 0.0 { squeeze.powf(10.0 / 9.0) } else { 0.0 };
                (self.stiffness * load, direction)
            }
        }
    }

    /// The load on the bearing that holds its inner ring at this shift.
    fn force(&self, shift: Pair) -> Pair {
        self.places.iter().fold([0.0; 2], |[radial, axial], &(_, cosine, row)| {
            let (load, direction) = self.push(shift, cosine, row);
            [radial + load * direction[0] * cosine, axial + load * direction[1]]
        })
    }

    /// The shift under a load. The elastic energy is convex, so each force rises with its own
    /// shift, and the axial one still does while the radial one is kept in balance.
    pub fn settle(&self, load: Pair) -> Result<Pair> {
        let whole = load[0].hypot(load[1]);
        let power = if matches!(self.seat, Seat::Balls { .. }) { 1.5 } else { 10.0 / 9.0 };
        // The squeeze of one element that carried it all.
        let scale = (whole / self.stiffness).powf(1.0 / power);
        let mut radial = 0.0;
        let mut balanced = |axial: f64| {
            if load[0] > 0.0 {
                let excess = |radial| self.force([radial, axial])[0] - load[0];
                radial =
                    find_rising_root(radial, 0.2 * scale, 1e-10 * scale, excess).unwrap_or(0.0);
            }
            [radial, axial]
        };
        let excess = |axial| self.force(balanced(axial))[1] - load[1];
        let axial = (load[1] > 0.0).then(|| find_rising_root(0.0, scale, 1e-9 * scale, excess));
        let shift = balanced(axial.flatten().unwrap_or(0.0));
        let found = self.force(shift);
        if (found[0] - load[0]).hypot(found[1] - load[1]) <= 1e-5 * whole {
            return Ok(shift);
        }
        let field = if load[0] >= load[1] { "radialLoad" } else { "axialLoad" };
        Err(Error::conflict(field, "It is too light or too heavy to share out in this bearing."))
    }

    pub fn elements(&self, shift: Pair) -> Vec<Element> {
        let element = |&(azimuth, cosine, row)| {
            let (load, [radial, axial]) = self.push(shift, cosine, row);
            Element { azimuth, row, load, angle: axial.abs().atan2(radial) }
        };
        self.places.iter().map(element).collect()
    }
}
