//! Tables with one point a row: profiles, and x, y, z in any order.

use super::axis::{Axis, levels};
use super::columns::{Columns, Role};
use super::source::Source;
use crate::Samples;
use crate::error::Result;
use crate::surface::HeightMap;
use crate::surface::read::file::{FILE, fault, point_count};
use crate::surface::read::{SurfaceFile, SurfaceFormat};

/// With more grid points than this for each row, the rows are scattered.
const MAX_SPARSENESS: usize = 20;
const COUNTS: [&str; 4] = ["px", "pixel", "pixels", "index"];

pub(super) fn read(mut source: Source, columns: &Columns) -> Result<SurfaceFile> {
    for column in [columns.x, columns.y].into_iter().flatten() {
        if let Some(row) = source.block.column(column).position(f64::is_nan) {
            return Err(source.row_error(row, FILE, "the position is missing."));
        }
    }
    let mut heights: Vec<f64> = source.block.column(columns.z).collect();
    if let Some(column) = columns.validity {
        for (height, _) in
            heights.iter_mut().zip(source.block.column(column)).filter(|p| p.1 == 0.0)
        {
            *height = f64::NAN;
        }
    }
    let rows = heights.len();
    let mut map = match (columns.x, columns.y) {
        (Some(x), Some(y)) => area(&mut source, [x, y], &heights)?,
        (Some(x), None) => profile(&mut source, x, heights)?,
        _ => {
            source.drop_count(&mut heights)?;
            source.shape(&mut heights, 1)?;
            in_file_order(&mut source, heights)?
        }
    };
    source.scale_heights(&mut map.heights.0, source.heading(columns.z).unit)?;
    if let absent @ 1.. = map.heights.len().saturating_sub(rows) {
        source.note(format!("The file has no row for {absent} of the points. Is it complete?"));
    }
    let format = if columns.y.is_some() { SurfaceFormat::Points } else { SurfaceFormat::Profile };
    SurfaceFile::new(map, format, source.notes)
}

fn in_file_order(source: &mut Source, heights: Vec<f64>) -> Result<HeightMap> {
    // The size of an area says nothing of the length of one column.
    if source.settings.size[1].is_some() {
        source.settings.size = [None; 2];
    }
    let dx = source.step(0, heights.len())?;
    Ok(HeightMap { nx: heights.len(), ny: 1, dx, dy: dx, heights: Samples(heights) })
}

fn profile(source: &mut Source, column: usize, heights: Vec<f64>) -> Result<HeightMap> {
    point_count(heights.len(), 1)?;
    let mut rows: Vec<(f64, usize)> = source.block.column(column).zip(0..).collect();
    if rows.is_sorted_by(|a, b| a.0 >= b.0) {
        rows.reverse();
    }
    rows.sort_by(|a, b| a.0.total_cmp(&b.0));
    let is_in_order = rows.windows(2).all(|pair| pair[0].1.abs_diff(pair[1].1) == 1);
    let fitted = match rows.windows(2).position(|pair| pair[0].0 == pair[1].0) {
        Some(at) if !is_in_order => Err(at + 1),
        _ => Axis::fit(&rows.iter().map(|row| row.0).collect::<Vec<_>>()),
    };
    let axis = match fitted {
        Ok(axis) => axis,
        Err(_) if source.options.step.is_some() => {
            source.note("The positions are uneven, so the rows are spaced by the given step.");
            return in_file_order(source, heights);
        }
        Err(at) => {
            let reason = "the positions are not evenly spaced. Check the columns, or give a step.";
            return Err(source.row_error(rows[at].1, "step", reason));
        }
    };
    let mut placed = vec![f64::NAN; point_count(axis.points(), 1)?];
    for (&place, &(_, row)) in axis.places.iter().zip(&rows) {
        placed[place] = heights[row];
    }
    let dx = step(source, 0, column, &axis)?;
    Ok(HeightMap { nx: placed.len(), ny: 1, dx, dy: dx, heights: Samples(placed) })
}

fn area(source: &mut Source, columns: [usize; 2], heights: &[f64]) -> Result<HeightMap> {
    let scattered = || fault("The points do not lie on an even grid. Export them on one.");
    let [xs, ys] = columns.map(|column| levels(source.block.column(column)));
    let (Ok(x), Ok(y)) = (Axis::fit(&xs), Axis::fit(&ys)) else { return Err(scattered()) };
    let (nx, ny) = (x.points(), y.points());
    let is_slanted_line = xs.len().min(ys.len()) == heights.len();
    if is_slanted_line || nx.saturating_mul(ny) / MAX_SPARSENESS > heights.len() {
        return Err(scattered());
    }
    let mut placed = vec![f64::NAN; point_count(nx, ny)?];
    let mut is_taken = vec![false; placed.len()];
    let level = |levels: &[f64], position: f64| levels.partition_point(|l| *l <= position) - 1;
    let positions = source.block.column(columns[0]).zip(source.block.column(columns[1]));
    for (row, (at_x, at_y)) in positions.enumerate() {
        let index = y.places[level(&ys, at_y)] * nx + x.places[level(&xs, at_x)];
        if std::mem::replace(&mut is_taken[index], true) {
            return Err(source.row_error(row, FILE, "an earlier line has the same x and y."));
        }
        placed[index] = heights[row];
    }
    let (dx, dy) = (step(source, 0, columns[0], &x)?, step(source, 1, columns[1], &y)?);
    Ok(HeightMap { nx, ny, dx, dy, heights: Samples(placed) })
}

fn step(source: &mut Source, direction: usize, column: usize, axis: &Axis) -> Result<f64> {
    if axis.points() == 1 {
        return Ok(axis.step);
    }
    if axis.is_rounded {
        source.note("The positions are rounded or a little uneven. An even step is fitted.");
    }
    let heading = source.heading(column);
    let unit = heading.unit.as_ref().or(source.settings.unit[direction].as_ref());
    let is_count = Role::of(&heading) == Role::Index
        || unit.is_some_and(|unit| COUNTS.contains(&unit.to_lowercase().as_str()));
    match source.given_step(direction) {
        Some(step) => Ok(step),
        None if is_count && source.options.lateral_unit.is_none() => {
            Ok(axis.step * source.step(direction, axis.points())?)
        }
        None => Ok(axis.step * source.unit(direction, heading.unit)?),
    }
}
