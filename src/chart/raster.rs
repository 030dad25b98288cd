//! A field as pixels.

use super::{Color, Field, Grid, Theme};
use crate::base::numerics::interpolation::{lerp, locate};

const SHADES: usize = 256;

/// Red, green and blue for every pixel of the frame, from its top row down. The grid's positions
/// and values are fractions of their axes. Where it has no value, the pixels are hatched.
pub(super) fn rasterise(
    grid: &Grid,
    field: &Field,
    [width, height]: [usize; 2],
    theme: &Theme,
    pixel_ratio: f64,
) -> Vec<u8> {
    let last_shade = (SHADES - 1) as f64;
    let shades: Vec<Color> =
        (0..SHADES).map(|i| field.palette.color(i as f64 / last_shade)).collect();
    let stripe = pixel_ratio.ceil() as usize;
    let hatch = |diagonal: usize| match diagonal / stripe % 7 {
        0 => [140; 3],
        _ => theme.background,
    };
    let cell_at = |nodes: &[f64], at: f64| {
        (nodes[0]..=nodes[nodes.len() - 1]).contains(&at).then(|| locate(nodes, at))
    };
    let columns: Vec<_> =
        (0..width).map(|i| cell_at(&grid.x, (i as f64 + 0.5) / width as f64)).collect();

    let mut pixels = vec![theme.background; width * height];
    let mut blended = vec![0.0; grid.x.len()];
    for (j, line) in pixels.chunks_exact_mut(width.max(1)).enumerate() {
        let Some((iy, up)) = cell_at(&grid.y, 1.0 - (j as f64 + 0.5) / height as f64) else {
            continue;
        };
        let nearest = grid.row(iy + usize::from(up > 0.5));
        for (value, (below, above)) in
            blended.iter_mut().zip(grid.row(iy).iter().zip(grid.row(iy + 1)))
        {
            *value = if field.is_stepped { f64::NAN } else { lerp(*below, *above, up) };
        }
        for (i, (pixel, column)) in line.iter_mut().zip(&columns).enumerate() {
            let Some((ix, along)) = *column else { continue };
            let mut value = blended[ix] + along * (blended[ix + 1] - blended[ix]);
            // Beside a missing node, nothing is blended: each node keeps the pixels nearest to it.
            if value.is_nan() {
                value = nearest[ix + usize::from(along > 0.5)];
            }
            *pixel = if value.is_nan() {
                hatch(i + j)
            } else {
                shades[((value * last_shade + 0.5) as usize).min(SHADES - 1)]
            };
        }
    }
    pixels.into_flattened()
}
