//! From a place on a map to the load and speed that put a contact there.

use crate::base::units::measure::NUMBER;
use crate::base::{Error, Result, apply, custom_input, input, output};
use crate::physics::contact::{Conditions, Contact, Shape};

/// The pair of dimensionless groups that a map is drawn over.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Axes {
    /// Greenwood's P and S.
    Greenwood,
    /// Moes' M and L.
    Moes,
}

impl Axes {
    /// The symbols of the load's group and the speed's.
    pub(super) fn names(self) -> [&'static str; 2] {
        match self {
            Self::Greenwood => ["P", "S"],
            Self::Moes => ["M", "L"],
        }
    }

    /// Accepts a value on the first or second axis. The limits keep load and speed finite.
    pub(super) fn check(self, axis: usize, value: f64) -> Result<f64> {
        let [low, high] = if (self, axis) == (Self::Moes, 0) { [1e-9, 1e12] } else { [1e-4, 1e4] };
        NUMBER.within(self.names()[axis], value, low, high)
    }
}

/// A place on a map.
#[derive(Debug, Clone, Copy)]
pub struct MapPoint {
    /// What the two values are.
    pub axes: Axes,
    /// P and S, or M and L.
    pub at: [f64; 2],
}

pub(super) const ONE_PAIR: &str = "Give P and S, or M and L, but not both pairs.";

#[apply(input!)]
enum Place {
    #[input(else = ONE_PAIR)]
    Moes(#[input(at: keys = ["M", "L"], NUMBER)] [f64; 2]),
    #[input(else = ONE_PAIR)]
    Greenwood(#[input(at: keys = ["P", "S"], NUMBER)] [f64; 2]),
}

custom_input!(MapPoint, like Place, |input| Ok(match Place::from_input(input)? {
    Place::Moes(at) => Self { axes: Axes::Moes, at },
    Place::Greenwood(at) => Self { axes: Axes::Greenwood, at },
}));

/// Given bodies and oil, under any load and at any speed.
pub(super) struct Plane {
    /// The contact at 1 N and 1 m/s, from which every group scales by a power.
    unit: Conditions,
}

impl Plane {
    pub fn new(contact: &Contact) -> Result<Self> {
        let unit = Conditions::new(contact)?.rolling_at(1.0, 1.0);
        if unit.fluid.alpha == 0.0 {
            let reason = "A map's axes are built on α, so it must be greater than zero.";
            return Err(Error::out_of_range("lubricant.alpha", reason));
        }
        Ok(Self { unit })
    }

    /// The contact in pure rolling at a place.
    pub fn at(&self, MapPoint { axes, at: [x, y] }: MapPoint) -> Conditions {
        let groups = &self.unit.groups;
        let is_line = self.unit.shape() == Shape::Line;
        let power = if is_line { 2 } else { 3 };
        let (load, speed_root) = match axes {
            Axes::Greenwood => ((x / groups.p).powi(power), y / groups.s),
            Axes::Moes => (x / groups.m * (y / groups.l).powi(power), y / groups.l),
        };
        self.unit.rolling_at(load, speed_root.powi(4))
    }
}

/// A load and two surface speeds, in SI.
#[apply(output!)]
#[derive(Copy)]
pub struct OperatingPoint {
    /// The load, N.
    pub load: f64,
    /// The speed of surface 1, m/s.
    pub u1: f64,
    /// The speed of surface 2, m/s.
    pub u2: f64,
}

/// The load and speeds that move a contact to a place on a map. Its slide-roll ratio stays.
pub fn operating_point(contact: &Contact, point: &MapPoint) -> Result<OperatingPoint> {
    point.axes.check(0, point.at[0])?;
    point.axes.check(1, point.at[1])?;
    let moved = Plane::new(contact)?.at(*point);
    let mean = 0.5 * (contact.u1 + contact.u2).abs();
    let speed = |own: f64| moved.speed * if mean > 0.0 { own / mean } else { 1.0 };
    Ok(OperatingPoint { load: moved.contact.load, u1: speed(contact.u1), u2: speed(contact.u2) })
}
