//! Colours for values.

use super::Color;
use crate::base::choices;
use crate::base::numerics::interpolation::lerp;

/// The colours of a field, from its least value to its greatest.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub enum Palette {
    /// Viridis, by van der Walt and Smith: dark to light, and safe for colour-blind readers.
    #[default]
    Sequential,
    /// Brewer's blue to red, with white at zero (at 1 on a logarithmic axis).
    Diverging,
    /// Black to white.
    Grey,
}

choices!(Palette: "sequential" => Sequential, "diverging" => Diverging, "grey" => Grey);

impl Palette {
    /// The colour at a fraction of the range. Past either end, that end's colour.
    pub fn color(self, fraction: f64) -> Color {
        let stops: &[u32] = match self {
            Self::Sequential => &[
                0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30,
                0xfde725,
            ],
            Self::Diverging => {
                &[0x2166ac, 0x67a9cf, 0xd1e5f0, 0xf7f7f7, 0xfddbc7, 0xef8a62, 0xb2182b]
            }
            Self::Grey => &[0x000000, 0xffffff],
        };
        let place = fraction.clamp(0.0, 1.0) * (stops.len() - 1) as f64;
        let index = (place as usize).min(stops.len() - 2);
        [16, 8, 0].map(|shift| {
            let channel = |stop: u32| f64::from((stop >> shift) & 0xff);
            lerp(channel(stops[index]), channel(stops[index + 1]), place - index as f64).round()
                as u8
        })
    }
}

/// Black or white, whichever stands out on a colour.
pub(super) fn ink_on(color: Color) -> Color {
    let [red, green, blue] = color.map(f64::from);
    if 0.3 * red + 0.59 * green + 0.11 * blue > 125.0 { [20; 3] } else { [255; 3] }
}
