//! What a user can say about a picture's file.

use super::Transfer;
use crate::base::error::Result;
use crate::base::input::{FromInput, Input};
use crate::base::units::measure::NUMBER;
use std::ops::Range;

/// Which of a colour picture's channels to read.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Channel {
    /// The mean of the light in all three.
    #[default]
    Mean,
    /// Red.
    Red,
    /// Green.
    Green,
    /// Blue.
    Blue,
}

impl Channel {
    /// Its places among red, green and blue.
    pub(super) fn places(self) -> Range<usize> {
        match self {
            Self::Mean => 0..3,
            Self::Red => 0..1,
            Self::Green => 1..2,
            Self::Blue => 2..3,
        }
    }
}

/// How to read a picture's file.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct PictureOptions {
    /// The channel.
    pub channel: Channel,
    /// Overrules the file's transfer curve.
    pub transfer: Option<Transfer>,
    /// Two greys from 0 to 255, as a viewer shows them, to convert like the picture's own.
    pub grey_range: Option<[f64; 2]>,
}

impl FromInput for Channel {
    fn from_input(input: &Input) -> Result<Self> {
        input.choice(&[
            ("mean", Self::Mean),
            ("red", Self::Red),
            ("green", Self::Green),
            ("blue", Self::Blue),
        ])
    }
}

impl FromInput for Transfer {
    fn from_input(input: &Input) -> Result<Self> {
        if let Ok(power) = input.quantity(&NUMBER) {
            return Ok(Self::Gamma(power));
        }
        Ok([Self::Linear, Self::Srgb, Self::Video]
            [input.position_among(&["linear", "srgb", "bt709"])?]
        .clone())
    }
}

impl FromInput for PictureOptions {
    fn from_input(input: &Input) -> Result<Self> {
        let fields = input.record(&["channel", "transfer", "greyRange"])?;
        let greys = fields.get("greyRange").map(|pair| pair.pair(|grey| grey.quantity(&NUMBER)));
        Ok(Self {
            channel: fields.optional("channel")?.unwrap_or_default(),
            transfer: fields.optional("transfer")?,
            grey_range: greys.transpose()?,
        })
    }
}
