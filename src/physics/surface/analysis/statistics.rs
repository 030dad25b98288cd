//! The moments of the heights, and the slope.

use crate::base::{apply, output};
use crate::physics::surface::HeightMap;

/// Statistics of the measured heights about their mean. For an area they are Sa, Sq and so on.
#[apply(output!)]
#[derive(Copy, PartialEq)]
pub struct Statistics {
    /// The mean distance from the mean plane, m.
    pub ra: f64,
    /// The root mean square height, m.
    pub rq: f64,
    /// Negative if the valleys are deeper than the peaks are high. A flat surface has none.
    pub skewness: Option<f64>,
    /// 3 for Gaussian heights. A flat surface has none.
    pub kurtosis: Option<f64>,
    /// The height of the highest point, m.
    pub peak: f64,
    /// The depth of the lowest point, m.
    pub valley: f64,
    /// The root mean square slope between neighbours along x, if any are both measured.
    pub slope_x: Option<f64>,
    /// The root mean square slope between neighbours along y, if any are both measured.
    pub slope_y: Option<f64>,
    /// The root mean square gradient of an area, or a profile's slope.
    pub slope: Option<f64>,
}

impl Statistics {
    /// For heights about their mean, of which at least one is measured.
    pub(in crate::physics::surface) fn new(map: &HeightMap) -> Self {
        let [mut count, mut first, mut second, mut third, mut fourth] = [0.0; 5];
        let [mut peak, mut valley] = [0f64; 2];
        for z in map.measured() {
            let square = z * z;
            count += 1.0;
            first += z.abs();
            second += square;
            third += square * z;
            fourth += square * square;
            (peak, valley) = (peak.max(z), valley.max(0.0 - z));
        }
        let rq = (second / count).sqrt();
        let moment = |sum: f64, order| Some(sum / count / rq.powi(order)).filter(|m| m.is_finite());
        let rows = || map.heights.chunks(map.nx);
        let slope_x = rms_slope(rows().map(|row| (row, &row[1..])), map.dx);
        let slope_y = rms_slope(rows().zip(rows().skip(1)), map.dy);
        let gradient = slope_x.zip(slope_y).map(|(x, y)| x.hypot(y));
        Self {
            ra: first / count,
            rq,
            skewness: moment(third, 3),
            kurtosis: moment(fourth, 4),
            peak,
            valley,
            slope_x,
            slope_y,
            slope: if map.ny == 1 { slope_x } else { gradient },
        }
    }
}

/// Over pairs of lines that are one step apart.
fn rms_slope<'a>(lines: impl Iterator<Item = (&'a [f64], &'a [f64])>, step: f64) -> Option<f64> {
    let rises = lines.flat_map(|(here, next)| here.iter().zip(next).map(|(a, b)| b - a));
    let (count, sum) =
        rises.filter(|rise| !rise.is_nan()).fold((0.0, 0.0), |(n, s), r| (n + 1.0, s + r * r));
    (count > 0.0).then(|| f64::sqrt(sum / count) / step)
}
