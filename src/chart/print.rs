//! Pixels as a PNG file that knows its size on paper.

use crate::base::{Error, Result};
use png::{ColorType, Encoder, PixelDimensions, Unit};

/// A PNG of rows of red, green and blue bytes, which opens at a resolution in dots an inch.
pub fn png_for_print(rgb: &[u8], width: u32, dots_per_inch: f64) -> Result<Vec<u8>> {
    let height = rgb.len().checked_div(3 * width as usize).and_then(|rows| rows.try_into().ok());
    let per_metre = (dots_per_inch / 0.0254).round() as u32;
    let mut file = Vec::new();
    let mut encoder = Encoder::new(&mut file, width, height.unwrap_or(0));
    encoder.set_color(ColorType::Rgb);
    encoder.set_pixel_dims(Some(PixelDimensions {
        xppu: per_metre,
        yppu: per_metre,
        unit: Unit::Meter,
    }));
    encoder
        .write_header()
        .and_then(|mut writer| writer.write_image_data(rgb).and_then(|()| writer.finish()))
        .map_err(|_| {
            Error::out_of_range("picture", "It must have whole rows of pixels, and at least one.")
        })?;
    Ok(file)
}
