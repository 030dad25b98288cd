//! Tables with a row of heights for each y, with or without labels along their edges.

use super::source::Source;
use crate::base::Severity::Info;
use crate::base::{Error, Note, Result, Samples};
use crate::formats::surface::axis::{Axis, even_step};
use crate::formats::surface::file::point_count;
use crate::formats::surface::grid::Grid;
use crate::formats::surface::{Layout, SurfaceFile, SurfaceFormat};
use crate::formats::table::{Cell, Heading};
use crate::physics::surface::HeightMap;

/// Tolerances, in steps, for labels that an empty corner announces and for those that nothing does.
const LOOSE: f64 = 0.6;
const TIGHT: f64 = 0.02;
/// Fewer heights than this could be evenly spaced by chance.
const CONVINCING: usize = 4;

#[derive(Default)]
struct Labels {
    /// Along x and y, in the file's unit.
    axes: [Option<Axis>; 2],
    /// The rows and columns of the numbers that are labels: 0 or 1.
    rows: usize,
    columns: usize,
    unit: Option<String>,
}

pub(super) fn has_labels(source: &Source) -> bool {
    labels(source).axes.iter().all(Option::is_some)
}

pub(super) fn read(mut source: Source) -> Result<SurfaceFile> {
    let labels = labels(&source);
    if source.options.layout == Some(Layout::LabelledMatrix)
        && labels.axes.iter().any(Option::is_none)
    {
        return Err(Error::conflict("layout", "The first row and column must each rise or fall."));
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
    let label_steps = labels.axes.each_ref().map(|axis| axis.as_ref().map(|axis| axis.step));
    let is_labelled = label_steps != [None; 2];
    let [nx, ny] = if is_labelled { [nx, ny] } else { source.shape(&mut heights, nx)? };
    if source.settings.is_square && nx != ny {
        source.settings.size = [None; 2];
    }
    source.mark_stand_ins(&mut heights);
    let [x, y] = labels.axes;
    let or_plain = |axis: Option<Axis>, points| axis.unwrap_or_else(|| Axis::plain(points, 1.0));
    let grid = Grid::new([or_plain(x, nx), or_plain(y, ny)], heights)?;
    source.notes.extend(grid.notes());
    let ([nx, ny], mut heights) = (grid.axes.each_ref().map(Axis::points), grid.heights);

    let mut steps = [1.0; 2];
    for (axis, points) in [nx, ny].into_iter().enumerate().filter(|(_, points)| *points > 1) {
        steps[axis] = match (source.step(axis, points), label_steps[axis]) {
            (Err(_), Some(step)) => step * source.unit(axis, labels.unit.clone())?,
            (step, _) => step?,
        };
    }
    for (step, edge) in label_steps.iter().zip(["row", "column"]) {
        if step.is_some() {
            let text = format!("The first {edge} is read as positions, not as heights.");
            source.note(Note::new(Info, "labelled-matrix", text));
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
        let axes = [labelled_axis(&row(0)[1..]), labelled_axis(&first_column[1..])];
        let is_even = [row(0), &first_column].iter().all(|e| even_step(&e[1..], LOOSE).is_some());
        // The edges of a tilted or curved surface rise or fall too, but then so does the next row.
        let is_surface = match is_even {
            true => continues(&row(0)[1..], &row(1)[1..]),
            false => used.len().min(block.run.rows) <= CONVINCING || rising(&row(1)[1..]).is_some(),
        };
        if axes.iter().all(Option::is_some) && (layout.is_some() || !is_surface) {
            return Labels { axes, rows: 1, columns: 1, unit: None };
        }
    }
    // A file that states its size has no need of labels.
    let step = |edge: &[f64], next: &[f64]| {
        let is_odd = edge.len() > CONVINCING && even_step(&next[1..], LOOSE).is_none();
        even_step(&edge[1..], TIGHT).filter(|_| is_odd && source.settings.size.contains(&None))
    };
    let steps = [step(row(0), row(1)), step(&first_column, &column(1))];
    let [rows, columns] = steps.map(|step| step.iter().count());
    let points = [used.len() - columns, block.run.rows - rows];
    let axes = [0, 1].map(|axis| steps[axis].map(|step| Axis::plain(points[axis], step.abs())));
    Labels { axes, rows, columns, unit: None }
}

/// The axis of labels that rise or fall, evenly or not.
fn labelled_axis(labels: &[f64]) -> Option<Axis> {
    match even_step(labels, LOOSE) {
        Some(step) => Some(Axis::plain(labels.len(), step.abs())),
        None => Axis::new(&rising(labels)?).ok(),
    }
}

/// Values that only rise, or the negatives of those that only fall.
fn rising(values: &[f64]) -> Option<Vec<f64>> {
    let sign = (values.get(1)? - values[0]).signum();
    let signed: Vec<f64> = values.iter().map(|value| sign * value).collect();
    signed.is_sorted_by(|a, b| a < b).then_some(signed)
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
    let x = labelled_axis(&xs).filter(|x| x.is_plain() || xs.len() >= CONVINCING)?;
    let y = match width.checked_sub(xs.len())? {
        0 => None,
        1 => Some(labelled_axis(first_column)?),
        _ => return None,
    };
    let unit = Heading::read(&table.cells(&line).next()?).unit;
    Some(Labels { rows: 0, columns: y.iter().count(), axes: [Some(x), y], unit })
}
