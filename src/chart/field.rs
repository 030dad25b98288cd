//! Colour maps, and the outlines of other grids over them.

use super::description::Look;
use super::{Axis, Grid, Palette, Scale, Series};
use crate::base::{ErrorCode, apply, custom_input, input};

/// Values over the plane of a chart, shown as colours.
#[apply(input!)]
#[input(with(shading: Shading))]
#[derive(Debug, Clone)]
pub struct Field {
    /// The values.
    #[input(flatten)]
    pub grid: Grid,
    /// The colour bar's title and range. Values past the range take the colour of its end.
    pub axis: Axis,
    /// The colours. A diverging palette is centred on zero, or on 1 if the axis is logarithmic.
    #[input(default = Palette::Sequential)]
    pub palette: Palette,
    /// The labelled level lines: at round values, or at up to 50 given ones.
    #[input(default = Contours::None)]
    pub contours: Contours,
    /// Whether each pixel takes the value of its nearest node, instead of a blend.
    #[input(from = !shading.smooth)]
    pub is_stepped: bool,
}

#[apply(input!)]
struct Shading {
    /// If false, each pixel takes the value of its nearest node.
    #[input(default = true)]
    smooth: bool,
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

const MAX_CONTOURS: usize = 50;

custom_input!(Contours, "boolean | ArrayLike<number>", |input| {
    if let Ok(is_wanted) = input.flag() {
        return Ok(if is_wanted { Self::Automatic } else { Self::None });
    }
    let levels = input.samples()?;
    if levels.len() > MAX_CONTOURS {
        let reason = format!("Expected at most {MAX_CONTOURS} levels.");
        return Err(input.error(ErrorCode::TooLarge, reason));
    }
    Ok(Self::At(levels))
});

/// One level line of a grid, such as the edge of a region.
#[apply(input!)]
#[input(with(line: Look))]
#[derive(Debug, Clone)]
pub struct Outline {
    /// The values.
    #[input(flatten)]
    pub grid: Grid,
    /// The value along the line.
    pub level: f64,
    /// The outline's name, colour and style. The series' own points are not used.
    #[input(from = line.into())]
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
