//! The distribution of the heights.

use super::core_depth::Core;
use crate::base::numerics::{interpolation::lerp, spacing};
use crate::base::{Samples, apply, output};
use crate::physics::surface::HeightMap;

const CURVE_POINTS: usize = 401;
const MAX_QUANTILES: usize = 2000;

/// Abbott and Firestone's bearing curve.
#[apply(output!)]
pub struct AbbottCurve {
    /// The share of the surface that lies above a height, from 0 to 1.
    pub ratio: Samples,
    /// The height above the mean plane at each share, m.
    pub height: Samples,
}

/// Every measured height, lowest first. There is at least one.
pub(super) struct SortedHeights(Vec<f64>);

impl SortedHeights {
    pub fn new(map: &HeightMap) -> Self {
        let mut heights = Vec::with_capacity(map.heights.len());
        heights.extend(map.measured());
        heights.sort_unstable_by(f64::total_cmp);
        Self(heights)
    }

    /// The heights in the middle of equal shares of the surface.
    pub fn quantiles(&self) -> Samples {
        let count = self.0.len().min(MAX_QUANTILES);
        (0..count).map(|i| self.quantile((i as f64 + 0.5) / count as f64)).collect()
    }

    pub fn core(&self) -> Core {
        Core::new(&self.0)
    }

    pub fn abbott_curve(&self) -> AbbottCurve {
        let ratio: Samples = spacing::linear(0.0, 1.0, CURVE_POINTS).collect();
        AbbottCurve {
            height: ratio.iter().map(|above| self.quantile(1.0 - above)).collect(),
            ratio,
        }
    }

    /// Each point stands in the middle of its own share.
    fn quantile(&self, below: f64) -> f64 {
        let last = self.0.len() - 1;
        let place = (below * self.0.len() as f64 - 0.5).clamp(0.0, last as f64);
        let index = place as usize;
        lerp(self.0[index], self.0[last.min(index + 1)], place.fract())
    }
}
