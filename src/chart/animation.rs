//! Pictures as a GIF that loops, which every slide program plays. It is made in pieces, so that
//! the frames need never be in memory together. Pixels are red, green, blue and an unused alpha.

use crate::base::{Declared, Error, ErrorCode, Result, apply, input};
use color_quant::NeuQuant;
use gif::{Encoder, Frame, Repeat};
use std::collections::BTreeMap;

const COLORS: usize = 256;
const MOST_PIXELS: usize = 1 << 24;

/// One picture's place in an animation.
#[apply(input!)]
#[input(usual(width: usize))]
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct GifPiece {
    /// The picture's width in pixels.
    #[input(PLAIN in 1..=4096)]
    pub width: usize,
    /// How long it shows, to a hundredth of a second.
    #[input(TIME in 0.02..=60.0, default = 0.06)]
    pub duration: f64,
    /// Whether the file begins with it.
    #[input(default = true)]
    pub is_first: bool,
    /// Whether the file ends with it.
    #[input(default = true)]
    pub is_last: bool,
}

impl GifPiece {
    /// A picture that is a whole file.
    pub fn new(width: usize) -> Self {
        Self::usual(width)
    }
}

/// The red, green and blue of 256 colours that suit a picture. Its commonest, the background, is exact.
pub fn gif_palette(pixels: &[u8]) -> Result<Vec<u8>> {
    let all = checked(pixels, 1)?;
    let mut counts = BTreeMap::<[u8; 4], usize>::new();
    all.chunk_by(|a, b| a == b).for_each(|run| *counts.entry(run[0]).or_default() += run.len());
    let background =
        counts.iter().max_by_key(|(_, count)| **count).map_or([0; 4], |(color, _)| *color);
    // Each colour counts by the root of its area, or thin lines would get none of their own.
    let weighted =
        counts.iter().flat_map(|([r, g, b, _], count)| [*r, *g, *b, 255].repeat(count.isqrt()));
    let mut sample: Vec<u8> = weighted.collect();
    sample = sample.repeat(1 + 400_000 / sample.len());
    let mut palette = NeuQuant::new(1, COLORS - 1, &sample).color_map_rgb();
    palette.extend(&background[..3]);
    Ok(palette)
}

/// The bytes of one picture. Those of all, in their order and with one palette, are the file.
pub fn gif_piece(pixels: &[u8], palette: &[u8], piece: &GifPiece) -> Result<Vec<u8>> {
    piece.check_limits()?;
    let all = checked(pixels, piece.width)?;
    let (Ok(height), (colors @ [_, ..], [])) =
        (u16::try_from(all.len() / piece.width), palette.as_chunks::<3>())
    else {
        return Err(Error::conflict(
            "palette",
            "Expected three bytes for each colour, and at most 65535 rows.",
        ));
    };
    let mut known = BTreeMap::new();
    let mut indices = Vec::with_capacity(all.len());
    for run in all.chunk_by(|a, b| a == b) {
        let index = *known.entry(run[0]).or_insert_with(|| nearest(colors, run[0]));
        indices.resize(indices.len() + run.len(), index);
    }
    let delay = (100.0 * piece.duration).round() as u16;
    let frame = Frame {
        width: piece.width as u16,
        height,
        delay,
        buffer: indices.into(),
        ..Frame::default()
    };
    let encode = || {
        let mut encoder = Encoder::new(Vec::new(), frame.width, height, palette)?;
        encoder.set_repeat(Repeat::Infinite)?;
        let head = encoder.get_ref().len();
        encoder.write_frame(&frame)?;
        let body = encoder.get_ref().len();
        let file = encoder.into_inner()?;
        Ok(file
            [if piece.is_first { 0 } else { head }..if piece.is_last { file.len() } else { body }]
            .to_vec())
    };
    encode().map_err(|error: gif::EncodingError| Error::conflict("palette", error.to_string()))
}

fn checked(pixels: &[u8], width: usize) -> Result<&[[u8; 4]]> {
    match pixels.as_chunks::<4>() {
        (all, _) if all.len() > MOST_PIXELS => {
            let reason = format!("A picture can have at most {MOST_PIXELS} pixels.");
            Err(Error::new(ErrorCode::TooLarge, "pixels", reason))
        }
        (all @ [_, ..], []) if all.len().is_multiple_of(width) => Ok(all),
        _ => Err(Error::conflict("pixels", "Expected whole rows, of four bytes for each pixel.")),
    }
}

fn nearest(colors: &[[u8; 3]], pixel: [u8; 4]) -> u8 {
    let distance = |color: &[u8; 3]| -> u32 {
        color.iter().zip(pixel).map(|(a, b)| u32::from(a.abs_diff(b)).pow(2)).sum()
    };
    (0..=u8::MAX).zip(colors).min_by_key(|(_, color)| distance(color)).map_or(0, |(index, _)| index)
}
