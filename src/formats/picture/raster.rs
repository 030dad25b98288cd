//! An image's numbers as they are stored.

use super::statement::Statement;
use crate::base::{Error, ErrorCode, Result};
use crate::physics::optics::check_size;
use std::borrow::Cow;
use std::io::Cursor;

/// Pixels that a browser or a library has decoded without any colour conversion.
#[derive(Debug, Clone, Copy)]
pub struct Rgba<'a> {
    /// The pixels in a row.
    pub width: usize,
    /// Red, green, blue and alpha, row by row from the top.
    pub data: &'a [u8],
}

impl<'a> Rgba<'a> {
    /// From four bytes for each pixel.
    pub fn new(width: usize, data: &'a [u8]) -> Self {
        Self { width, data }
    }
}

pub(super) struct Raster<'a> {
    pub width: usize,
    pub height: usize,
    /// 8 or 16.
    pub bits: usize,
    /// Grey or RGB, either perhaps with alpha.
    channels: usize,
    data: Cow<'a, [u8]>,
}

impl<'a> Raster<'a> {
    pub fn of_rgba(Rgba { width, data }: Rgba<'a>) -> Result<Self> {
        check_size(width, 1)?;
        if width == 0 || !data.len().is_multiple_of(4 * width) {
            return Err(Error::conflict("decoded", "Expected four bytes for each pixel."));
        }
        let height = data.len() / (4 * width);
        check_size(width, height)?;
        Ok(Self { width, height, bits: 8, channels: 4, data: Cow::Borrowed(data) })
    }

    pub fn of_png(bytes: &[u8]) -> Result<(Self, Statement)> {
        let damaged =
            || Error::new(ErrorCode::WrongType, "file", "The PNG is cut short or damaged.");
        let mut decoder = png::Decoder::new(Cursor::new(bytes));
        decoder.set_transformations(png::Transformations::EXPAND);
        decoder.set_ignore_text_chunk(true);
        let (width, height) = decoder.read_header_info().map_err(|_| damaged())?.size();
        let (width, height) = (width as usize, height as usize);
        check_size(width, height)?;
        let mut reader = decoder.read_info().map_err(|_| damaged())?;
        let mut data = vec![0; reader.output_buffer_size().ok_or_else(damaged)?];
        let frame = reader.next_frame(&mut data).map_err(|_| damaged())?;
        let (bits, channels) = (frame.bit_depth as usize, frame.color_type.samples());
        let raster = Self { width, height, bits, channels, data: Cow::Owned(data) };
        Ok((raster, Statement::of_png(reader.info())))
    }

    /// The value of white.
    pub fn full(&self) -> usize {
        (1 << self.bits) - 1
    }

    /// Red, green and blue of a pixel.
    pub fn colour(&self, pixel: usize) -> [usize; 3] {
        [0, 1, 2].map(|channel| {
            let at = pixel * self.channels + if self.channels < 3 { 0 } else { channel };
            match self.bits {
                16 => usize::from(u16::from_be_bytes([self.data[2 * at], self.data[2 * at + 1]])),
                _ => usize::from(self.data[at]),
            }
        })
    }
}
