//! The plot area, with its ticks and titles.

use super::painter::{Align, Drawn, Painter, text_width};
use super::path::Point;
use super::{Chart, Scale, Series};
use crate::base::numerics::interpolation::lerp;
use plotters_backend::DrawingBackend;
use serde::Serialize;

/// Where the data lies in a drawn chart, in layout pixels: what a pointer needs to read values.
#[derive(Debug, Clone, Copy, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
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
}

impl Frame {
    /// Fits the axes to the data, and the plot area between `top` and the corner `end`.
    pub(super) fn new(chart: &Chart, top: f64, end: Point) -> Self {
        let values = |pick: fn(&Series) -> &Vec<f64>| {
            chart.series.iter().filter(|series| !series.overflows).flat_map(pick).copied()
        };
        let grid = chart.field.as_ref().map(|field| &field.grid);
        let (x_nodes, y_nodes) = grid.map_or((&[][..], &[][..]), |grid| (&grid.x, &grid.y));
        let y_padding = if grid.is_some() { 0.0 } else { 0.05 };
        let mut frame = Self {
            left: 0.0,
            right: end[0] - 16.0,
            top,
            bottom: (end[1] - 42.0).max(top + 1.0),
            x: Scale::fit(&chart.x, values(|series| &series.x).chain(x_nodes.iter().copied()), 0.0),
            y: Scale::fit(
                &chart.y,
                values(|series| &series.y).chain(y_nodes.iter().copied()),
                y_padding,
            ),
        };
        frame.left = frame.margin();
        frame.right = frame.right.max(frame.left + 1.0);
        if chart.equal_aspect {
            frame.equalise();
        }
        frame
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

    fn y_ticks(&self) -> Vec<(f64, String)> {
        self.y.ticks(((self.bottom - self.top) / 32.0) as usize)
    }

    /// The room that the vertical axis' labels and title need.
    fn margin(&self) -> f64 {
        self.y_ticks().iter().map(|tick| text_width(&tick.1)).fold(0.0, f64::max) + 30.0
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

    pub(super) fn draw<B: DrawingBackend>(
        &self,
        painter: &mut Painter<B>,
        chart: &Chart,
    ) -> Drawn<B> {
        let Self { left, right, top, bottom, .. } = *self;
        let (text, grid) = (chart.theme.text, chart.theme.grid);
        for (value, label) in self.x.ticks_along(right - left) {
            let x = lerp(left, right, self.x.fraction(value).unwrap_or(0.0));
            painter.line(&[[x, top], [x, bottom + 4.0]], grid, 1.0)?;
            let nudged = x.min(painter.size()[0] - 0.5 * text_width(&label));
            painter.text(&label, [nudged, bottom + 14.0], Align::Centre, text)?;
        }
        for (value, label) in self.y_ticks() {
            let y = lerp(bottom, top, self.y.fraction(value).unwrap_or(0.0));
            painter.line(&[[left - 4.0, y], [right, y]], grid, 1.0)?;
            painter.text(&label, [left - 7.0, y], Align::Right, text)?;
        }
        let outline = [[left, top], [right, top], [right, bottom], [left, bottom], [left, top]];
        painter.line(&outline, grid, 1.0)?;
        painter.text(&chart.x.title, [0.5 * (left + right), bottom + 33.0], Align::Centre, text)?;
        let title_x = (left - self.margin()).max(0.0) + 9.0;
        painter.text(&chart.y.title, [title_x, 0.5 * (top + bottom)], Align::Upward, text)
    }
}
