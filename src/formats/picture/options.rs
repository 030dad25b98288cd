//! What a user can say about a picture's file.

use super::Transfer;
use crate::base::units::measure::NUMBER;
use crate::base::{apply, choices, custom_input, input};
use std::ops::Range;

/// Which of a colour picture's channels to read.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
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

choices!(Channel: "mean" => Mean, "red" => Red, "green" => Green, "blue" => Blue);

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
#[apply(input!)]
#[derive(Debug, Clone, Default)]
pub struct PictureOptions {
    /// The channel.
    #[input(default = Channel::Mean)]
    pub channel: Channel,
    /// Overrules the file's transfer curve. A number is a gamma, such as 2.2.
    pub transfer: Option<Transfer>,
    /// Two greys from 0 to 255, as a viewer shows them, to convert like the picture's own.
    #[input(NUMBER)]
    pub grey_range: Option<[f64; 2]>,
}

custom_input!(Transfer, "'linear' | 'srgb' | 'bt709' | Quantity", |input| {
    let named = [("linear", &Self::Linear), ("srgb", &Self::Srgb), ("bt709", &Self::Video)];
    input.quantity(&NUMBER).map(Self::Gamma).or_else(|_| input.choice(&named).cloned())
});
