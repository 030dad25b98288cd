//! What a chart shows. Values are already in the units of its axes.

use super::{Field, Outline};

/// Red, green and blue.
pub type Color = [u8; 3];

/// A chart and its size.
#[derive(Debug, Clone, Default)]
pub struct Chart {
    /// The horizontal axis.
    pub x: Axis,
    /// The vertical axis.
    pub y: Axis,
    /// A colour map, under everything else.
    pub field: Option<Field>,
    /// Level lines of other grids, over the field.
    pub outlines: Vec<Outline>,
    /// Whether a unit (a decade, if logarithmic) is as long on one axis as on the other.
    pub equal_aspect: bool,
    /// Drawn in order, the last on top.
    pub series: Vec<Series>,
    /// The colours of everything but the data.
    pub theme: Theme,
    /// Backend pixels for each layout pixel.
    pub pixel_ratio: f64,
    /// With a caption, the picture stands alone: it has this title and a legend.
    pub caption: Option<String>,
}

/// One axis.
#[derive(Debug, Clone, Default)]
pub struct Axis {
    /// The quantity and its unit.
    pub title: String,
    /// Whether equal ratios take equal lengths.
    pub log: bool,
    /// The least value shown; else that of the data.
    pub min: Option<f64>,
    /// The greatest value shown; else that of the data.
    pub max: Option<f64>,
}

/// A curve or a set of points. NaN breaks a curve.
#[derive(Debug, Clone, Default)]
pub struct Series {
    /// Its name in the legend; empty for none.
    pub name: String,
    /// The horizontal values.
    pub x: Vec<f64>,
    /// The vertical values.
    pub y: Vec<f64>,
    /// Its colour.
    pub color: Color,
    /// How it is drawn.
    pub style: SeriesStyle,
    /// Whether it may run off the chart instead of stretching the axes.
    pub overflows: bool,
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

/// The colours of everything but the data.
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
