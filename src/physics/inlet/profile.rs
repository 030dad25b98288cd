//! The film and the pressures along an off-centre flat: Greenwood's Figs. 5 to 7.

use super::extension::{OffsetFlat, exit_gap, inlet_gap};
use super::passage::Passage;
use crate::base::numerics::spacing;
use crate::base::{Samples, apply, output};
use std::f64::consts::PI;

/// Points in each of inlet, flat and exit.
const POINTS: usize = 80;
/// The inlet is followed until the gap is this many times h*.
const INLET_REACH: f64 = 12.0;
/// The inlet's pressure is infinite at the flat. As in Fig. 7, it is drawn to this share of p_H.
const INLET_CEILING: f64 = 0.4;

/// A section along the motion. The oil flows towards +x, and NaN marks where a curve has no value.
#[apply(output!)]
pub struct FlatProfile {
    /// The distance from the centre of the rollers.
    pub position: Samples,
    /// The film.
    pub film: Samples,
    /// The pressure that makes the flat. It is infinite at the flat's end.
    pub elastic_pressure: Samples,
    /// A Barus oil's pressure in the inlet and the exit, which deforms nothing in this theory.
    pub oil_pressure: Samples,
}

/// What a, h*, p_H and 1/α are to come out as.
pub(super) struct Scales {
    pub half_width: f64,
    pub film: f64,
    pub hertz_pressure: f64,
    pub oil_pressure: f64,
}

/// A place in units of b from the flat's centre, with the gap above the flat, the elastic
/// pressure in units of E′b/4R, and αp of the oil.
struct Point {
    place: f64,
    gap: f64,
    elastic: f64,
    oil: f64,
}

impl FlatProfile {
    pub(super) fn new(flat: &OffsetFlat, scales: &Scales) -> Self {
        let ceiling = INLET_CEILING * scales.hertz_pressure / scales.oil_pressure;
        let mut points = inlet(flat);
        points
            .iter_mut()
            .filter(|point| point.oil > ceiling)
            .for_each(|point| point.oil = f64::NAN);
        points.extend(parallel(flat).chain(exit(flat)));

        let column = |value: &dyn Fn(&Point) -> f64| points.iter().map(value).collect();
        let width = flat.hertz_width();
        Self {
            position: column(&|p| (p.place - flat.offset) / width * scales.half_width),
            film: column(&|p| (1.0 + p.gap / flat.film) * scales.film),
            elastic_pressure: column(&|p| p.elastic / width * scales.hertz_pressure),
            oil_pressure: column(&|p| p.oil * scales.oil_pressure),
        }
    }
}

/// Points from beside the flat's edge out to t = `end`, on the `side` −1 or +1.
fn flank(flat: &OffsetFlat, side: f64, end: f64, gap: impl Fn(f64) -> f64) -> Vec<Point> {
    let step = end / POINTS as f64;
    // 1 − αq, which is 0 on the flat. Summed from there, it loses no digits where p is high.
    let mut fluidity = 0.0;
    let point = |t: f64| {
        let gain = Passage::between(t - step, t, 1, &gap).pressure_gain(flat.film);
        fluidity -= side * gain / flat.flat_number;
        Point { place: side * t.cosh(), gap: gap(t), elastic: f64::NAN, oil: -fluidity.ln() }
    };
    spacing::linear(step, end, POINTS).map(point).collect()
}

fn inlet(flat: &OffsetFlat) -> Vec<Point> {
    let gap = |t| inlet_gap(flat.offset, t);
    let mut end = flat.rupture;
    while gap(end) < INLET_REACH * flat.film {
        end *= 1.05;
    }
    flank(flat, -1.0, end, gap).into_iter().rev().collect()
}

/// The flat, short of its singular end, with points that crowd towards both edges.
fn parallel(flat: &OffsetFlat) -> impl Iterator<Item = Point> {
    let (offset, step) = (flat.offset, PI / POINTS as f64);
    // The spike passes twice the Hertz pressure at an angle of about μ, however small that is.
    let spike = spacing::logarithmic(step, offset.min(0.25 * step), 8).skip(1);
    let angles = spacing::linear(PI, step, POINTS).chain(spike);
    angles.map(move |angle| Point {
        place: angle.cos(),
        gap: 0.0,
        elastic: angle.sin() + offset / (0.5 * angle).tan(),
        oil: f64::NAN,
    })
}

/// The constriction, and the opening gap after the film has broken.
fn exit(flat: &OffsetFlat) -> impl Iterator<Item = Point> {
    let OffsetFlat { offset, rupture, .. } = *flat;
    let gap = move |t| exit_gap(offset, t);
    let broken = spacing::linear(rupture, rupture + rupture.min(1.0), POINTS / 4).skip(1);
    (flank(flat, 1.0, rupture, gap).into_iter()).chain(broken.map(move |t| Point {
        place: t.cosh(),
        gap: gap(t),
        elastic: f64::NAN,
        oil: 0.0,
    }))
}
