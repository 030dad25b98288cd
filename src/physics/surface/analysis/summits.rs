//! Nine-point summits and Greenwood and Williamson's parameters: Sloetjes' thesis, §6.3.3.

use crate::base::{Samples, apply, output};
use crate::physics::surface::HeightMap;

/// σ*/Rq, and the summits' mean height over Rq: Whitehouse and Archard, as the thesis quotes them.
pub(crate) const SPREAD_PER_RQ: f64 = 0.7;
pub(crate) const OFFSET_PER_RQ: f64 = 0.8;
/// βnσ*: Johnson et al., as the thesis quotes them.
pub(crate) const USUAL_PRODUCT: f64 = 0.05;

/// The points that are higher than all their neighbours. They depend on the sampling step.
#[apply(output!)]
pub struct Summits {
    /// Each one's height above the mean plane, m. For a profile these are its peaks.
    pub heights: Samples,
    /// Each one's radius, m.
    pub radii: Samples,
    /// The area searched, m²: the measured points with eight measured neighbours. A profile has none.
    pub area: Option<f64>,
    /// β, the mean radius, m.
    pub radius: f64,
    /// n, per m².
    pub density: f64,
    /// σ*, the standard deviation of the summits' heights, m.
    pub spread: f64,
    /// The summits' mean height above the mean plane, m.
    pub offset: f64,
    /// βnσ*, which is about 0.05 for many surfaces.
    pub product: f64,
    /// A profile misses the summits. Its β is its peaks', and the rest follows from β and Rq.
    pub is_estimate: bool,
    /// The statistics of both surfaces together, as a Stribeck curve needs them.
    pub composite: CompositeSummits,
}

/// The summits of one surface that stands for both: the measured one, with its heights stretched to
/// the composite Rq. Their density stays.
#[apply(output!)]
#[derive(Copy)]
pub struct CompositeSummits {
    /// β, the mean radius, m.
    pub radius: f64,
    /// σ*, the standard deviation of the summits' heights, m.
    pub spread: f64,
    /// The summits' mean height above the mean plane, m.
    pub offset: f64,
}

impl Summits {
    /// None if the surface has no summit.
    pub(super) fn new(map: &HeightMap, rq: f64, composite_rq: f64) -> Option<Self> {
        let is_estimate = map.ny == 1;
        let (found, searched) = if is_estimate { (peaks(map), 0) } else { nine_point(map) };
        let count = Some(found.len() as f64).filter(|count| *count > 0.0)?;
        let heights: Samples = found.iter().map(|summit| summit.height).collect();
        let radii: Samples = found.iter().map(|summit| 1.0 / summit.curvature).collect();
        let radius = radii.iter().sum::<f64>() / count;
        let area = (!is_estimate).then_some(searched as f64 * map.dx * map.dy);
        let (density, spread, offset) = match area {
            Some(area) => {
                let mean = heights.iter().sum::<f64>() / count;
                let variance = heights.iter().map(|z| (z - mean).powi(2)).sum::<f64>() / count;
                (count / area, variance.sqrt(), mean)
            }
            None => {
                let spread = SPREAD_PER_RQ * rq;
                (USUAL_PRODUCT / (radius * spread), spread, OFFSET_PER_RQ * rq)
            }
        };
        let product = radius * density * spread;
        let stretch = composite_rq / rq;
        let composite = CompositeSummits {
            radius: radius / stretch,
            spread: spread * stretch,
            offset: offset * stretch,
        };
        Some(Self {
            heights,
            radii,
            area,
            radius,
            density,
            spread,
            offset,
            product,
            is_estimate,
            composite,
        })
    }
}

struct Summit {
    height: f64,
    curvature: f64,
}

/// A rise below this, in m, is rounding: levelling must not turn equal heights into summits.
const LEAST_RISE: f64 = 1e-15;

/// Eqs. 6.7 and 6.8, signed so that a summit's is positive.
fn curvature(before: f64, top: f64, after: f64, step: f64) -> f64 {
    ((top - before) + (top - after)) / (step * step)
}

/// The summits, and the number of points that could have been one.
fn nine_point(map: &HeightMap) -> (Vec<Summit>, usize) {
    let rows = || map.heights.chunks(map.nx);
    let (mut summits, mut searched) = (Vec::new(), 0);
    for ((below, row), above) in rows().zip(rows().skip(1)).zip(rows().skip(2)) {
        for ((b, r), a) in below.windows(3).zip(row.windows(3)).zip(above.windows(3)) {
            let (height, ring) = (r[1], [b[0], b[1], b[2], r[0], r[2], a[0], a[1], a[2]]);
            searched += usize::from(!(height + ring.iter().sum::<f64>()).is_nan());
            if ring.iter().all(|neighbour| height - neighbour > LEAST_RISE) {
                let along_x = curvature(r[0], height, r[2], map.dx);
                let along_y = curvature(b[1], height, a[1], map.dy);
                summits.push(Summit { height, curvature: (along_x * along_y).sqrt() });
            }
        }
    }
    (summits, searched)
}

fn peaks(map: &HeightMap) -> Vec<Summit> {
    (map.heights.windows(3))
        .filter(|z| z[1] - z[0] > LEAST_RISE && z[1] - z[2] > LEAST_RISE)
        .map(|z| Summit { height: z[1], curvature: curvature(z[0], z[1], z[2], map.dx) })
        .collect()
}
