//! Tables with one point a row: profiles, and x, y, z in any order.

use super::columns::{Columns, Role};
use super::source::Source;
use crate::base::Severity::Caution;
use crate::base::{Note, Result, Samples};
use crate::formats::fault::{FILE, fault};
use crate::formats::surface::axis::Axis;
use crate::formats::surface::file::point_count;
use crate::formats::surface::grid::{Grid, Misfit};
use crate::formats::surface::{SurfaceFile, SurfaceFormat};
use crate::physics::surface::HeightMap;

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
    if columns.x.is_none() {
        source.drop_header(&mut heights)?;
        source.shape(&mut heights, 1)?;
    }
    source.mark_stand_ins(&mut heights);
    let mut map = match (columns.x, columns.y) {
        (Some(x), Some(y)) => area(&mut source, [x, y], &heights)?,
        (Some(x), None) => profile(&mut source, x, heights)?,
        _ => in_file_order(&mut source, heights)?,
    };
    source.scale_heights(&mut map.heights.0, source.heading(columns.z).unit)?;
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
    let is_jump = |pair: &[(f64, usize)]| pair[0].1.abs_diff(pair[1].1) != 1;
    let is_in_order = !rows.windows(2).any(is_jump);
    let positions: Vec<f64> = rows.iter().map(|row| row.0).collect();
    let fitted = match positions.windows(2).position(|pair| pair[0] == pair[1]) {
        Some(at) if !is_in_order => Err(at + 1),
        // Uneven positions that jump about are a slip, or the wrong column.
        _ if !is_in_order => Axis::fit(&positions).and_then(|axis| match axis.is_rounded {
            true => Err(1 + rows.windows(2).position(is_jump).unwrap_or(0)),
            false => Ok(axis),
        }),
        _ if source.options.step.is_some() => Axis::fit(&positions),
        _ => Axis::new(&positions),
    };
    let axis = match fitted {
        Ok(axis) => axis,
        Err(_) if source.options.step.is_some() => {
            let text = "The positions are uneven, so the rows are spaced by the given step.";
            source.note(Note::new(Caution, "positions-unused", text));
            return in_file_order(source, heights);
        }
        Err(at) => {
            let reason = "the positions are not evenly spaced. Check the columns, or give a step.";
            return Err(source.row_error(rows[at].1, "step", reason));
        }
    };
    let sorted = rows.iter().map(|&(_, row)| heights[row]).collect();
    scaled(source, [column; 2], Grid::new([axis, Axis::plain(1, 1.0)], sorted)?)
}

fn area(source: &mut Source, columns: [usize; 2], heights: &[f64]) -> Result<HeightMap> {
    let [xs, ys] = columns.map(|column| source.block.column(column));
    match Grid::of_points(xs.zip(ys).map(Into::into), heights)? {
        Ok(grid) => scaled(source, columns, grid),
        Err(Misfit::Scattered) => {
            Err(fault("The points do not lie on an even grid. Export them on one."))
        }
        Err(Misfit::Repeated(row)) => {
            Err(source.row_error(row, FILE, "an earlier line has the same x and y."))
        }
    }
}

fn scaled(source: &mut Source, columns: [usize; 2], grid: Grid) -> Result<HeightMap> {
    source.notes.extend(grid.notes());
    let Grid { axes: [x, y], heights } = grid;
    let (dx, dy) = (step(source, 0, columns[0], &x)?, step(source, 1, columns[1], &y)?);
    let expected = |axis: &Axis| if axis.is_resampled() { axis.positions() } else { axis.points() };
    if let absent @ 1.. = (expected(&x) * expected(&y)).saturating_sub(source.block.run.rows) {
        let text = format!("The file has no row for {absent} of the points. Is it complete?");
        source.note(Note::new(Caution, "rows-absent", text).count("points", absent));
    }
    Ok(HeightMap { nx: x.points(), ny: y.points(), dx, dy, heights: Samples(heights) })
}

fn step(source: &mut Source, direction: usize, column: usize, axis: &Axis) -> Result<f64> {
    if axis.points() == 1 {
        return Ok(axis.step);
    }
    let heading = source.heading(column);
    let unit = heading.unit.as_ref().or(source.settings.unit[direction].as_ref());
    let is_count = Role::of(&heading) == Role::Index
        || unit.is_some_and(|unit| COUNTS.contains(&unit.to_lowercase().as_str()));
    match source.options.given_step(direction) {
        Some(step) => Ok(step),
        None if is_count && source.options.lateral_unit.is_none() => {
            Ok(axis.step * source.step(direction, axis.points())?)
        }
        None => Ok(axis.step * source.unit(direction, heading.unit)?),
    }
}
