//! The plot area: its size and the ranges of its axes.

use super::path::Point;
use super::{Axis, Chart, Scale, Series, scales};
use crate::base::numerics::interpolation::lerp;
use crate::base::{apply, output};

/// Where the data lies in a drawn chart, in layout pixels: what a pointer needs to read values.
#[apply(output!)]
#[derive(Copy)]
pub struct Frame {
    /// The left edge.
    pub left: f64,
    /// The right edge.
    pub right: f64,
    /// The top edge.
    pub top: f64,
    /// The bottom edge.
    pub bottom: f64,
    /// The horizontal range.
    pub x: Scale,
    /// The vertical range.
    pub y: Scale,
    /// The range of the second vertical axis.
    pub second: Option<Scale>,
}

/// Curves keep this share of the vertical range clear of the frame.
const PADDING: f64 = 0.05;

fn values(series: &[Series], pick: fn(&Series) -> &Vec<f64>) -> impl Iterator<Item = f64> {
    series.iter().filter(|series| !series.overflows).flat_map(pick).copied()
}

fn vertical(axis: &Axis, series: &[Series], nodes: &[f64]) -> Scale {
    let padding = if nodes.is_empty() { PADDING } else { 0.0 };
    Scale::fit(axis, values(series, |series| &series.y).chain(nodes.iter().copied()), padding)
}

impl Frame {
    /// Fits the axes to the data, and the plot area between `top` and the corner `end`.
    pub(super) fn new(chart: &Chart, top: f64, end: Point) -> Self {
        let grid = chart.field.as_ref().map(|field| &field.grid);
        let (x_nodes, y_nodes) = grid.map_or((&[][..], &[][..]), |grid| (&grid.x, &grid.y));
        let along = values(&chart.series, |series| &series.x)
            .chain(values(chart.second_series(), |series| &series.x))
            .chain(x_nodes.iter().copied());
        let (x_padding, y) = match chart.rows.len() {
            0 => (0.0, vertical(&chart.y, &chart.series, y_nodes)),
            // The first row is the top one, so `of_series` turns this range round.
            rows => (PADDING, Scale { min: -0.5, max: rows as f64 - 0.5, log: false }),
        };
        let mut frame = Frame {
            left: 0.0,
            right: end[0] - 16.0,
            top,
            bottom: (end[1] - 42.0).max(top + 1.0),
            x: Scale::fit(&chart.x, along, x_padding),
            y,
            second: chart.second.as_ref().map(|second| vertical(&second.axis, &second.series, &[])),
        };
        frame.left = scales::left_margin(&frame, &chart.rows);
        if let Some(y) = frame.second {
            frame.right = end[0] - scales::margin(&Frame { y, ..frame });
        }
        frame.right = frame.right.max(frame.left + 1.0);
        if chart.equal_aspect {
            frame.equalise();
        }
        frame
    }

    /// The frame in which the chart's own series are placed.
    pub(super) fn of_series(&self, chart: &Chart) -> Frame {
        let y = self.y;
        let y = if chart.rows.is_empty() { y } else { Scale { min: y.max, max: y.min, ..y } };
        Frame { y, ..*self }
    }

    /// The same for those on the second axis.
    pub(super) fn of_second(&self) -> Option<Frame> {
        self.second.map(|y| Frame { y, ..*self })
    }

    /// The place of a data point, which may be outside the frame.
    pub(super) fn place(&self, x: f64, y: f64) -> Option<Point> {
        Some(self.at([self.x.fraction(x)?, self.y.fraction(y)?]))
    }

    /// The place at fractions of the two axes.
    pub(super) fn at(&self, [across, up]: Point) -> Point {
        [lerp(self.left, self.right, across), lerp(self.bottom, self.top, up)]
    }

    /// Opposite corners, with slack for points that lie on the edge.
    pub(super) fn corners(&self) -> (Point, Point) {
        ([self.left - 0.01, self.top - 0.01], [self.right + 0.01, self.bottom + 0.01])
    }

    /// Shrinks the frame about its centre until both axes have the same scale.
    fn equalise(&mut self) {
        let (width, height) = (self.right - self.left, self.bottom - self.top);
        let aspect = self.x.span() / self.y.span();
        let spare_width = 0.5 * (width - (height * aspect).max(1.0)).max(0.0);
        let spare_height = 0.5 * (height - (width / aspect).max(1.0)).max(0.0);
        (self.left, self.right) = (self.left + spare_width, self.right - spare_width);
        (self.top, self.bottom) = (self.top + spare_height, self.bottom - spare_height);
    }
}
