//! The key to a field's colours.

use super::painter::{Align, Drawn, Painter, text_width};
use super::path::Point;
use super::{Field, Frame, Scale, Theme};
use crate::base::numerics::interpolation::lerp;
use plotters_backend::DrawingBackend;

const THICKNESS: f64 = 10.0;
const HALF_LENGTHS: (f64, f64) = (80.0, 170.0);
const HEIGHT: f64 = 48.0;
const WIDTH: f64 = 58.0;

/// Where the key lies: along whichever of the picture's sides can spare the room.
#[derive(Clone, Copy)]
pub(super) enum Side {
    Above,
    Right,
}

/// The bar on the page.
struct Bar {
    /// The middle of its two ends, the low one first.
    ends: [Point; 2],
    /// One pixel towards the high end.
    along: Point,
}

impl Bar {
    /// A fraction of the way along it, and so many pixels past that and towards its labels.
    fn at(&self, fraction: f64, past: f64, across: f64) -> Point {
        let ([from, to], [dx, dy]) = (self.ends, self.along);
        let [x, y] = [0, 1].map(|axis| lerp(from[axis], to[axis], fraction));
        [x + past * dx - across * dy, y + past * dy + across * dx]
    }
}

impl Side {
    pub fn for_room([width, height]: Point) -> Self {
        if width >= 1.25 * height { Self::Right } else { Self::Above }
    }

    /// The width and height that it takes from the plot area, in layout pixels.
    pub fn room(self) -> Point {
        match self {
            Self::Above => [0.0, HEIGHT],
            Self::Right => [WIDTH, 0.0],
        }
    }

    fn bar(self, frame: &Frame) -> Bar {
        let [x, y] = frame.at([0.5, 0.5]);
        let half = |room: f64| (room - THICKNESS).clamp(HALF_LENGTHS.0, HALF_LENGTHS.1);
        match self {
            Self::Above => {
                let (half, y) = (half(frame.right - x), frame.top - HEIGHT + 17.0);
                Bar { ends: [[x - half, y], [x + half, y]], along: [1.0, 0.0] }
            }
            Self::Right => {
                let half = half(frame.bottom - y).min((y - THICKNESS).max(1.0));
                let x = frame.right + 15.0;
                Bar { ends: [[x, y + half], [x, y - half]], along: [0.0, -1.0] }
            }
        }
    }

    pub fn draw<B: DrawingBackend>(
        self,
        painter: &mut Painter<B>,
        frame: &Frame,
        field: &Field,
        scale: Scale,
        theme: &Theme,
    ) -> Drawn<B> {
        let (bar, edge) = (self.bar(frame), 0.5 * THICKNESS);
        let shade = |at: usize, count: usize| field.palette.color((at as f64 + 0.5) / count as f64);
        let (ticks, labels) = match self {
            Self::Above => {
                painter.picture(
                    bar.at(0.0, 0.0, -edge),
                    bar.at(1.0, 0.0, edge),
                    |[wide, high]| {
                        (0..wide).flat_map(|i| shade(i, wide)).collect::<Vec<_>>().repeat(high)
                    },
                )?;
                painter.text(
                    &field.axis.title,
                    bar.at(0.5, 0.0, -15.0),
                    Align::Centre,
                    theme.text,
                )?;
                (scale.ticks_along(bar.ends[1][0] - bar.ends[0][0]), (17.0, Align::Centre))
            }
            Self::Right => {
                painter.picture(
                    bar.at(1.0, 0.0, -edge),
                    bar.at(0.0, 0.0, edge),
                    |[wide, high]| {
                        (0..high).rev().flat_map(|j| shade(j, high).repeat(wide)).collect()
                    },
                )?;
                let ticks = scale.ticks_up(bar.ends[0][1] - bar.ends[1][1]);
                let widest = ticks.iter().map(|tick| text_width(&tick.1)).fold(0.0, f64::max);
                let [x, y] = bar.at(0.5, 0.0, widest + 21.0);
                let place = [x.min(painter.size()[0] - 8.0), y];
                painter.text(&field.axis.title, place, Align::Upward, theme.text)?;
                (ticks, (10.0, Align::Left))
            }
        };

        // A pointed end says that values go on past it.
        let slack = 1e-9 * (scale.max - scale.min);
        for (end, limit, outward) in [(0.0, scale.min, -1.0), (1.0, scale.max, 1.0)] {
            if field.grid.values.iter().any(|value| outward * (value - limit) > slack) {
                let corners = [(0.0, -edge), (outward * THICKNESS, 0.0), (0.0, edge)];
                let corners = corners.map(|(past, across)| bar.at(end, past, across));
                painter.polygon(&corners, field.palette.color(end))?;
            }
        }
        for (value, label) in ticks {
            let at = |across| bar.at(scale.fraction(value).unwrap_or(0.0), 0.0, across);
            painter.line(&[at(edge), at(edge + 3.0)], theme.text, 1.0)?;
            painter.text(&label, at(labels.0), labels.1, theme.text)?;
        }
        Ok(())
    }
}
