//! A whole chart, layer by layer.

use super::color_bar::Side;
use super::legend::Legend;
use super::painter::{Align, Painter, lines};
use super::{Chart, Frame, scales};
use plotters_backend::{DrawingBackend, DrawingErrorKind};

const LINE: f64 = 16.0;

/// Draws a chart over the whole backend. Values that cannot be drawn are gaps, never errors.
pub fn draw_chart<B: DrawingBackend>(
    backend: &mut B,
    chart: &Chart,
) -> Result<Frame, DrawingErrorKind<B::ErrorType>> {
    backend.ensure_prepared()?;
    let theme = &chart.theme;
    let painter = &mut Painter { backend, ratio: chart.usable_ratio() };
    let [width, height] = painter.size();
    painter.fill([0.0, 0.0], [width, height], theme.background)?;

    let legend = Legend::new(chart, width);
    let caption: Vec<_> = chart.caption.iter().flat_map(|text| lines(text, width)).collect();
    let top = if caption.is_empty() { 10.0 } else { 18.0 + LINE * caption.len() as f64 };
    let end = [width, height - legend.height()];
    let side = Side::for_room([width, end[1] - top]);
    let [beside, above] = if chart.field.is_some() { side.room() } else { [0.0; 2] };
    let placed = Frame::new(chart, top + above, [end[0] - beside, end[1]]);
    let frame = placed.of_series(chart);

    scales::draw(painter, chart, &placed)?;
    if let Some(field) = &chart.field {
        field.draw(painter, &frame, side, theme)?;
    }
    for outline in &chart.outlines {
        outline.draw(painter, &frame, theme)?;
    }
    if let Some(frame) = placed.of_second() {
        chart.second_series().iter().try_for_each(|series| series.draw(painter, &frame, theme))?;
    }
    chart.series.iter().try_for_each(|series| series.draw(painter, &frame, theme))?;
    for (row, line) in (1..).zip(&caption) {
        painter.text(line, [0.5 * width, LINE * f64::from(row)], Align::Centre, theme.text)?;
    }
    legend.draw(painter, theme)?;
    painter.backend.present()?;
    Ok(placed)
}
