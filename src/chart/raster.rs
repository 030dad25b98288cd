//! A field as pixels.

use super::{Color, Field, Grid, Theme};
use crate::base::numerics::interpolation::{lerp, locate};

const SHADES: usize = 256;
const LAST_SHADE: f64 = (SHADES - 1) as f64;

/// Red, green and blue for every pixel of the frame, from its top row down. The grid's positions
/// and values are fractions of their axes. Where it has no value, the pixels are hatched.
pub(super) fn rasterise(
    grid: &Grid,
    field: &Field,
    [width, height]: [usize; 2],
    theme: &Theme,
    pixel_ratio: f64,
) -> Vec<u8> {
    let shades = std::array::from_fn(|i| field.palette.color(i as f64 / LAST_SHADE));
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
        shade_line(line, &columns, [&blended, nearest], &shades, |i| hatch(i + j));
    }
    pixels.into_flattened()
}

/// A browser optimises a function only between its calls, so a first picture needs this one apart.
#[inline(never)]
fn shade_line(
    line: &mut [Color],
    columns: &[Option<(usize, f64)>],
    [blended, nearest]: [&[f64]; 2],
    shades: &[Color; SHADES],
    hatch: impl Fn(usize) -> Color,
) {
    for (i, (pixel, column)) in line.iter_mut().zip(columns).enumerate() {
        let Some((ix, along)) = *column else { continue };
        let mut value = blended[ix] + along * (blended[ix + 1] - blended[ix]);
        // Beside a missing node, nothing is blended: each node keeps the pixels nearest to it.
        if value.is_nan() {
            value = nearest[ix + usize::from(along > 0.5)];
        }
        *pixel = if value.is_nan() {
            hatch(i)
        } else {
            shades[((value * LAST_SHADE + 0.5) as usize).min(SHADES - 1)]
        };
    }
}
