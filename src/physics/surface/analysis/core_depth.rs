//! The Rk family of ISO 13565-2: the bearing curve as a straight core, with peaks and valleys.

/// The share of the curve that the straight line is fitted to.
const CENTRAL: f64 = 0.4;

/// Heights are in m.
pub(super) struct Core {
    pub depth: f64,
    /// The heights of triangles with the area of the peaks and of the valleys.
    pub peaks: f64,
    pub valleys: f64,
    /// The shares of the surface above the core's top and above its bottom.
    pub shares: [f64; 2],
}

impl Core {
    /// From at least one height, lowest first.
    pub fn new(sorted: &[f64]) -> Self {
        let count = sorted.len();
        let width = ((CENTRAL * count as f64).round() as usize + 1).min(count);
        let rise = |part: &[f64]| part[width - 1] - part[0];
        let flattest =
            sorted.windows(width).enumerate().min_by(|a, b| rise(a.1).total_cmp(&rise(b.1)));
        let (start, central) = flattest.unwrap_or((0, sorted));

        let middle = 0.5 * (width - 1) as f64;
        let level = central[0] + central.iter().map(|z| z - central[0]).sum::<f64>() / width as f64;
        let (moment, spread) = central.iter().enumerate().fold((0.0, 0.0), |sums, (index, z)| {
            let offset = index as f64 - middle;
            (sums.0 + offset * (z - level), sums.1 + offset * offset)
        });
        let slope = if spread > 0.0 { (moment / spread).max(0.0) } else { 0.0 };
        // Each point stands in the middle of its own share.
        let bottom = level - slope * (start as f64 + middle + 0.5);
        let top = bottom + slope * count as f64;

        let valleys = &sorted[..sorted.partition_point(|z| *z < bottom)];
        let peaks = &sorted[sorted.partition_point(|z| *z <= top)..];
        let triangle = |part: &[f64], base: f64| {
            2.0 * part.iter().fold(0.0, |sum, z| sum + (z - base).abs()) / part.len().max(1) as f64
        };
        Self {
            depth: top - bottom,
            peaks: triangle(peaks, top),
            valleys: triangle(valleys, bottom),
            shares: [peaks.len(), count - valleys.len()].map(|above| above as f64 / count as f64),
        }
    }
}
