//! The measured points of a height map, without its gaps.

use super::HeightMap;

impl HeightMap {
    pub(super) fn measured(&self) -> impl Iterator<Item = f64> + '_ {
        self.heights.iter().copied().filter(|height| !height.is_nan())
    }

    /// Calls back with the column, row and height of each measured point.
    pub(super) fn for_each_measured(&self, mut visit: impl FnMut(f64, f64, f64)) {
        for (iy, row) in self.heights.chunks(self.nx).enumerate() {
            for (ix, &height) in row.iter().enumerate().filter(|point| !point.1.is_nan()) {
                visit(ix as f64, iy as f64, height);
            }
        }
    }

    /// Gives each point a new height, from its column, row and old one.
    pub(super) fn change_each(&mut self, height: impl Fn(f64, f64, f64) -> f64) {
        for (iy, row) in self.heights.0.chunks_mut(self.nx).enumerate() {
            for (ix, z) in row.iter_mut().enumerate() {
                *z = height(ix as f64, iy as f64, *z);
            }
        }
    }

    /// The largest distance from zero.
    pub(super) fn reach(&self) -> f64 {
        self.measured().fold(0.0, |most, height| most.max(height.abs()))
    }

    /// Makes the mean height zero, and returns what it was.
    pub(super) fn centre(&mut self) -> f64 {
        // Summing about a measured height keeps a large offset from rounding the roughness away.
        let Some(first) = self.measured().next() else { return 0.0 };
        let (count, sum) = self.measured().fold((0.0, 0.0), |(n, s), z| (n + 1.0, s + (z - first)));
        let mean = sum / count;
        self.heights.0.iter_mut().for_each(|height| *height = (*height - first) - mean);
        first + mean
    }
}
