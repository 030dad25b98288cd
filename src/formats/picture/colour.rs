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
/// The share of a picture that may be a scale bar or a caption.
const LETTERING: f64 = 0.03;

pub(super) fn is_white_light(raster: &Raster) -> bool {
    let corners =
        |side: usize| (0..side.saturating_sub(PATCH)).step_by((side / PATCHES_A_SIDE).max(1));
    let patch = |x: usize, y: usize| -> [f64; 3] {
        let pixels = (0..PATCH * PATCH)
            .map(|i| raster.colour((y + i / PATCH) * raster.width + x + i % PATCH));
        pixels.fold([0.0; 3], |sum, colour| from_fn(|c| sum[c] + colour[c] as f64))
    };
    let mut colours: Vec<[f64; 3]> = corners(raster.height)
        .flat_map(|y| corners(raster.width).map(move |x| patch(x, y)))
        .collect();
    drop_lettering(&mut colours);
    let (_, covariance) = moments(&colours);
    // The sum of the eigenvalues' products in pairs, over their sum squared: nearly the share of
    // the two lesser ones, as long as that is small.
    let minor = |a: usize, b: usize| covariance[a][a] * covariance[b][b] - covariance[a][b].powi(2);
    let trace: f64 = (0..3).map(|c| covariance[c][c]).sum();
    minor(0, 1) + minor(0, 2) + minor(1, 2) > (WHITE * trace).powi(2)
}

/// The mean, and the sums of products about it.
fn moments(colours: &[[f64; 3]]) -> ([f64; 3], [[f64; 3]; 3]) {
    let mean: [f64; 3] =
        from_fn(|c| colours.iter().map(|one| one[c]).sum::<f64>() / colours.len() as f64);
    let product = |a: usize, b: usize| -> f64 {
        colours.iter().map(|one| (one[a] - mean[a]) * (one[b] - mean[b])).sum()
    };
    (mean, from_fn(|a| from_fn(|b| product(a, b))))
}

/// Drops the colours that are farthest from the line, as the liveliest channel predicts it.
fn drop_lettering(colours: &mut Vec<[f64; 3]>) {
    let (mean, covariance) = moments(colours);
    let main = (0..3).max_by(|&a, &b| covariance[a][a].total_cmp(&covariance[b][b])).unwrap_or(0);
    let miss = |one: &[f64; 3]| -> f64 {
        let along = (one[main] - mean[main]) / covariance[main][main].max(1.0);
        (0..3).map(|c| (one[c] - mean[c] - along * covariance[main][c]).powi(2)).sum()
    };
    colours.sort_unstable_by(|a, b| miss(a).total_cmp(&miss(b)));
    colours.truncate(colours.len() - (LETTERING * colours.len() as f64) as usize);
}
