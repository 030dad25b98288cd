//! What a chart shows. Values are already in the units of its axes.

use super::{Field, Outline};
use crate::base::{ErrorCode, apply, choices, custom_input, input};

/// Red, green and blue.
pub type Color = [u8; 3];

custom_input!(Color, "string", |input| {
    let digits = input.text()?.strip_prefix('#').filter(|digits| digits.len() == 6);
    match digits.and_then(|digits| u32::from_str_radix(digits, 16).ok()) {
        Some(rgb) => Ok([(rgb >> 16) as u8, (rgb >> 8) as u8, rgb as u8]),
        None => Err(input.error(ErrorCode::WrongType, "Expected a colour such as #0072b2.")),
    }
});

/// A chart and its size.
#[apply(input!)]
#[derive(Debug, Clone, Default)]
pub struct Chart {
    /// The horizontal axis.
    pub x: Axis,
    /// The vertical axis.
    pub y: Axis,
    /// A colour map, under everything else.
    pub field: Option<Field>,
    /// Level lines of other grids, over the field.
    #[input(default = Vec::new())]
    pub outlines: Vec<Outline>,
    /// Whether a unit (a decade, if logarithmic) is as long on one axis as on the other.
    #[input(default = false)]
    pub equal_aspect: bool,
    /// Drawn in order, the last on top.
    pub series: Vec<Series>,
    /// The colours of everything but the data.
    #[input(default = Theme::default())]
    pub theme: Theme,
    /// Backend pixels for each layout pixel.
    #[input(default = 1.0)]
    pub pixel_ratio: f64,
    /// With a caption, the picture stands alone: it has this title and a legend.
    pub caption: Option<String>,
    /// Curves of another quantity, with their axis at the right.
    pub second: Option<SecondAxis>,
    /// Names in place of the vertical axis, from the top. A series' y counts them from 0.
    #[input(default = Vec::new())]
    pub rows: Vec<String>,
    /// Whether it has a legend even without a caption.
    #[input(default = false)]
    pub has_legend: bool,
}

impl Chart {
    pub(super) fn second_series(&self) -> &[Series] {
        self.second.as_ref().map_or(&[], |second| &second.series)
    }

    pub(super) fn usable_ratio(&self) -> f64 {
        if self.pixel_ratio > 0.0 { self.pixel_ratio.clamp(0.25, 16.0) } else { 1.0 }
    }
}

/// A second vertical axis, and the series that are read on it.
#[apply(input!)]
#[derive(Debug, Clone, Default)]
pub struct SecondAxis {
    /// The second axis's title and range.
    pub axis: Axis,
    /// Drawn under the chart's own.
    pub series: Vec<Series>,
}

/// One axis.
#[apply(input!)]
#[derive(Debug, Clone, Default)]
pub struct Axis {
    /// The quantity and its unit.
    pub title: String,
    /// Whether equal ratios take equal lengths.
    #[input(default = false)]
    pub log: bool,
    /// The least value shown; else that of the data.
    pub min: Option<f64>,
    /// The greatest value shown; else that of the data.
    pub max: Option<f64>,
}

/// A curve or a set of points. NaN breaks a curve.
#[apply(input!)]
#[input(with(look: Look))]
#[derive(Debug, Clone, Default)]
pub struct Series {
    /// The series' name in the legend; empty for none.
    #[input(from = look.name)]
    pub name: String,
    /// The horizontal values.
    #[input(accepts = "ArrayLike<number>", read = |list, _| list.samples())]
    pub x: Vec<f64>,
    /// The vertical values.
    #[input(accepts = "ArrayLike<number>", read = |list, _| list.samples())]
    pub y: Vec<f64>,
    /// The series' colour.
    #[input(from = look.color)]
    pub color: Color,
    /// How it is drawn.
    #[input(from = look.style)]
    pub style: SeriesStyle,
    /// Whether it may run off the chart instead of stretching the axes.
    #[input(default = false)]
    pub overflows: bool,
}

#[apply(input!)]
pub(super) struct Look {
    /// The name in the legend.
    #[input(default = String::new())]
    name: String,
    /// As "#rrggbb".
    color: Color,
    #[input(default = SeriesStyle::Solid)]
    style: SeriesStyle,
}

impl From<Look> for Series {
    fn from(Look { name, color, style }: Look) -> Self {
        Self { name, color, style, ..Self::default() }
    }
}

/// How a series is drawn.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub enum SeriesStyle {
    /// A line.
    #[default]
    Solid,
    /// A heavier line.
    Bold,
    /// A dashed line.
    Dashed,
    /// A dotted line.
    Dotted,
    /// Small dots, not joined.
    Points,
    /// A ringed dot, for the user's own case.
    Marker,
}

choices!(SeriesStyle:
    "solid" => Solid, "bold" => Bold, "dashed" => Dashed, "dotted" => Dotted, "points" => Points,
    "marker" => Marker,
);

/// The colours of everything but the data; in JavaScript, as "#rrggbb".
#[apply(input!)]
#[derive(Debug, Clone, Copy)]
pub struct Theme {
    /// Behind everything.
    pub background: Color,
    /// Titles and ticks.
    pub text: Color,
    /// Grid lines and the frame.
    pub grid: Color,
}

impl Default for Theme {
    fn default() -> Self {
        Self { background: [255; 3], text: [30; 3], grid: [220; 3] }
    }
}
