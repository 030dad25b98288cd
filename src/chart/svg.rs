//! A chart as an SVG file. plotters' own backend would write a colour map pixel by pixel, and
//! has no size in millimetres.

use super::{Chart, draw_chart, png_for_print};
use crate::base::{Error, Result};
use base64::prelude::{BASE64_STANDARD, Engine};
use plotters_backend::text_anchor::HPos;
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind,
    FontTransform,
};
use quick_xml::escape::escape;
use std::convert::Infallible;

/// CSS's, at which a chart's text is 9 pt.
const PIXELS_PER_INCH: f64 = 96.0;
const MAX_PIXELS: f64 = 4e7;

/// The chart at a width and height in layout pixels, 96 to the inch. Lines and text stay such. A
/// colour map is a picture, with `pixel_ratio` dots for each layout pixel.
pub fn chart_svg(chart: &Chart, size: [f64; 2]) -> Result<String> {
    let ratio = chart.usable_ratio();
    let [width, height] = size.map(|side| (side * ratio).round());
    if !(width >= 1.0 && height >= 1.0 && width * height <= MAX_PIXELS) {
        return Err(Error::out_of_range("size", "It must have from one dot to 40 million."));
    }
    let [wide, high] = size.map(|side| side / PIXELS_PER_INCH * 25.4);
    let text = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" \
         width=\"{wide:.1}mm\" height=\"{high:.1}mm\" viewBox=\"0 0 {width} {height}\" \
         font-family=\"Helvetica, Arial, sans-serif\" stroke-linejoin=\"round\">\n"
    );
    let mut svg = Svg { text, size: (width as u32, height as u32), ratio };
    // Nothing that writes to a string can fail.
    let _ = draw_chart(&mut svg, chart);
    Ok(svg.text + "</svg>\n")
}

struct Svg {
    text: String,
    size: (u32, u32),
    ratio: f64,
}

type Drawn = std::result::Result<(), DrawingErrorKind<Infallible>>;

fn hex(BackendColor { rgb: (red, green, blue), .. }: BackendColor) -> String {
    format!("#{red:02x}{green:02x}{blue:02x}")
}

fn points(path: impl IntoIterator<Item = BackendCoord>) -> String {
    path.into_iter().map(|(x, y)| format!("{x},{y}")).collect::<Vec<_>>().join(" ")
}

impl Svg {
    fn add(&mut self, element: String) -> Drawn {
        self.text += &element;
        self.text.push('\n');
        Ok(())
    }
}

/// Charts fill every rectangle and circle that they draw.
impl DrawingBackend for Svg {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        self.size
    }

    fn ensure_prepared(&mut self) -> Drawn {
        Ok(())
    }

    fn present(&mut self) -> Drawn {
        Ok(())
    }

    fn draw_pixel(&mut self, (x, y): BackendCoord, color: BackendColor) -> Drawn {
        self.draw_rect((x, y), (x + 1, y + 1), &color, true)
    }

    fn draw_rect<S: BackendStyle>(
        &mut self,
        from: BackendCoord,
        to: BackendCoord,
        style: &S,
        _: bool,
    ) -> Drawn {
        self.fill_polygon([from, (to.0, from.1), to, (from.0, to.1)], style)
    }

    fn fill_polygon<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        corners: I,
        style: &S,
    ) -> Drawn {
        self.add(format!(
            r#"<polygon points="{}" fill="{}"/>"#,
            points(corners),
            hex(style.color())
        ))
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        path: I,
        style: &S,
    ) -> Drawn {
        let (points, color, width) = (points(path), hex(style.color()), style.stroke_width());
        self.add(format!(
            r#"<polyline points="{points}" fill="none" stroke="{color}" stroke-width="{width}"/>"#
        ))
    }

    fn draw_circle<S: BackendStyle>(
        &mut self,
        (x, y): BackendCoord,
        radius: u32,
        style: &S,
        _: bool,
    ) -> Drawn {
        self.add(format!(
            r#"<circle cx="{x}" cy="{y}" r="{radius}" fill="{}"/>"#,
            hex(style.color())
        ))
    }

    fn draw_text<S: BackendTextStyle>(
        &mut self,
        text: &str,
        style: &S,
        (x, y): BackendCoord,
    ) -> Drawn {
        let anchor = match style.anchor().h_pos {
            HPos::Left => "start",
            HPos::Center => "middle",
            HPos::Right => "end",
        };
        let turn = match style.transform() {
            FontTransform::Rotate270 => format!(r#" transform="rotate(-90 {x} {y})""#),
            _ => String::new(),
        };
        let (size, color) = (style.size(), hex(style.color()));
        // Word processors know no `dominant-baseline`, so the baseline is moved by hand.
        let baseline = (f64::from(y) + 0.35 * size).round();
        // XML has no way to write most control characters.
        let text = escape(text.replace(char::is_control, " "));
        self.add(format!(
            r#"<text x="{x}" y="{baseline}" font-size="{size}" text-anchor="{anchor}" fill="{color}"{turn}>{text}</text>"#
        ))
    }

    fn blit_bitmap(
        &mut self,
        (x, y): BackendCoord,
        (width, height): (u32, u32),
        rgb: &[u8],
    ) -> Drawn {
        let Ok(file) = png_for_print(rgb, width, PIXELS_PER_INCH * self.ratio) else {
            return Ok(());
        };
        self.add(format!(
            r#"<image x="{x}" y="{y}" width="{width}" height="{height}" xlink:href="data:image/png;base64,{}"/>"#,
            BASE64_STANDARD.encode(file)
        ))
    }
}
