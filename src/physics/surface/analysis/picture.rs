//! Few enough points of a surface to draw.

use crate::base::{Samples, apply, output};
use crate::physics::surface::HeightMap;

const MAX_SIDE: usize = 512;
const MAX_PROFILE_BLOCKS: usize = 1000;

/// Measured heights, never averages, which would look smoother than the surface is.
#[apply(output!)]
pub struct SurfacePicture {
    /// Rising positions from the first point of the uncropped surface, m.
    pub x: Samples,
    /// Rising positions across, m. A profile has one.
    pub y: Samples,
    /// The heights, at `[iy * x.length + ix]`, in m, with NaN for a gap.
    pub heights: Samples,
}

impl SurfacePicture {
    pub(super) fn new(map: &HeightMap, origin: [f64; 2]) -> Self {
        let (columns, rows, heights) = if map.ny == 1 { profile(map) } else { area(map) };
        let place = |indices: Vec<usize>, origin: f64, step: f64| {
            indices.into_iter().map(|i| origin + i as f64 * step).collect()
        };
        Self { x: place(columns, origin[0], map.dx), y: place(rows, origin[1], map.dy), heights }
    }
}

/// The columns and rows that are shown, and their heights.
type Selection = (Vec<usize>, Vec<usize>, Samples);

/// The first measured point of each block.
fn area(map: &HeightMap) -> Selection {
    let [width, depth] = [map.nx, map.ny].map(|count| count.div_ceil(MAX_SIDE));
    let columns: Vec<usize> = (0..map.nx).step_by(width).collect();
    let mut heights = Vec::new();
    for band in map.heights.chunks(depth * map.nx) {
        heights.extend(columns.iter().map(|&ix| {
            let mut block = band.chunks(map.nx).flat_map(|row| row[ix..].iter().take(width));
            block.find(|z| !z.is_nan()).copied().unwrap_or(f64::NAN)
        }));
    }
    (columns, (0..map.ny).step_by(depth).collect(), Samples(heights))
}

/// The lowest and the highest point of each block, so that no scratch or peak is lost.
fn profile(map: &HeightMap) -> Selection {
    let (z, width) = (&map.heights, map.nx.div_ceil(MAX_PROFILE_BLOCKS));
    let mut columns = Vec::new();
    for start in (0..map.nx).step_by(width) {
        let measured = (start..map.nx.min(start + width)).filter(|&i| !z[i].is_nan());
        let order = |a: &usize, b: &usize| z[*a].total_cmp(&z[*b]);
        let [low, high] =
            [measured.clone().min_by(order), measured.max_by(order)].map(|i| i.unwrap_or(start));
        columns.extend([low.min(high), low.max(high)]);
    }
    columns.dedup();
    let heights = columns.iter().map(|&i| z[i]).collect();
    (columns, vec![0], heights)
}
