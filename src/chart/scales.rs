//! What stands round the plot area: ticks, their labels and the axes' titles.

use super::painter::{Align, Drawn, Painter, text_width};
use super::{Chart, Frame, Theme};
use crate::base::numerics::interpolation::lerp;
use plotters_backend::DrawingBackend;

const TICK: f64 = 4.0;
/// Names of rows take no more than this share of the width.
const MOST_FOR_ROWS: f64 = 0.55;

fn vertical_ticks(frame: &Frame) -> Vec<(f64, String)> {
    frame.y.ticks_up(frame.bottom - frame.top)
}

/// The room that a vertical axis' labels and title need.
pub(super) fn margin(frame: &Frame) -> f64 {
    vertical_ticks(frame).iter().map(|tick| text_width(&tick.1)).fold(0.0, f64::max) + 30.0
}

pub(super) fn left_margin(frame: &Frame, rows: &[String]) -> f64 {
    let widest = rows.iter().map(|name| text_width(name)).reduce(f64::max);
    widest.map_or_else(|| margin(frame), |width| (width + 10.0).min(MOST_FOR_ROWS * frame.right))
}

pub(super) fn draw<B: DrawingBackend>(
    painter: &mut Painter<B>,
    chart: &Chart,
    placed: &Frame,
) -> Drawn<B> {
    let frame = placed.of_series(chart);
    let Frame { left, right, top, bottom, .. } = frame;
    let Theme { text, grid, .. } = chart.theme;
    let middle = 0.5 * (top + bottom);
    let height_of =
        |frame: &Frame, value| lerp(bottom, top, frame.y.fraction(value).unwrap_or(0.0));

    for (value, label) in frame.x.ticks_along(right - left) {
        let x = lerp(left, right, frame.x.fraction(value).unwrap_or(0.0));
        painter.line(&[[x, top], [x, bottom + TICK]], grid, 1.0)?;
        let nudged = x.min(painter.size()[0] - 0.5 * text_width(&label));
        painter.text(&label, [nudged, bottom + 14.0], Align::Centre, text)?;
    }
    painter.text(&chart.x.title, [0.5 * (left + right), bottom + 33.0], Align::Centre, text)?;

    let mut ticks: Vec<_> = (0..).map(f64::from).zip(chart.rows.iter().cloned()).collect();
    if ticks.is_empty() {
        ticks = vertical_ticks(&frame);
        let x = (left - margin(&frame)).max(0.0) + 9.0;
        painter.text(&chart.y.title, [x, middle], Align::Upward, text)?;
    }
    for (value, label) in ticks {
        let y = height_of(&frame, value);
        painter.line(&[[left - TICK, y], [right, y]], grid, 1.0)?;
        painter.text(&label, [left - 7.0, y], Align::Right, text)?;
    }

    if let Some((second, frame)) = chart.second.as_ref().zip(placed.of_second()) {
        for (value, label) in vertical_ticks(&frame) {
            let y = height_of(&frame, value);
            painter.line(&[[right, y], [right + TICK, y]], grid, 1.0)?;
            painter.text(&label, [right + 7.0, y], Align::Left, text)?;
        }
        painter.text(
            &second.axis.title,
            [right + margin(&frame) - 9.0, middle],
            Align::Upward,
            text,
        )?;
    }
    let outline = [[left, top], [right, top], [right, bottom], [left, bottom], [left, top]];
    painter.line(&outline, grid, 1.0)
}
