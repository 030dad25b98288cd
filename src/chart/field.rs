//! Colour maps, and the outlines of other grids over them.

use super::{Axis, Grid, Palette, Scale, Series};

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
}
