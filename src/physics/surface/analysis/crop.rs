//! The part of a surface to analyse.

use super::AnalysisOptions;
use crate::base::units::measure::FEATURE_SIZE;
use crate::base::{Error, Result, Samples};
use crate::physics::surface::HeightMap;
use std::ops::Range;

/// A limit that misses a point by less than this many steps still includes it.
const SLACK: f64 = 1e-6;

/// The part within the options' ranges, and the position of its first point.
pub(super) fn crop(map: &HeightMap, options: &AnalysisOptions) -> Result<(HeightMap, [f64; 2])> {
    let columns = points(map.nx, map.dx, options.x_range, ["xFrom", "xTo"])?;
    let rows =
        if map.ny == 1 { 0..1 } else { points(map.ny, map.dy, options.y_range, ["yFrom", "yTo"])? };
    let (nx, ny) = (columns.len(), rows.len());
    let mut heights = Vec::with_capacity(nx * ny);
    for row in map.heights.chunks(map.nx).skip(rows.start).take(ny) {
        heights.extend_from_slice(&row[columns.clone()]);
    }
    let part = HeightMap { nx, ny, heights: Samples(heights), ..*map };
    if part.measured().next().is_none() {
        let place = if nx * ny < map.heights.len() { " in the cropped part" } else { "" };
        return Err(Error::out_of_range("heights", format!("Every point{place} is missing.")));
    }
    Ok((part, [columns.start as f64 * map.dx, rows.start as f64 * map.dy]))
}

fn points(
    count: usize,
    step: f64,
    [from, to]: [Option<f64>; 2],
    [from_key, to_key]: [&str; 2],
) -> Result<Range<usize>> {
    let last = (count - 1) as f64;
    let (first, end) = (from.map_or(0.0, |from| from / step), to.map_or(last, |to| to / step));
    let (first, end) = ((first - SLACK).ceil(), (end + SLACK).floor().min(last));
    if first > last {
        let reason = format!("It is past the last point, at {}.", FEATURE_SIZE.show(last * step));
        return Err(Error::out_of_range(from_key, reason));
    }
    if end < first {
        let reason = format!(
            "The range holds no point. It must end at {} or later.",
            FEATURE_SIZE.show(first * step)
        );
        return Err(Error::conflict(to_key, reason));
    }
    Ok(first as usize..end as usize + 1)
}
