//! The key to a field's colours. It lies above the frame, where it costs a phone no width.

use super::painter::{Align, Drawn, Painter};
use super::{Field, Frame, Scale, Theme};
use crate::base::numerics::interpolation::lerp;
use plotters_backend::DrawingBackend;

/// The room that it needs, in layout pixels.
pub(super) const HEIGHT: f64 = 48.0;
const THICKNESS: f64 = 10.0;
const HALF_LENGTHS: (f64, f64) = (80.0, 170.0);

pub(super) fn draw<B: DrawingBackend>(
    painter: &mut Painter<B>,
    frame: &Frame,
    field: &Field,
    scale: Scale,
    theme: &Theme,
) -> Drawn<B> {
    let centre = 0.5 * (frame.left + frame.right);
    let half = (frame.right - centre - THICKNESS).clamp(HALF_LENGTHS.0, HALF_LENGTHS.1);
    let (left, right) = (centre - half, centre + half);
    let top = frame.top - HEIGHT + 12.0;
    let bottom = top + THICKNESS;
    painter.text(&field.axis.title, [centre, top - 10.0], Align::Centre, theme.text)?;
    painter.picture([left, top], [right, bottom], |[width, height]| {
        let row = (0..width).flat_map(|i| field.palette.color((i as f64 + 0.5) / width as f64));
        row.collect::<Vec<u8>>().repeat(height)
    })?;

    // A pointed end says that values go on past it.
    let slack = 1e-9 * (scale.max - scale.min);
    for (end, limit, outward) in [(0.0, scale.min, -1.0), (1.0, scale.max, 1.0)] {
        if field.grid.values.iter().any(|value| outward * (value - limit) > slack) {
            let x = lerp(left, right, end);
            let tip = [x + outward * THICKNESS, 0.5 * (top + bottom)];
            painter.polygon(&[[x, top], tip, [x, bottom]], field.palette.color(end))?;
        }
    }
    for (value, label) in scale.ticks_along(right - left) {
        let x = lerp(left, right, scale.fraction(value).unwrap_or(0.0));
        painter.line(&[[x, bottom], [x, bottom + 3.0]], theme.text, 1.0)?;
        painter.text(&label, [x, bottom + 12.0], Align::Centre, theme.text)?;
    }
    Ok(())
}
