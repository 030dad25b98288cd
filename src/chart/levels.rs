//! A field's contours, and labels that keep clear of each other.

use super::painter::{Align, Drawn, FONT_SIZE, Painter, text_width};
use super::palette::ink_on;
use super::path::{Point, clip};
use super::{Contours, Field, Frame, Grid, Scale, axis};
use plotters_backend::DrawingBackend;

const AUTOMATIC_LEVELS: usize = 10;
const PLACES_TRIED: usize = 40;
/// The least gap between two labels, in layout pixels.
const CLEARANCE: f64 = 8.0;
/// On a smaller map, labels would hide more than they tell.
const LEAST_FOR_LABELS: f64 = 170.0;

#[derive(Clone, Copy)]
struct Plate {
    centre: Point,
    half: Point,
}

impl Plate {
    fn corner(&self, side: f64) -> Point {
        [0, 1].map(|i| self.centre[i] + side * self.half[i])
    }

    fn fits(&self, frame: &Frame) -> bool {
        let (low, high) = frame.corners();
        (0..2).all(|i| self.corner(-1.0)[i] >= low[i] && self.corner(1.0)[i] <= high[i])
    }

    fn is_clear_of(&self, other: &Self) -> bool {
        let gap =
            |i: usize| (self.centre[i] - other.centre[i]).abs() - self.half[i] - other.half[i];
        gap(0).max(gap(1)) > CLEARANCE
    }
}

/// Draws the contours of `grid`: the field in fractions of the frame and of the colour range.
pub(super) fn draw<B: DrawingBackend>(
    painter: &mut Painter<B>,
    frame: &Frame,
    field: &Field,
    grid: &Grid,
    scale: Scale,
) -> Drawn<B> {
    let levels: Vec<f64> = match &field.contours {
        Contours::None => Vec::new(),
        Contours::At(levels) => levels.clone(),
        // A line at the very end of the range would only trace the edge of a plateau.
        Contours::Automatic => (scale.ticks(AUTOMATIC_LEVELS).into_iter().map(|tick| tick.0))
            .filter(|level| scale.fraction(*level).is_some_and(|f| (0.001..0.999).contains(&f)))
            .collect(),
    };
    let has_room = (frame.right - frame.left).min(frame.bottom - frame.top) >= LEAST_FOR_LABELS;
    let mut labels = Vec::new();
    for level in levels {
        let Some(fraction) = scale.fraction(level) else { continue };
        let color = field.palette.color(fraction);
        let lines = placed_lines(grid, fraction, frame);
        lines.iter().try_for_each(|line| painter.line(line, ink_on(color), 0.5))?;

        let text = axis::label(level);
        let half = [0.5 * text_width(&text) + 1.0, 0.5 * FONT_SIZE];
        let is_free = |plate: &Plate| {
            plate.fits(frame) && labels.iter().all(|(other, _, _)| plate.is_clear_of(other))
        };
        let place = places(&lines, half).map(|centre| Plate { centre, half }).find(is_free);
        labels.extend(place.filter(|_| has_room).map(|plate| (plate, text, color)));
    }
    labels.iter().try_for_each(|(plate, text, color)| {
        painter.fill(plate.corner(-1.0), plate.corner(1.0), *color)?;
        painter.text(text, plate.centre, Align::Centre, ink_on(*color))
    })
}

/// The level lines of a grid that is in fractions of the frame: in layout pixels, and clipped.
pub(super) fn placed_lines(grid: &Grid, level: f64, frame: &Frame) -> Vec<Vec<Point>> {
    let (low, high) = frame.corners();
    let place = |line: Vec<Point>| {
        let points: Vec<_> = line.into_iter().map(|point| Some(frame.at(point))).collect();
        clip(&points, low, high)
    };
    grid.level_lines(level).into_iter().flat_map(place).collect()
}

/// Points of the longest line, from its middle on. None if a label would hide most of it.
fn places(lines: &[Vec<Point>], half: Point) -> impl Iterator<Item = Point> {
    let length = |line: &[Point]| -> f64 {
        line.windows(2).map(|pair| (pair[1][0] - pair[0][0]).hypot(pair[1][1] - pair[0][1])).sum()
    };
    let longest = (lines.iter().map(|line| (length(line), line)))
        .filter(|(length, _)| *length > 8.0 * half[0])
        .max_by(|a, b| a.0.total_cmp(&b.0));
    longest.into_iter().flat_map(|(_, line)| {
        let count = line.len();
        (0..PLACES_TRIED).map(move |i| line[(count / 2 + i * count / PLACES_TRIED) % count])
    })
}
