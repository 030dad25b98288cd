//! Charts as plain descriptions, drawn on any plotters backend.

mod animation;
mod axis;
mod color_bar;
mod color_map;
mod contour;
mod description;
mod field;
mod frame;
mod grid;
mod legend;
mod levels;
mod painter;
mod palette;
mod path;
mod print;
mod raster;
mod render;
mod scales;
mod series;
mod svg;

pub use animation::{GifPiece, gif_palette, gif_piece};
pub use axis::Scale;
pub use description::{Axis, Chart, Color, SecondAxis, Series, SeriesStyle, Theme};
pub use field::{Contours, Field, Outline};
pub use frame::Frame;
pub use grid::Grid;
pub use palette::Palette;
pub use print::png_for_print;
pub use render::draw_chart;
pub use svg::chart_svg;
