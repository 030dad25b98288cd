//! Paints a field with its contours and colour bar, and the outlines over it.

use super::color_bar::Side;
use super::levels::{self, placed_lines};
use super::painter::{Drawn, Painter};
use super::raster::rasterise;
use super::{Field, Frame, Outline, Theme};
use plotters_backend::DrawingBackend;

impl Field {
    pub(super) fn draw<B: DrawingBackend>(
        &self,
        painter: &mut Painter<B>,
        frame: &Frame,
        side: Side,
        theme: &Theme,
    ) -> Drawn<B> {
        let scale = self.scale();
        let Some(grid) = self.grid.within(frame, |v| scale.fraction(v).unwrap_or(f64::NAN)) else {
            return Ok(());
        };
        let ratio = painter.ratio;
        painter.picture([frame.left, frame.top], [frame.right, frame.bottom], |size| {
            rasterise(&grid, self, size, theme, ratio)
        })?;
        levels::draw(painter, frame, self, &grid, scale)?;
        side.draw(painter, frame, self, scale, theme)
    }
}

impl Outline {
    pub(super) fn draw<B: DrawingBackend>(
        &self,
        painter: &mut Painter<B>,
        frame: &Frame,
        theme: &Theme,
    ) -> Drawn<B> {
        let Some(grid) = self.grid.within(frame, |value| value) else { return Ok(()) };
        let runs = placed_lines(&grid, self.level, frame);
        runs.iter().try_for_each(|run| {
            // A halo keeps the line readable over any colour, in either theme.
            painter.line(run, theme.background, 4.5)?;
            self.look.stroke(painter, run, theme)
        })
    }
}
