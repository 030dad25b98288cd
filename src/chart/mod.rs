//! Charts as plain descriptions, drawn on any plotters backend.

mod axis;
mod description;
mod frame;
mod legend;
mod painter;
mod path;
mod reading;
mod render;
mod series;

pub use axis::Scale;
pub use description::{Axis, Chart, Color, Series, SeriesStyle, Theme};
pub use frame::Frame;
pub use render::draw_chart;
