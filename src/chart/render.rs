//! A whole chart, layer by layer.

use super::legend::Legend;
use super::painter::{Align, Painter};
use super::{Chart, Frame, color_bar};
use plotters_backend::{DrawingBackend, DrawingErrorKind};

/// Draws a chart over the whole backend. Values that cannot be drawn are gaps, never errors.
pub fn draw_chart<B: DrawingBackend>(
    backend: &mut B,
    chart: &Chart,
) -> Result<Frame, DrawingErrorKind<B::ErrorType>> {
    backend.ensure_prepared()?;
    let ratio = if chart.pixel_ratio > 0.0 { chart.pixel_ratio.clamp(0.25, 16.0) } else { 1.0 };
    let painter = &mut Painter { backend, ratio };
    let [width, height] = painter.size();
    painter.fill([0.0, 0.0], [width, height], chart.theme.background)?;

    let legend = Legend::new(chart, width);
    let top = if chart.caption.is_some() { 34.0 } else { 10.0 };
    let top = top + if chart.field.is_some() { color_bar::HEIGHT } else { 0.0 };
    let frame = Frame::new(chart, top, [width, height - legend.height()]);
    frame.draw(painter, chart)?;
    if let Some(field) = &chart.field {
        field.draw(painter, &frame, &chart.theme)?;
    }
    for outline in &chart.outlines {
        outline.draw(painter, &frame, &chart.theme)?;
    }
    for series in &chart.series {
        series.draw(painter, &frame, &chart.theme)?;
    }
    if let Some(caption) = &chart.caption {
        painter.text(caption, [0.5 * width, 16.0], Align::Centre, chart.theme.text)?;
    }
    legend.draw(painter, &chart.theme)?;
    painter.backend.present()?;
    Ok(frame)
}
