//! Tables of hc/hmin, from the appendix of Wheeler et al. (2016).

use crate::base::numerics::interpolation::{lerp, locate};
use crate::physics::contact::{Conditions, Shape};

struct Table {
    m: &'static [f64],
    l: &'static [f64],
    /// One row for each L.
    ratios: &'static [&'static [f64]],
}

const NOT_PRINTED: f64 = f64::NAN;
const WIDE_M: &[f64] = &[5.0, 10.0, 20.0, 50.0, 100.0, 200.0, 500.0, 1000.0];
const WIDE_L: &[f64] = &[0.0, 1.0, 2.5, 5.0, 10.0, 25.0];

/// D = Rx/Ry of each table.
const RADIUS_RATIOS: [f64; 3] = [0.2, 0.4, 1.0];

const TABLES: [Table; 3] = [
    Table {
        m: WIDE_M,
        l: WIDE_L,
        ratios: &[
            &[1.2, 1.3, 1.3, 1.3, 1.3, 1.3, 1.3, 1.3],
            &[1.2, 1.3, 1.3, 1.3, 1.3, 1.3, 1.3, 1.4],
            &[1.2, 1.3, 1.3, 1.3, 1.3, 1.3, 1.3, 1.4],
            &[1.2, 1.3, 1.3, 1.3, 1.3, 1.4, 1.4, 1.5],
            &[1.2, 1.3, 1.3, 1.4, 1.4, 1.4, 1.5, 1.5],
            &[NOT_PRINTED, 1.3, 1.3, 1.4, 1.4, 1.4, 1.5, 1.5],
        ],
    },
    Table {
        m: WIDE_M,
        l: WIDE_L,
        ratios: &[
            &[1.3, 1.3, 1.3, 1.3, 1.3, 1.3, 1.3, 1.3],
            &[1.3, 1.3, 1.3, 1.3, 1.4, 1.4, 1.5, 1.6],
            &[1.3, 1.3, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8],
            &[1.3, 1.3, 1.4, 1.5, 1.5, 1.6, 1.8, 2.0],
            &[1.3, 1.4, 1.4, 1.5, 1.5, 1.6, 1.8, 2.0],
            &[NOT_PRINTED, 1.4, 1.3, 1.5, 1.6, 1.6, 1.7, 1.9],
        ],
    },
    Table {
        m: &[1.0, 3.0, 10.0, 30.0, 100.0, 300.0, 1000.0],
        l: &[0.0, 2.0, 5.0, 10.0, 20.0, 40.0, 60.0],
        ratios: &[
            &[1.2645, 1.2635, 1.26, 1.25, 1.33, 1.48, 1.93],
            &[1.2915, 1.3045, 1.35, 1.48, 1.8, 2.23, 3.28],
            &[1.251, 1.273, 1.35, 1.57, 1.92, 2.42, 3.43],
            &[1.2645, 1.2835, 1.35, 1.54, 1.87, 2.33, 3.2],
            &[1.2425, 1.2575, 1.31, 1.46, 1.72, 2.08, 2.79],
            &[1.1985, 1.2055, 1.23, 1.3, 1.42, 1.58, 1.97],
            &[1.1545, 1.1535, 1.15, 1.14, 1.12, 1.08, 1.15],
        ],
    },
];

/// A contact built on a table's edge must not fall off it by rounding.
const ROUNDING: f64 = 1e-4;

/// The ratio, if the tables cover the contact.
pub fn inside(conditions: &Conditions) -> Option<f64> {
    let is_covered = conditions.shape() != Shape::Slender
        && spans(&[RADIUS_RATIOS[0], f64::INFINITY], conditions.radius_ratio());
    let (m, l) = (conditions.groups.m, conditions.groups.l);
    let ratio = across_tables(conditions, |table| {
        if spans(table.m, m) && spans(table.l, l) { table.at(m, l) } else { f64::NAN }
    });
    (is_covered && ratio.is_finite()).then_some(ratio)
}

/// The ratio at the nearest point that the tables cover.
pub fn nearest(conditions: &Conditions) -> f64 {
    let (m, l) = (conditions.groups.m, conditions.groups.l);
    across_tables(conditions, |table| {
        let ratio = table.at(m, l);
        if ratio.is_nan() { table.at(table.m[1], l) } else { ratio }
    })
}

fn across_tables(conditions: &Conditions, value: impl Fn(&Table) -> f64) -> f64 {
    let d = if conditions.shape() == Shape::Circular { 1.0 } else { conditions.radius_ratio() };
    let (index, t) = locate_in_log(&RADIUS_RATIOS, d);
    lerp(value(&TABLES[index]), value(&TABLES[index + 1]), t)
}

fn spans(axis: &[f64], x: f64) -> bool {
    x >= axis[0] * (1.0 - ROUNDING) && x <= axis[axis.len() - 1] * (1.0 + ROUNDING)
}

/// So that a contact on a node takes nothing from a neighbour that is missing.
fn snapped(t: f64) -> f64 {
    if (t - t.round()).abs() < ROUNDING { t.round() } else { t }
}

fn locate_in_log(axis: &[f64], x: f64) -> (usize, f64) {
    let (index, t) = locate(axis, x);
    let step = axis[index + 1] / axis[index];
    (index, snapped((t * (step - 1.0)).ln_1p() / step.ln()))
}

impl Table {
    fn at(&self, m: f64, l: f64) -> f64 {
        let (column, s) = locate_in_log(self.m, m);
        let (row, t) = locate(self.l, l);
        let along = |row: &[f64]| lerp(row[column], row[column + 1], s);
        lerp(along(self.ratios[row]), along(self.ratios[row + 1]), snapped(t))
    }
}
