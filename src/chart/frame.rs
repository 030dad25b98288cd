//! The plot area, with its ticks and titles.

use super::painter::{Align, Drawn, Painter, text_width};
use super::path::Point;
use super::{Chart, Scale, Series};
use crate::numerics::interpolation::lerp;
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
        let mut frame = Self {
            left: 0.0,
            right: end[0] - 16.0,
            top,
            bottom: (end[1] - 42.0).max(top + 1.0),
            x: Scale::fit(&chart.x, values(|series| &series.x), 0.0),
            y: Scale::fit(&chart.y, values(|series| &series.y), 0.05),
        };
        let labels = frame.y_ticks().iter().map(|tick| text_width(&tick.1)).fold(0.0, f64::max);
        frame.left = labels + 30.0;
        frame.right = frame.right.max(frame.left + 1.0);
        frame
    }

    /// The place of a data point, which may be outside the frame.
    pub(super) fn place(&self, x: f64, y: f64) -> Option<Point> {
        Some([
            lerp(self.left, self.right, self.x.fraction(x)?),
            lerp(self.bottom, self.top, self.y.fraction(y)?),
        ])
    }

    /// Opposite corners, with slack for points that lie on the edge.
    pub(super) fn corners(&self) -> (Point, Point) {
        ([self.left - 0.01, self.top - 0.01], [self.right + 0.01, self.bottom + 0.01])
    }

    fn y_ticks(&self) -> Vec<(f64, String)> {
        self.y.ticks(((self.bottom - self.top) / 32.0) as usize)
    }

    fn x_ticks(&self) -> Vec<(f64, String)> {
        let width = self.right - self.left;
        let ticks = self.x.ticks((width / 44.0) as usize);
        let widest = ticks.iter().map(|tick| text_width(&tick.1)).fold(0.0, f64::max);
        if widest <= 30.0 { ticks } else { self.x.ticks((width / (widest + 16.0)) as usize) }
    }

    pub(super) fn draw<B: DrawingBackend>(
        &self,
        painter: &mut Painter<B>,
        chart: &Chart,
    ) -> Drawn<B> {
        let Self { left, right, top, bottom, .. } = *self;
        let (text, grid) = (chart.theme.text, chart.theme.grid);
        for (value, label) in self.x_ticks() {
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
        painter.text(&chart.y.title, [9.0, 0.5 * (top + bottom)], Align::Upward, text)
    }
}
