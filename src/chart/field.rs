//! Colour maps, and the outlines of other grids over them.

use super::painter::{Drawn, Painter};
use super::path::{Point, clip};
use super::raster::rasterise;
use super::{Axis, Frame, Grid, Palette, Scale, Series, Theme, color_bar, levels};
use plotters_backend::DrawingBackend;

/// Values over the plane of a chart, shown as colours.
#[derive(Debug, Clone)]
pub struct Field {
    /// The values.
    pub grid: Grid,
    /// The colour bar's title and range. Values past the range take the colour of its end.
    pub axis: Axis,
    /// The colours.
    pub palette: Palette,
    /// The labelled level lines.
    pub contours: Contours,
    /// Whether each pixel takes the value of its nearest node, instead of a blend.
    pub is_stepped: bool,
}

/// The levels at which a field has lines.
#[derive(Debug, Clone, Default)]
pub enum Contours {
    /// No lines.
    #[default]
    None,
    /// Round values in the colour range.
    Automatic,
    /// These values.
    At(Vec<f64>),
}

/// One level line of a grid, such as the edge of a region.
#[derive(Debug, Clone)]
pub struct Outline {
    /// The values.
    pub grid: Grid,
    /// The value along the line.
    pub level: f64,
    /// Its name, colour and style. The series' own points are not used.
    pub look: Series,
}

impl Field {
    /// The range of the colours.
    pub fn scale(&self) -> Scale {
        let scale = Scale::fit(&self.axis, self.grid.values.iter().copied(), 0.0);
        match (self.palette, scale.log) {
            (Palette::Diverging, false) => {
                let reach = scale.max.max(-scale.min);
                Scale { min: -reach, max: reach, ..scale }
            }
            (Palette::Diverging, true) => {
                let reach = scale.max.max(1.0 / scale.min);
                Scale { min: 1.0 / reach, max: reach, ..scale }
            }
            _ => scale,
        }
    }

    pub(super) fn draw<B: DrawingBackend>(
        &self,
        painter: &mut Painter<B>,
        frame: &Frame,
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
        color_bar::draw(painter, frame, self, scale, theme)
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

/// The level lines of a grid that is in fractions of the frame: in layout pixels, and clipped.
pub(super) fn placed_lines(grid: &Grid, level: f64, frame: &Frame) -> Vec<Vec<Point>> {
    let (low, high) = frame.corners();
    let place = |line: Vec<Point>| {
        let points: Vec<_> = line.into_iter().map(|point| Some(frame.at(point))).collect();
        clip(&points, low, high)
    };
    grid.level_lines(level).into_iter().flat_map(place).collect()
}
