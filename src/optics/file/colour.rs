//! Whether a picture was taken in white light.
//!
//! In light of one wavelength, red, green and blue rise and fall together, so the picture's colours
//! lie on one line. White light makes fringes of changing hue, which do not.

use super::raster::Raster;
use std::array::from_fn;

/// The colours' scatter about their line, over their spread along it, from which light is white.
const WHITE: f64 = 0.1;
const PATCHES_A_SIDE: usize = 120;
/// The side of a patch, in pixels: its mean has a third of a pixel's noise.
const PATCH: usize = 3;

pub(super) fn is_white_light(raster: &Raster) -> bool {
    let corners =
        |side: usize| (0..side.saturating_sub(PATCH)).step_by((side / PATCHES_A_SIDE).max(1));
    let patch = |x: usize, y: usize| -> [f64; 3] {
        let pixels = (0..PATCH * PATCH)
            .map(|i| raster.colour((y + i / PATCH) * raster.width + x + i % PATCH));
        pixels.fold([0.0; 3], |sum, colour| from_fn(|c| sum[c] + colour[c] as f64))
    };
    let colours: Vec<[f64; 3]> = corners(raster.height)
        .flat_map(|y| corners(raster.width).map(move |x| patch(x, y)))
        .collect();
    let mean: [f64; 3] =
        from_fn(|c| colours.iter().map(|one| one[c]).sum::<f64>() / colours.len() as f64);
    let covariance: [[f64; 3]; 3] = from_fn(|a| {
        from_fn(|b| colours.iter().map(|one| (one[a] - mean[a]) * (one[b] - mean[b])).sum())
    });
    // The sum of the eigenvalues' products in pairs, over their sum squared: nearly the share of
    // the two lesser ones, as long as that is small.
    let minor = |a: usize, b: usize| covariance[a][a] * covariance[b][b] - covariance[a][b].powi(2);
    let trace: f64 = (0..3).map(|c| covariance[c][c]).sum();
    minor(0, 1) + minor(0, 2) + minor(1, 2) > (WHITE * trace).powi(2)
}
