//! A plotters backend addressed in layout pixels, so that charts are sharp at any pixel ratio.

use super::Color;
use super::path::Point;
use plotters_backend::text_anchor::{HPos, Pos, VPos};
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind,
    FontFamily, FontTransform,
};
use std::convert::Infallible;

pub(super) type Drawn<B> = Result<(), DrawingErrorKind<<B as DrawingBackend>::ErrorType>>;

pub(super) const FONT_SIZE: f64 = 12.0;

/// An estimate, because the canvas backend measures text by changing the page.
pub(super) fn text_width(text: &str) -> f64 {
    0.6 * FONT_SIZE * text.chars().count() as f64
}

/// A text broken between its words, to fit a width.
pub(super) fn lines(text: &str, width: f64) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if text_width(line) + text_width(word) < width => {
                *line += &format!(" {word}")
            }
            _ => lines.push(word.to_owned()),
        }
    }
    lines
}

/// How text sits on its point.
#[derive(Clone, Copy)]
pub(super) enum Align {
    Left,
    Centre,
    Right,
    /// Centred, and reading upward.
    Upward,
}

pub(super) struct Painter<'a, B> {
    pub backend: &'a mut B,
    pub ratio: f64,
}

impl<B: DrawingBackend> Painter<'_, B> {
    pub fn size(&self) -> Point {
        let (width, height) = self.backend.get_size();
        [f64::from(width) / self.ratio, f64::from(height) / self.ratio]
    }

    pub fn pixel(&self, [x, y]: Point) -> BackendCoord {
        ((x * self.ratio).round() as i32, (y * self.ratio).round() as i32)
    }

    fn pen(&self, color: Color, width: f64) -> Pen {
        Pen { color, width: (width * self.ratio).round().max(1.0) as u32 }
    }

    pub fn line(&mut self, points: &[Point], color: Color, width: f64) -> Drawn<B> {
        let pixels: Vec<BackendCoord> = points.iter().map(|point| self.pixel(*point)).collect();
        self.backend.draw_path(pixels, &self.pen(color, width))
    }

    pub fn fill(&mut self, from: Point, to: Point, color: Color) -> Drawn<B> {
        self.backend.draw_rect(self.pixel(from), self.pixel(to), &self.pen(color, 1.0), true)
    }

    pub fn polygon(&mut self, corners: &[Point], color: Color) -> Drawn<B> {
        let pixels: Vec<BackendCoord> = corners.iter().map(|point| self.pixel(*point)).collect();
        self.backend.fill_polygon(pixels, &self.pen(color, 1.0))
    }

    /// Fills a box with the red, green and blue bytes that `render` gives for its size in pixels.
    pub fn picture(
        &mut self,
        from: Point,
        to: Point,
        render: impl FnOnce([usize; 2]) -> Vec<u8>,
    ) -> Drawn<B> {
        let (from, to) = (self.pixel(from), self.pixel(to));
        let size = ((to.0 - from.0).max(1) as u32, (to.1 - from.1).max(1) as u32);
        self.backend.blit_bitmap(from, size, &render([size.0 as usize, size.1 as usize]))
    }

    pub fn disc(&mut self, centre: Point, radius: f64, color: Color) -> Drawn<B> {
        let radius = (radius * self.ratio).round() as u32;
        self.backend.draw_circle(self.pixel(centre), radius, &self.pen(color, 1.0), true)
    }

    pub fn text(&mut self, text: &str, at: Point, align: Align, color: Color) -> Drawn<B> {
        let style = Lettering { color, size: FONT_SIZE * self.ratio, align };
        self.backend.draw_text(text, &style, self.pixel(at))
    }
}

fn opaque([red, green, blue]: Color) -> BackendColor {
    BackendColor { alpha: 1.0, rgb: (red, green, blue) }
}

struct Pen {
    color: Color,
    width: u32,
}

impl BackendStyle for Pen {
    fn color(&self) -> BackendColor {
        opaque(self.color)
    }

    fn stroke_width(&self) -> u32 {
        self.width
    }
}

struct Lettering {
    color: Color,
    size: f64,
    align: Align,
}

impl BackendTextStyle for Lettering {
    type FontError = Infallible;

    fn color(&self) -> BackendColor {
        opaque(self.color)
    }

    fn size(&self) -> f64 {
        self.size
    }

    fn transform(&self) -> FontTransform {
        match self.align {
            Align::Upward => FontTransform::Rotate270,
            _ => FontTransform::None,
        }
    }

    fn anchor(&self) -> Pos {
        let horizontal = match self.align {
            Align::Left => HPos::Left,
            Align::Centre | Align::Upward => HPos::Center,
            Align::Right => HPos::Right,
        };
        Pos::new(horizontal, VPos::Center)
    }

    fn family(&self) -> FontFamily<'_> {
        FontFamily::Name("system-ui, sans-serif")
    }

    fn layout_box(&self, text: &str) -> Result<(BackendCoord, BackendCoord), Infallible> {
        Ok(((0, 0), ((text_width(text) * self.size / FONT_SIZE) as i32, self.size as i32)))
    }

    /// No font is bundled, so text appears only on backends that set it themselves (canvas, SVG).
    fn draw<E, F: FnMut(i32, i32, BackendColor) -> Result<(), E>>(
        &self,
        _text: &str,
        _position: BackendCoord,
        _draw: F,
    ) -> Result<Result<(), E>, Infallible> {
        Ok(Ok(()))
    }
}
