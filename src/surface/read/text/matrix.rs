//! Tables with a row of heights for each y, with or without labels along their edges.

use super::axis::even_step;
use super::source::Source;
use crate::Samples;
use crate::error::{Error, Result};
use crate::surface::HeightMap;
use crate::surface::read::file::point_count;
use crate::surface::read::{Layout, SurfaceFile, SurfaceFormat};
use crate::table::{Cell, Heading};

/// Tolerances, in steps, for labels that an empty corner announces and for those that nothing does.
const LOOSE: f64 = 0.6;
const TIGHT: f64 = 0.02;
/// Fewer heights than this could be evenly spaced by chance.
const CONVINCING: usize = 4;

#[derive(Default)]
struct Labels {
    /// The steps along x and y, in the file's unit.
    steps: [Option<f64>; 2],
    /// The rows and columns of the numbers that are labels: 0 or 1.
    rows: usize,
    columns: usize,
    unit: Option<String>,
}

pub(super) fn has_labels(source: &Source) -> bool {
    !labels(source).steps.contains(&None)
}

pub(super) fn read(mut source: Source) -> Result<SurfaceFile> {
    let labels = labels(&source);
    if source.options.layout == Some(Layout::LabelledMatrix) && labels.steps.contains(&None) {
        return Err(Error::conflict("layout", "The first row and column are not evenly spaced."));
    }
    let (width, used) = (source.block.width(), used_columns(&source));
    let (left, nx) = (used.start + labels.columns, used.len() - labels.columns);
    let ny = source.block.run.rows - labels.rows;
    let total = point_count(nx, ny)?;
    let mut heights = std::mem::take(&mut source.block.values);
    for row in 0..ny {
        let from = (row + labels.rows) * width + left;
        heights.copy_within(from..from + nx, row * nx);
    }
    heights.truncate(total);
    let is_labelled = labels.steps != [None; 2];
    let [nx, ny] = if is_labelled { [nx, ny] } else { source.shape(&mut heights, nx)? };
    if source.settings.is_square && nx != ny {
        source.settings.size = [None; 2];
    }

    let mut steps = [1.0; 2];
    for (axis, points) in [nx, ny].into_iter().enumerate().filter(|(_, points)| *points > 1) {
        steps[axis] = match (source.step(axis, points), labels.steps[axis]) {
            (Err(_), Some(step)) => step.abs() * source.unit(axis, labels.unit.clone())?,
            (step, _) => step?,
        };
    }
    for (step, edge) in labels.steps.iter().zip(["row", "column"]) {
        if step.is_some() {
            source.note(format!("The first {edge} is read as positions, not as heights."));
        }
    }
    let heading = source.heading(left).unit.filter(|_| used.len() == 1);
    source.scale_heights(&mut heights, heading)?;
    let map = HeightMap { nx, ny, dx: steps[0], dy: steps[1], heights: Samples(heights) };
    SurfaceFile::new(map, SurfaceFormat::Matrix, source.notes)
}

fn used_columns(source: &Source) -> std::ops::Range<usize> {
    let filled = source.block.filled();
    let used = filled.first().map_or(0, |first| *first)..filled.last().map_or(0, |last| last + 1);
    // Columns at the edge may hold nothing but gaps.
    match source.settings.points[0] {
        Some(nx) if (used.end..=source.block.width()).contains(&nx) => 0..nx,
        _ => used,
    }
}

fn labels(source: &Source) -> Labels {
    let (block, used, layout) = (&source.block, used_columns(source), source.options.layout);
    if layout == Some(Layout::Matrix) || used.len() < 2 {
        return Labels::default();
    }
    let row = |index: usize| &block.values[index * block.width()..][used.clone()];
    let column = |index: usize| block.column(used.start + index).collect::<Vec<f64>>();
    let first_column = column(0);
    if let Some(labels) = labels_above(source, &first_column, used.len()) {
        return labels;
    }
    if block.run.rows < 2 {
        return Labels::default();
    }
    if row(0)[0].is_nan() || layout == Some(Layout::LabelledMatrix) {
        let steps = [even_step(&row(0)[1..], LOOSE), even_step(&first_column[1..], LOOSE)];
        let is_slope = layout.is_none() && continues(&row(0)[1..], &row(1)[1..]);
        if !steps.contains(&None) && !is_slope {
            return Labels { steps, rows: 1, columns: 1, unit: None };
        }
    }
    // A file that states its size has no need of labels.
    let step = |edge: &[f64], next: &[f64]| {
        let is_odd = edge.len() > CONVINCING && even_step(&next[1..], LOOSE).is_none();
        even_step(&edge[1..], TIGHT).filter(|_| is_odd && source.settings.size.contains(&None))
    };
    let steps = [step(row(0), row(1)), step(&first_column, &column(1))];
    Labels { steps, rows: steps[0].iter().count(), columns: steps[1].iter().count(), unit: None }
}

/// Whether the next row has the edge's own slope, as on a tilted surface.
fn continues(edge: &[f64], next: &[f64]) -> bool {
    let steps = even_step(edge, LOOSE).zip(even_step(next, LOOSE));
    edge.len() >= CONVINCING && steps.is_some_and(|(a, b)| (a / b - 1.0).abs() < TIGHT)
}

/// Labels of x in the line above the numbers, after a corner with text or with none.
fn labels_above(source: &Source, first_column: &[f64], width: usize) -> Option<Labels> {
    let (table, line) = (&source.table, source.above?);
    let number = |cell: &str| match table.decimal.read(cell) {
        Cell::Number(number) => Some(number),
        _ => None,
    };
    let xs: Vec<f64> = table.cells(&line).filter_map(|cell| number(&cell)).collect();
    let x = even_step(&xs, LOOSE)?;
    let y = match width.checked_sub(xs.len())? {
        0 => None,
        1 => Some(even_step(first_column, LOOSE)?),
        _ => return None,
    };
    let unit = Heading::read(&table.cells(&line).next()?).unit;
    Some(Labels { steps: [Some(x), y], rows: 0, columns: y.iter().count(), unit })
}
