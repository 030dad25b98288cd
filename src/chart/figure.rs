//! A chart with what a `Chart` has no field for: a second axis, named rows, a legend of its own.

use super::{Axis, Chart, Frame, Scale, Series};
use crate::base::input::{apply, input};
use serde::Serialize;

/// A chart, and what is drawn besides.
#[apply(input!)]
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Figure {
    /// The axes, the data and the colours.
    #[input(flatten)]
    pub chart: Chart,
    /// Curves of another quantity, with their axis at the right.
    pub second: Option<SecondAxis>,
    /// Names in place of the vertical axis, from the top. A series' y counts them from 0.
    #[input(default = Vec::new())]
    pub rows: Vec<String>,
    /// Whether it has a legend even without a caption.
    #[input(default = false)]
    pub has_legend: bool,
}

/// A second vertical axis, and the series that are read on it.
#[apply(input!)]
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct SecondAxis {
    /// Its title and range.
    pub axis: Axis,
    /// Drawn under the chart's own.
    pub series: Vec<Series>,
}

/// Where the data lies in a drawn figure.
#[derive(Debug, Clone, Copy, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FigureFrame {
    /// The plot area and the chart's two axes.
    #[serde(flatten)]
    pub frame: Frame,
    /// The range of the second axis.
    pub second: Option<Scale>,
}

impl From<Chart> for Figure {
    fn from(chart: Chart) -> Self {
        Self { chart, ..Self::default() }
    }
}

impl SecondAxis {
    /// The axis with its series.
    pub fn new(axis: Axis, series: Vec<Series>) -> Self {
        Self { axis, series }
    }
}

impl Figure {
    pub(super) fn second_series(&self) -> &[Series] {
        self.second.as_ref().map_or(&[], |second| &second.series)
    }
}
