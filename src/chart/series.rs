//! Curves and points.

use super::painter::{Drawn, Painter};
use super::path::{Point, clip, dashes};
use super::{Frame, Series, SeriesStyle, Theme};
use plotters_backend::DrawingBackend;

impl Series {
    pub(super) fn draw<B: DrawingBackend>(
        &self,
        painter: &mut Painter<B>,
        frame: &Frame,
        theme: &Theme,
    ) -> Drawn<B> {
        let (low, high) = frame.corners();
        let points: Vec<_> = self.x.iter().zip(&self.y).map(|(x, y)| frame.place(*x, *y)).collect();
        let runs = if self.is_line() {
            clip(&points, low, high)
        } else {
            let is_inside =
                |p: &Point| (0..2).all(|axis| (low[axis]..=high[axis]).contains(&p[axis]));
            vec![points.into_iter().flatten().filter(is_inside).collect()]
        };
        runs.iter().try_for_each(|run| self.stroke(painter, run, theme))
    }

    pub(super) fn is_line(&self) -> bool {
        !matches!(self.style, SeriesStyle::Points | SeriesStyle::Marker)
    }

    /// Draws points that are already placed, in the series' style.
    pub(super) fn stroke<B: DrawingBackend>(
        &self,
        painter: &mut Painter<B>,
        points: &[Point],
        theme: &Theme,
    ) -> Drawn<B> {
        let mut broken = |pattern| {
            dashes(points, pattern).iter().try_for_each(|dash| painter.line(dash, self.color, 2.0))
        };
        match self.style {
            SeriesStyle::Dashed => broken([7.0, 4.0]),
            SeriesStyle::Dotted => broken([2.0, 4.0]),
            SeriesStyle::Solid => painter.line(points, self.color, 2.0),
            SeriesStyle::Bold => painter.line(points, self.color, 3.0),
            SeriesStyle::Points => {
                points.iter().try_for_each(|p| painter.disc(*p, 3.5, self.color))
            }
            SeriesStyle::Marker => points.iter().try_for_each(|point| {
                painter.disc(*point, 8.0, theme.background)?;
                painter.disc(*point, 6.5, self.color)?;
                painter.disc(*point, 2.5, theme.background)
            }),
        }
    }
}
